import type { Limits } from "../limits.ts";
import type { OperationResult } from "./result.ts";

/** Where an API is, how to be let in, and what to try. Each option that has a flag is named after it. */
export interface VerifyOptions {
  /** What each path of the spec is put after. No request goes to any other origin. */
  readonly baseUrl: string;
  /** Each is `bearer:TOKEN`, `basic:USER:PASSWORD` or `apikey:NAME:VALUE`. */
  readonly auth?: readonly string[];
  /** Sent with every request. */
  readonly header?: Readonly<Record<string, string>>;
  /** Values for parameters, by `name` or `operationId.name`. They never let a run change what it did not create. */
  readonly param?: Readonly<Record<string, string | number | boolean>>;
  /** Whether to create things, and then change and delete those. By default only safe methods are sent. */
  readonly write?: boolean;
  /** Only operations with one of these tags. */
  readonly tag?: readonly string[];
  /** No operations with one of these tags. */
  readonly excludeTag?: readonly string[];
  /** Only paths at or under one of these. `*` stands for any text within a segment, `**` for any text. */
  readonly path?: readonly string[];
  /** No paths at or under one of these. */
  readonly excludePath?: readonly string[];
  /** Whether to leave out deprecated operations. */
  readonly skipDeprecated?: boolean;
  /** Whether secured operations are also tried without credentials. They are by default. */
  readonly probeSecurity?: boolean;
  /** How many requests may be under way at once. */
  readonly concurrency?: number;
  /** Milliseconds for one request and its whole answer; for a stream, until its headers. */
  readonly timeout?: number;
  /** Milliseconds for which a stream is read. */
  readonly streamTime?: number;
  /** Milliseconds that one request may wait in all after answers of 429 or 503. */
  readonly retryWait?: number;
  /** Changes to the limits on bodies, streams and findings. */
  readonly limits?: Partial<Limits>;
  /** Sends a request, by default over the network. It must not follow redirects. */
  readonly fetch?: (request: Request) => Response | Promise<Response>;
  /** Ends the run early. What it has created is still deleted, and it does not pass. */
  readonly signal?: AbortSignal;
  /** Told of each operation once it is classed. */
  readonly onProgress?: (result: OperationResult, done: number, total: number) => void;
}

/** The bounds on a run's pace and patience. */
export type Pace = Required<Pick<VerifyOptions, "concurrency" | "timeout" | "streamTime" | "retryWait">>;

export const DEFAULT_PACE: Pace = { concurrency: 4, timeout: 10_000, streamTime: 3000, retryWait: 30_000 };

/** The most that any of the times may be. */
export const LONGEST_WAIT_MS = 3_600_000;

/** Thrown for an option that cannot be used, before any request is sent. It never quotes a credential. */
export class VerifyOptionError extends Error {
  override readonly name = "VerifyOptionError";
  /** What to do about it. */
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}
