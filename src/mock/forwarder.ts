import type { Spec } from "@steadfast/openapi";
import type { CheckedRequest } from "../contract/checked_request.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Limits } from "../limits.ts";
import type { Answer } from "./answer.ts";
import type { ExchangeObserver } from "./exchange.ts";

/** Ends the chain for a request that is to be forwarded. It is known by its status, so a step may add headers. */
export const FORWARDED: Answer = { status: -1, headers: {}, content: undefined };

/** A request that the mock hands over, with what is needed to check and record its answer. */
export interface Forwarding {
  readonly spec: Spec;
  readonly checked: CheckedRequest;
  readonly diagnostics: readonly Diagnostic[];
  /** To be set on the answer. */
  readonly headers: Answer["headers"];
  readonly limits: Limits;
  readonly arrivedAt: number;
  /** To be told of the exchange once, and then only of a sequel. */
  readonly observe: ExchangeObserver;
}

/** Answers some requests in the mock's place. Security and overrides come before it; handlers and state are skipped. */
export interface Forwarder {
  takes(checked: CheckedRequest): boolean;
  forward(forwarding: Forwarding): Promise<Response>;
}
