import type { Limits } from "../limits.ts";
import type { HandlerModule } from "../mock/handlers/types.ts";

/** How a spec is read. Throughout, an option is the flag of the same name, in camel case. */
export interface LoadOptions {
  /** Fetch any URL that a `$ref` names, not only those on the origin of a spec given by URL. Default `false`. */
  readonly allowRemoteRefs?: boolean;
  /** Changes to the limits, as in `{ bodyBytes: 256 * 1024 * 1024 }`. */
  readonly limits?: Partial<Limits>;
}

/** How a client writes arrays. `auto` follows the spec. */
export type ArrayFormat = "auto" | "repeat" | "comma" | "space" | "pipe" | "brackets";

/** How a client writes objects. `auto` follows the spec. */
export type ObjectFormat = "auto" | "flat" | "flat-comma" | "brackets" | "dots";

/** How requests are checked. */
export interface CheckOptions extends LoadOptions {
  /** Blame the SDK for a value that matches two `oneOf` variants. Default `false`. */
  readonly validatorStrictOneof?: boolean;
  /** How the client writes arrays in a query. Default `auto`. */
  readonly validatorQueryArrayFormat?: ArrayFormat;
  /** How the client writes objects in a query. Default `auto`. */
  readonly validatorQueryObjectFormat?: ObjectFormat;
  /** How the client writes arrays in a form. Default `auto`. */
  readonly validatorFormArrayFormat?: ArrayFormat;
  /** How the client writes objects in a form. Default `auto`. */
  readonly validatorFormObjectFormat?: ObjectFormat;
}

/** How a mock checks and answers. */
export interface MockOptions extends CheckOptions {
  /** Answer 400 when the SDK is at fault. With `false`, answer as usual and only record the fault. Default `true`. */
  readonly rejectOnSdkError?: boolean;
  /** The same seed gives the same data; -1 gives new data on each request. Default 1. */
  readonly generatorSeed?: number;
  /** Generate optional properties too. Default `true`. */
  readonly generatorOptional?: boolean;
  /** Items in a generated array, exactly. Default 1. */
  readonly generatorArraySize?: number;
  /** Fewest items in a generated array. */
  readonly generatorArrayMin?: number;
  /** Most items in a generated array. */
  readonly generatorArrayMax?: number;
  /** Items in a generated stream. Default 5. */
  readonly streamCount?: number;
  /** Milliseconds between the items of a stream. Default 100. */
  readonly streamInterval?: number;
  /** Origins whose pages may call the mock, besides those on loopback; `*` allows all. */
  readonly cors?: readonly string[];
  /** Infer collections from the paths, so that writes affect reads. Default `false`. */
  readonly stateful?: boolean;
  /** Start each collection with this many generated items. Implies `stateful`. */
  readonly populate?: number;
  /** A snapshot to start from, or the path or URL of its file. Implies `stateful`. */
  readonly state?: object | string;
  /** The bearer token that the control routes ask for. Off loopback they are closed without one. */
  readonly adminToken?: string;
  /** Handlers, middleware and scenarios, or the file of a module that exports them, which is reloaded on save. */
  readonly handlers?: HandlerModule | string | URL;
  /** Scenarios to run at the start, whose result is what a reset goes back to. */
  readonly scenario?: string | readonly string[];
  /** A backend that gets the paths that the spec lacks. */
  readonly proxy?: string | URL;
  /** Globs for the paths of the spec that the backend gets too, checked in both directions. */
  readonly proxyPaths?: readonly string[];
  /** Answer 401 to a request that lacks the credentials that the spec asks for. Default `false`. */
  readonly checkSecurity?: boolean;
}

/** Where a mock listens. */
export interface ListenOptions {
  /** Default 0, which takes a free port. */
  readonly port?: number;
  /** Default `127.0.0.1`. */
  readonly host?: string;
  /** The path of a PEM certificate or chain, to serve HTTPS with. */
  readonly tlsCert?: string;
  /** The path of its private key. */
  readonly tlsKey?: string;
}

/** Which rules run. */
export interface LintOptions extends LoadOptions {
  /** The groups to run. `correctness` always runs. */
  readonly rules?: readonly ("correctness" | "style" | "scan")[];
  /** Another severity for a rule, by its name or code. */
  readonly severity?: Readonly<Record<string, "error" | "warning" | "info" | "off">>;
  /** What every path must start with, for the rule `prefix-mismatch`. */
  readonly pathPrefix?: string;
}

/** The names of some options. The type makes sure that none is left out. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

export const LOAD_OPTIONS: OptionNames<LoadOptions> = { allowRemoteRefs: true, limits: true };

export const CHECK_OPTIONS: OptionNames<CheckOptions> = {
  ...LOAD_OPTIONS,
  validatorStrictOneof: true,
  validatorQueryArrayFormat: true,
  validatorQueryObjectFormat: true,
  validatorFormArrayFormat: true,
  validatorFormObjectFormat: true,
};

export const MOCK_OPTIONS: OptionNames<MockOptions> = {
  ...CHECK_OPTIONS,
  rejectOnSdkError: true,
  generatorSeed: true,
  generatorOptional: true,
  generatorArraySize: true,
  generatorArrayMin: true,
  generatorArrayMax: true,
  streamCount: true,
  streamInterval: true,
  cors: true,
  stateful: true,
  populate: true,
  state: true,
  adminToken: true,
  handlers: true,
  scenario: true,
  proxy: true,
  proxyPaths: true,
  checkSecurity: true,
};

export const LISTEN_OPTIONS: OptionNames<ListenOptions> = { port: true, host: true, tlsCert: true, tlsKey: true };

export const LINT_OPTIONS: OptionNames<LintOptions> = {
  ...LOAD_OPTIONS,
  rules: true,
  severity: true,
  pathPrefix: true,
};
