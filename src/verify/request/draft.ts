import type { Json } from "@steadfast/json-schema";
import type { ParameterValues } from "../../contract/checked_request.ts";
import type { Pair } from "../../contract/encode/fields.ts";
import type { Creation } from "../knowledge/inventory.ts";

/** A request that the spec allows, not yet with a base URL or credentials. */
export interface Draft {
  readonly method: string;
  /** The path and query. It starts with a slash and has no `.` or `..` segment. */
  readonly target: string;
  readonly headers: readonly Pair[];
  readonly body: string | Uint8Array<ArrayBuffer> | undefined;
  /** What it was written from. */
  readonly values: ParameterValues;
  readonly bodyValue: Json | undefined;
  /** The value of each variable of the path, outermost first. */
  readonly ids: readonly Json[];
  /** The run's own item that it changes, or creates something under. */
  readonly owner: Creation | undefined;
  /** The parameters and fields that should name something that exists, and were made up. */
  readonly madeUp: readonly string[];
}

/** Why an operation is not sent. */
export interface Skip {
  readonly skip: string;
}

const SAFE_METHODS: readonly string[] = ["GET", "HEAD", "OPTIONS", "QUERY"];

/** Whether a method promises to change nothing. */
export function isSafe(method: string): boolean {
  return SAFE_METHODS.includes(method);
}
