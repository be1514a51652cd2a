import type { Operation, Spec } from "@steadfast/openapi";
import type { CheckedRequest } from "../contract/checked_request.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Wishes } from "./default_answer.ts";

/** A routed and checked request on its way through the chain. */
export interface Call {
  readonly spec: Spec;
  readonly operation: Operation;
  readonly checked: CheckedRequest;
  /** The settings for this request, and what it asks of its answer. */
  readonly wishes: Wishes;
  /** The `X-Steady-Namespace`, or empty. */
  readonly namespace: string;
  /** The request's diagnostics. Those that a step adds are sent, logged and counted like the rest. */
  readonly diagnostics: Diagnostic[];
}
