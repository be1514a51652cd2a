import type { Json } from "@steadfast/json-schema";
import type { LoadLimits } from "../options.ts";

/** Takes the parts of a document in written order, each with its offsets. One sink builds values, another positions. */
export interface Sink {
  /** Names the part that comes next. */
  anchor(name: string): void;
  open(kind: "object" | "array", start: number): void;
  /** Without `end`, the object or array ends where its last value does. */
  close(end?: number): void;
  key(name: string, start: number, end: number): void;
  /** A key that is YAML's unquoted `<<`. */
  mergeKey(start: number): void;
  scalar(value: Json, start: number, end: number): void;
  alias(name: string, start: number, end: number): void;
}

/** A sink that hands each part to two others. */
export function bothSinks(first: Sink, second: Sink): Sink {
  return {
    anchor(name) {
      first.anchor(name);
      second.anchor(name);
    },
    open(kind, start) {
      first.open(kind, start);
      second.open(kind, start);
    },
    close(end) {
      first.close(end);
      second.close(end);
    },
    key(name, start, end) {
      first.key(name, start, end);
      second.key(name, start, end);
    },
    mergeKey(start) {
      first.mergeKey(start);
      second.mergeKey(start);
    },
    scalar(value, start, end) {
      first.scalar(value, start, end);
      second.scalar(value, start, end);
    },
    alias(name, start, end) {
      first.alias(name, start, end);
      second.alias(name, start, end);
    },
  };
}

/** What is wrong at one place in a text that is not yet a file. */
export class TextFault extends Error {
  override readonly name = "TextFault";
  readonly start: number;
  readonly end: number;
  readonly help: string | undefined;
  readonly limit: keyof LoadLimits | undefined;

  constructor(message: string, details: Pick<TextFault, "start"> & Partial<Omit<TextFault, keyof Error>>) {
    super(message);
    this.start = details.start;
    this.end = details.end ?? details.start + 1;
    this.help = details.help;
    this.limit = details.limit;
  }
}

export function nestedTooDeep(maximum: number, start: number): TextFault {
  return new TextFault(`values are nested deeper than the limit of ${maximum} levels`, { start, limit: "nesting" });
}
