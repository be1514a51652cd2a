import type { CheckedRequest } from "../contract/checked_request.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

/** One request and what it was answered with: the unit of the log, the history and the closing report. */
export interface Exchange {
  readonly checked: CheckedRequest;
  /** 0 when the connection was dropped. */
  readonly status: number;
  /** The request's diagnostics, then any about the answer. */
  readonly diagnostics: readonly Diagnostic[];
  /** The answer's headers, as they were sent. */
  readonly responseHeaders: Readonly<Record<string, string>>;
  /** The answer's body, unless it was empty or streamed. */
  readonly responseBody: Uint8Array | string | undefined;
  /** From the request's arrival until the answer's headers were ready. */
  readonly durationMs: number;
  /** Set when the exchange has been told of before, and `diagnostics` are what went wrong with its body since. */
  readonly isSequel?: boolean;
}

/** Told of each exchange before its response is handed back. It must copy what it keeps of the `Request`. */
export type ExchangeObserver = (exchange: Exchange) => void;
