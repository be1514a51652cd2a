import type { Json, JsonObject } from "@steadfast/json-schema";
import type { CheckedRequest } from "../../contract/checked_request.ts";

/** A request to a control route that has passed the guard and fits the route's description. */
export interface ControlCall {
  readonly checked: CheckedRequest;
  /** The `X-Steady-Namespace`. Without one, a route acts on every namespace. */
  readonly namespace: string | undefined;
}

export interface ControlAnswer {
  readonly status: number;
  readonly body?: Json;
}

/** One method on one path under `/_x-steady`. */
export interface ControlRoute {
  readonly method: "GET" | "POST" | "PUT" | "DELETE";
  /** After `/_x-steady`, as in `/overrides/{id}`. */
  readonly path: string;
  /** Its Operation Object, to which the namespace header and the refusals that all routes share are added. */
  readonly operation: JsonObject;
  /** Throwing `ControlError` gives a 400. */
  answer(call: ControlCall): ControlAnswer | Promise<ControlAnswer>;
}

/** A refusal, in the shape that all control routes use. */
export function problem(status: number, error: string, suggestion?: string): ControlAnswer {
  return { status, body: { error, ...suggestion !== undefined && { suggestion } } };
}
