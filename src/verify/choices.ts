/** Where an API is, how to be let in, and what to try. Each option that has a flag is named after it. */
export interface VerifyChoices {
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
  /** With `write`, also send the POSTs at or under these paths that create nothing and name no item, such as a search. */
  readonly allowPost?: readonly string[];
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
  /** Sends a request, by default over the network. It must not follow redirects. */
  readonly fetch?: (request: Request) => Response | Promise<Response>;
  /** Ends the run early. What it has created is still deleted, and it does not pass. */
  readonly signal?: AbortSignal;
}
