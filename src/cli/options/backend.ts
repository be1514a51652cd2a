import { listOf } from "./collection_types.ts";
import type { OptionTable, ValueType } from "./option.ts";
import { filePath, mismatch, text, toggle } from "./scalar_types.ts";

export interface BackendValues {
  "handlers": string | URL | undefined;
  "scenario": readonly string[];
  "proxy": URL | undefined;
  "proxy-paths": readonly string[];
  "fail-on-server-issue": boolean;
  "check-security": boolean;
  "tls-cert": string | URL | undefined;
  "tls-key": string | URL | undefined;
}

const backendUrl: ValueType<URL> = {
  placeholder: "URL",
  read(value, site) {
    const url = typeof value === "string" && /^https?:\/\//i.test(value) && URL.canParse(value) && new URL(value);
    if (!url) throw mismatch("a URL such as `http://localhost:8000`", value, site);
    if (url.username === "" && url.password === "" && url.search === "" && url.hash === "") return url;
    // What is left out may be a secret.
    throw mismatch("a URL without credentials, a query or a fragment", `${url.origin}...`, site);
  },
};

const pathGlob: ValueType<string> = {
  placeholder: "GLOB",
  read(value, site) {
    if (typeof value === "string" && /^(?:\/|\*\*)/.test(value)) return value;
    throw mismatch("a path such as `/pets/*` or `/pets/**`", value, site);
  },
};

/** What may stand behind or around the mock: the user's code, a real backend, credentials and TLS. */
export const BACKEND_OPTIONS: OptionTable<BackendValues> = {
  "handlers": {
    type: filePath,
    default: undefined,
    help: "Run this TypeScript or JavaScript module's handlers and middleware, and reload it on save",
  },
  "scenario": { type: listOf(text("NAME")), default: [], help: "Run these scenarios of the handlers' module at start" },
  "proxy": { type: backendUrl, default: undefined, help: "Forward the paths that the spec lacks to this backend" },
  "proxy-paths": {
    type: listOf(pathGlob),
    default: [],
    help: "Forward these paths of the spec too, and check both the request and the answer",
  },
  "fail-on-server-issue": {
    type: toggle,
    default: false,
    help: "Exit 1 if the backend or a handler was to blame for anything",
  },
  "check-security": {
    type: toggle,
    default: false,
    help: "Answer 401 to a request that lacks the credentials that the spec asks for",
  },
  "tls-cert": { type: filePath, default: undefined, help: "Serve HTTPS with this PEM certificate or chain" },
  "tls-key": { type: filePath, default: undefined, help: "The certificate's private key, in PEM" },
};
