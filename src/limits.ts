/** Every bound on what a spec or a request may cost. The packages take theirs from here, as options. */
export interface Limits {
  /** Bytes in all the files of a spec together. */
  readonly specBytes: number;
  /** Files that a spec may be split over. */
  readonly specFiles: number;
  /** Values that YAML aliases may add to a file when written out. */
  readonly aliasExpansion: number;
  /** Levels of objects and arrays, in a spec, a body or a parameter. */
  readonly nesting: number;
  /** Milliseconds to fetch one file of a spec. */
  readonly fetchTimeoutMs: number;
  /** Bytes in a body, before and after decompression. */
  readonly bodyBytes: number;
  /** Values in a body once it is decoded. */
  readonly bodyValues: number;
  /** Milliseconds for which an upload may send nothing. */
  readonly bodyIdleMs: number;
  /** Milliseconds for which a backend behind the proxy may leave a request unanswered. */
  readonly proxyTimeoutMs: number;
  /** Milliseconds that a handler, a scenario or the loading of their module may take. */
  readonly handlerTimeoutMs: number;
  /** Fields in a query, a form or a multipart body. */
  readonly fields: number;
  /** Diagnostics for one request or response. */
  readonly diagnostics: number;
  /** Bytes of `X-Steady-Error-*` headers in one response. */
  readonly diagnosticHeaderBytes: number;
  /** Values in one generated body. */
  readonly generatedValues: number;
  /** Items in one generated stream. */
  readonly streamItems: number;
  /** Milliseconds of a requested delay, or between two items of a stream. */
  readonly delayMs: number;
  /** Bytes of encoded answers kept for reuse. */
  readonly answerCacheBytes: number;
  /** Requests kept in the history. */
  readonly history: number;
  /** Stored items, and the collections that hold them, in all namespaces together. */
  readonly stateItems: number;
  /** Bytes of stored items, in all namespaces together. */
  readonly stateBytes: number;
  /** Namespaces that have been written to. */
  readonly namespaces: number;
  /** Deleted items whose place in their list is remembered, so that a cursor at one still works. */
  readonly deletedIds: number;
  /** Overrides in force. */
  readonly overrides: number;
  /** Distinct issues kept for the closing report. */
  readonly reportedIssues: number;
  /** Bytes of log kept for a reader that has fallen behind. */
  readonly logBufferBytes: number;
  /** Characters of one body in the log. */
  readonly loggedBodyLength: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  specBytes: 256 * MIB,
  specFiles: 10_000,
  aliasExpansion: 5_000_000,
  nesting: 256,
  fetchTimeoutMs: 30_000,
  bodyBytes: 64 * MIB,
  bodyValues: 5_000_000,
  bodyIdleMs: 30_000,
  proxyTimeoutMs: 30_000,
  handlerTimeoutMs: 60_000,
  fields: 10_000,
  diagnostics: 50,
  diagnosticHeaderBytes: 6 * 1024,
  generatedValues: 200_000,
  streamItems: 1000,
  delayMs: 60_000,
  answerCacheBytes: 16 * MIB,
  history: 1000,
  stateItems: 200_000,
  stateBytes: 128 * MIB,
  namespaces: 10_000,
  deletedIds: 10_000,
  overrides: 1000,
  reportedIssues: 1000,
  logBufferBytes: 8 * MIB,
  loggedBodyLength: 16 * 1024,
};
