import { listOf } from "./collection_types.ts";
import type { OptionTable, ValueType } from "./option.ts";
import { choice, integer, mismatch, text, toggle } from "./scalar_types.ts";

export interface ServerValues {
  "port": number | undefined;
  "host": string;
  "auto-reload": boolean;
  "cors": readonly string[];
  "interactive": boolean;
  "log-level": "summary" | "details" | "full";
  "log-bodies": boolean;
  "quiet": boolean;
  "fail-on-ambiguous": boolean;
}

/** An origin as browsers send it, or `*`. */
const origin: ValueType<string> = {
  placeholder: "ORIGIN",
  read(value, site) {
    if (value === "*" || value === "null") return value;
    const url = typeof value === "string" && URL.canParse(value) ? new URL(value) : undefined;
    if (url?.host && url.pathname.length <= 1) return `${url.protocol}//${url.host}`;
    throw mismatch("an origin such as `https://app.example.com`, or `*`", value, site);
  },
};

/** Listening and logging. */
export const SERVER_OPTIONS: OptionTable<ServerValues> = {
  "port": {
    type: integer(0, 65535),
    default: undefined,
    short: "p",
    help: "Listen on this port, or with 0 on a free one. By default the port of the spec's first server, else 3000",
  },
  "host": { type: text("HOST"), default: "localhost", help: "Listen on this address" },
  "auto-reload": { type: toggle, default: false, short: "r", help: "Reload when any file of the spec changes" },
  "cors": {
    type: listOf(origin),
    default: [],
    help: "Let pages from these origins call the mock, besides those on loopback; `*` allows all",
  },
  "interactive": { type: toggle, default: false, short: "i", help: "Browse the requests in a terminal view" },
  "log-level": {
    type: choice(["summary", "details", "full"], "LEVEL"),
    default: "summary",
    help: "How much to log about a request",
  },
  "log-bodies": { type: toggle, default: false, help: "Log request and response bodies" },
  "quiet": {
    type: toggle,
    default: false,
    short: "q",
    aliases: [{ flag: "log", inverted: true }],
    help: "Log no requests, only the start and the closing report",
  },
  "fail-on-ambiguous": { type: toggle, default: false, help: "Exit 1 if any request had an ambiguous diagnostic" },
};
