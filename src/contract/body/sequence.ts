import { isJsonObject, type Json, type JsonObject, LimitError } from "@steadfast/json-schema";
import type { Limits } from "../../limits.ts";
import { splitPair } from "../decode/field.ts";
import type { MediaKind } from "../media_type.ts";

/** The kinds of content that are a row of items. */
export type SequenceKind = Extract<MediaKind, "ndjson" | "json-seq" | "sse">;

const TERMINATORS: Readonly<Record<SequenceKind, string>> = { "ndjson": "\n", "json-seq": "\u001e", "sse": "\n\n" };

const EVENT_FIELDS = ["id", "event", "retry", "data"];

export function isSequence(kind: MediaKind): kind is SequenceKind {
  return Object.hasOwn(TERMINATORS, kind);
}

/** Cuts a stream into the texts of its items as its chunks arrive, holding on to no more than one item. */
export class SequenceSplitter {
  readonly #kind: SequenceKind;
  readonly #limits: Pick<Limits, "bodyBytes">;
  readonly #decoder = new TextDecoder();
  #pending = "";
  /** The last character seen, kept apart so that a long item is not searched again with each chunk. */
  #last = "";

  constructor(kind: SequenceKind, limits: Pick<Limits, "bodyBytes">) {
    this.#kind = kind;
    this.#limits = limits;
  }

  /** The items that this chunk completes. Throws a `LimitError` for an item that is too large. */
  push(chunk: Uint8Array): string[] {
    const decoded = this.#decoder.decode(chunk, { stream: true });
    if (decoded === "") return [];
    // A line feed may be the second half of a line break that the last chunk began.
    const text = (this.#last === "\r" ? decoded.replace(/^\n/, "") : decoded).replace(/\r\n?/g, "\n");
    const terminator = TERMINATORS[this.#kind];
    const completesItem = (this.#last.replace("\r", "\n") + text).includes(terminator);
    this.#last = decoded.slice(-1);
    this.#pending += text;
    const items = completesItem ? this.#pending.split(terminator) : [this.#pending];
    this.#pending = items.pop() ?? "";
    if (this.#pending.length > this.#limits.bodyBytes) throw new LimitError("bodyBytes", this.#limits.bodyBytes);
    return items.filter((item) => item.trim() !== "");
  }

  /** The last item, if the stream ends without closing it. Clients drop an unclosed event, and so does this. */
  end(): string[] {
    return this.#kind === "sse" || this.#pending.trim() === "" ? [] : [this.#pending];
  }
}

/** A server-sent event as OpenAPI 3.2 models it, or `undefined` for a frame with no data, such as a comment. */
export function parseEvent(frame: string): JsonObject | undefined {
  const event: Record<string, Json> = {};
  const data: string[] = [];
  for (const line of frame.split("\n")) {
    const [name, spaced] = splitPair(line, ":");
    const value = spaced.replace(/^ /, "");
    if (name === "data") data.push(value);
    else if (name === "event" || name === "id") event[name] = value;
    else if (name === "retry" && /^\d+$/.test(value)) event.retry = Number(value);
  }
  return data.length === 0 ? undefined : { ...event, data: data.join("\n") };
}

/** Whether an object with these properties is a server-sent event, rather than the data of one. */
export function namesEvent(names: readonly string[]): boolean {
  const [hasData, hasName] = [names.includes("data"), names.includes("event")];
  return (hasData && hasName) || ((hasData || hasName) && names.every((name) => EVENT_FIELDS.includes(name)));
}

/**
 * What a schema with these properties may describe, likeliest first: an event's parsed data, or the event itself. A
 * schema that requires nothing accepts either, so trying both would let a fault in the one pass as the other.
 */
export function readingsOf(event: JsonObject, data: Json, declared: readonly string[]): Json[] {
  if (!namesEvent(declared)) return [data];
  const asEvent = [{ ...event, data }, event];
  if (isJsonObject(data) && namesEvent(Object.keys(data))) return [data, ...asEvent];
  return declared.every((name) => EVENT_FIELDS.includes(name)) ? asEvent : [...asEvent, data];
}
