import type { Json } from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";

/** An answer as data, before it is encoded: what anything that wants to change the default builds on. */
export interface Answer {
  readonly status: number;
  /** With names in lower case and values that are safe to send. `Content-Type` comes from the content. */
  readonly headers: Readonly<Record<string, string>>;
  /** Values of `Set-Cookie`, the one header whose values cannot be joined. */
  readonly cookies?: readonly string[];
  readonly content: Content | undefined;
}

/** In place of an answer: the connection is closed. */
export const DROPPED: Answer = { status: 0, headers: {}, content: undefined };

/** An answer in the mock's own words. */
export function jsonAnswer(status: number, value: Json): Answer {
  return { status, headers: {}, content: { kind: "value", mediaType: "application/json", value, declared: undefined } };
}

export type Content = ValueContent | SerializedContent | StreamContent;

/** A value to be written as its media type. */
export interface ValueContent {
  readonly kind: "value";
  /** Never a range. */
  readonly mediaType: string;
  readonly value: Json;
  /** The spec's entry for it, which gives XML its names and parts their types. */
  readonly declared: MediaType | undefined;
}

/** A body that is already in its wire form. */
export interface SerializedContent {
  readonly kind: "serialized";
  readonly mediaType: string;
  readonly body: string | Uint8Array<ArrayBuffer>;
}

/** A body that is sent a frame at a time. */
export interface StreamContent {
  readonly kind: "stream";
  readonly mediaType: string;
  /** Each is written when the client is ready for it, so they can be read only once. */
  readonly frames: Iterable<string>;
}
