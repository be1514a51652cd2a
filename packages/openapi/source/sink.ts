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
