import { LimitError } from "@steadfast/json-schema";
import type { Limits } from "../../limits.ts";

/** An XML node, an item of a sequence or a step in a field's name costs about as much as this many JSON values. */
const HEAVY_VALUE = 10;

const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const OPEN_BRACE = 0x7b;

/**
 * Counts the values of one message before they are built. Its size alone is no bound: `{},` is three bytes, and takes
 * twenty times that once it is parsed. Each method throws a `LimitError` past `bodyValues`.
 */
export class ValueCount {
  readonly #maximum: number;
  #count = 0;

  constructor(limits: Pick<Limits, "bodyValues">) {
    this.#maximum = limits.bodyValues;
  }

  /** Counts the values inside JSON text, and hands it back. */
  json(text: string): string {
    let isQuoted = false;
    for (let offset = 0; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === QUOTE) isQuoted = !isQuoted;
      else if (isQuoted) offset += code === BACKSLASH ? 1 : 0;
      else if (code === COMMA || code === OPEN_BRACKET || code === OPEN_BRACE) this.#add(1);
    }
    return text;
  }

  /** Counts a heavy value for each time that a character stands in a text, or a byte among bytes. */
  each<Mark>(content: { indexOf(mark: Mark, from: number): number }, mark: Mark): void {
    for (let at = content.indexOf(mark, 0); at !== -1; at = content.indexOf(mark, at + 1)) this.#add(HEAVY_VALUE);
  }

  #add(values: number): void {
    this.#count += values;
    if (this.#count > this.#maximum) throw new LimitError("bodyValues", this.#maximum);
  }
}
