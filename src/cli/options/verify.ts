import { parseDuration } from "../../duration.ts";
import { DEFAULT_PACE, LONGEST_WAIT_MS } from "../../verify/options.ts";
import { listOf, mapOf, recordOf } from "./collection_types.ts";
import { type OptionTable, ValueError, type ValueType } from "./option.ts";
import { integer, mismatch, text, toggle } from "./scalar_types.ts";

/** A target and what goes with it. In the settings file, its texts may hold `${VARIABLE}`. */
export interface Environment {
  baseUrl: string;
  auth: readonly string[];
  header: ReadonlyMap<string, string>;
  param: ReadonlyMap<string, string>;
}

export interface VerifyValues {
  "base-url": string | undefined;
  "auth": Environment["auth"];
  "header": Environment["header"];
  "param": Environment["param"];
  "env": string | undefined;
  "environments": ReadonlyMap<string, Partial<Environment>>;
  "write": boolean;
  "allow-post": readonly string[];
  "tag": readonly string[];
  "exclude-tag": readonly string[];
  "path": readonly string[];
  "exclude-path": readonly string[];
  "skip-deprecated": boolean;
  "probe-security": boolean;
  "concurrency": number;
  "timeout": number;
  "stream-time": number;
  "retry-wait": number;
}

function duration(least: number): ValueType<number> {
  return {
    placeholder: "TIME",
    hint: "As `2s` or `500ms`; a bare number is milliseconds",
    read(value, site) {
      const milliseconds = Math.ceil(typeof value === "object" ? NaN : parseDuration(String(value)) ?? NaN);
      if (milliseconds >= least && milliseconds <= LONGEST_WAIT_MS) return milliseconds;
      throw mismatch(`a time from \`${least}ms\` to \`${LONGEST_WAIT_MS / 1000}s\``, value, site);
    },
  };
}

const scalar: ValueType<string> = {
  placeholder: "VALUE",
  read(value, site) {
    if (typeof value === "object") throw mismatch("text", value, site);
    return String(value);
  },
};

/** `Name: value`, a list of those, or a map. A fault is not quoted, since the value may be a credential. */
const headers: ValueType<Environment["header"]> = {
  ...mapOf("NAME", scalar),
  placeholder: "'NAME: VALUE'",
  read(value, site) {
    if (typeof value === "object" && !Array.isArray(value)) return mapOf("NAME", scalar).read(value, site);
    return new Map(
      [value].flat().map((line) => {
        const [, name, text] = /^([\w-]+)\s*[:=](.*)$/s.exec(typeof line === "string" ? line : "") ?? [];
        if (name !== undefined && text !== undefined) return [name, text];
        throw new ValueError("must be written as `NAME: VALUE`", site.tokens);
      }),
    );
  },
};

const baseUrl = text("URL");
const auth = listOf(text("KIND:SECRET"), (whole) => [whole]);
const params = mapOf("NAME", scalar);
/** What decides where requests go and what they may do is never picked up from a file unasked. */
const OUTSIDE_THE_FILE = ["variable", "flag"] as const;

/** Which API is called, and how. */
export const VERIFY_OPTIONS: OptionTable<VerifyValues> = {
  "base-url": {
    type: baseUrl,
    default: undefined,
    sources: OUTSIDE_THE_FILE,
    help: "What each path of the spec is put after. The spec's own `servers` are never used",
  },
  "auth": {
    type: auth,
    default: [],
    sources: OUTSIDE_THE_FILE,
    secret: true,
    help: "Credentials: `bearer:TOKEN`, `basic:USER:PASSWORD` or `apikey:NAME:VALUE`",
  },
  "header": {
    type: headers,
    default: new Map(),
    short: "H",
    sources: OUTSIDE_THE_FILE,
    secret: true,
    help: "Send this header with every request",
  },
  "param": { type: params, default: new Map(), help: "Give a parameter its value, by `name` or `operationId.name`" },
  "env": {
    type: text("NAME"),
    default: undefined,
    sources: OUTSIDE_THE_FILE,
    help:
      "Take the base URL, credentials, headers and parameters from this entry of `environments` in the settings file",
  },
  "environments": {
    type: mapOf("NAME", recordOf<Environment>({ baseUrl, auth, header: headers, param: params })),
    default: new Map(),
    sources: ["file"],
    secret: true,
    help: "Targets for `--env` to choose from",
  },
  "write": {
    type: toggle,
    default: false,
    sources: OUTSIDE_THE_FILE,
    help: "Also create things, then change and delete those. Without it, only safe methods are sent",
  },
  "allow-post": {
    type: listOf(text("GLOB")),
    default: [],
    sources: OUTSIDE_THE_FILE,
    help:
      "With `--write`, also send the POSTs under these paths that create nothing and name no item, such as a search",
  },
  "tag": { type: listOf(text("TAG")), default: [], help: "Only operations with one of these tags" },
  "exclude-tag": { type: listOf(text("TAG")), default: [], help: "No operations with one of these tags" },
  "path": { type: listOf(text("GLOB")), default: [], help: "Only paths at or under one of these" },
  "exclude-path": { type: listOf(text("GLOB")), default: [], help: "No paths at or under one of these" },
  "skip-deprecated": { type: toggle, default: false, help: "No deprecated operations" },
  "probe-security": { type: toggle, default: true, help: "Also try secured operations without credentials" },
  "concurrency": {
    type: integer(1, 256),
    default: DEFAULT_PACE.concurrency,
    help: "How many requests may be under way at once",
  },
  "timeout": { type: duration(1), default: DEFAULT_PACE.timeout, help: "How long one answer may take" },
  "stream-time": { type: duration(1), default: DEFAULT_PACE.streamTime, help: "How long a stream is read" },
  "retry-wait": {
    type: duration(0),
    default: DEFAULT_PACE.retryWait,
    help: "How long one request may wait in all after answers of 429 or 503",
  },
};
