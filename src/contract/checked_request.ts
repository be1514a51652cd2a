import type { Json, JsonObject } from "@steadfast/json-schema";
import type { Operation } from "@steadfast/openapi";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

/** Decoded parameters by location and declared name. A `querystring` parameter stands under `query`. */
export interface ParameterValues {
  readonly path: JsonObject;
  readonly query: JsonObject;
  readonly header: JsonObject;
  readonly cookie: JsonObject;
}

/** A body as it arrived and as it was understood. */
export interface Body {
  /** Exactly as received, so still compressed if it came that way. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Absent for binary content and for what could not be parsed. An uploaded file appears as its name. */
  readonly value: Json | undefined;
  /** Whether `value` was decoded from more than `bytes`, by undoing a `Content-Encoding`. */
  readonly isCompressed?: boolean;
}

/** A request after routing, decoding and checking. */
export interface CheckedRequest {
  /** Its body has been consumed if `body` is set. */
  readonly request: Request;
  /** Still percent-encoded. */
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  /** Absent when the spec has no such path, or no such method on it. */
  readonly operation: Operation | undefined;
  /** When `operation` is absent, the methods that the path does have. */
  readonly allowedMethods: readonly string[];
  readonly parameters: ParameterValues;
  readonly body: Body | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The status to refuse it with, whatever the settings, when it could not be routed or read: 404, 413 and so on. */
  readonly refusal: number | undefined;
}
