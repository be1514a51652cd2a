import type { Json } from "@steadfast/json-schema";
import type { Sink } from "./sink.ts";

/** The numbers kept for each value, in this order. */
export const FIELD = { kind: 0, start: 1, end: 2, keyStart: 3, keyEnd: 4, link: 5 } as const;
const FIELDS = 6;

export const KIND = { scalar: 0, object: 1, array: 2, alias: 3 } as const;
export const NONE = -1;

/**
 * Records where every value stands, as rows of one integer array in written order; an entry is the number of a row.
 * `link` is the entry after the last descendant of an object or array, and the entry that an alias names.
 */
export class PositionRecorder implements Sink {
  /** Entries whose key is `<<`. */
  readonly merges: Set<number> = new Set();
  count = 0;
  readonly #text: string;
  /** Keys that are more than a slice of the text: those with escapes, line breaks or aliases. */
  readonly #spelledKeys = new Map<number, string>();
  readonly #anchors = new Map<string, number>();
  readonly #open: number[] = [];
  #rows = new Int32Array(FIELDS * 1024);
  #pendingAnchor: string | undefined;
  #keyStart = NONE;
  #keyEnd = NONE;
  #lastEnd = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get(entry: number, field: number): number {
    return this.#rows[entry * FIELDS + field] ?? NONE;
  }

  keyOf(entry: number): string {
    return this.#spelledKeys.get(entry) ??
      this.#unquoted(this.get(entry, FIELD.keyStart), this.get(entry, FIELD.keyEnd));
  }

  anchor(name: string): void {
    this.#pendingAnchor = name;
  }

  open(kind: "object" | "array", start: number): void {
    this.#open.push(this.count);
    this.#add(KIND[kind], start, start, NONE);
  }

  close(end: number = this.#lastEnd): void {
    const row = (this.#open.pop() ?? 0) * FIELDS;
    this.#rows[row + FIELD.end] = this.#lastEnd = end;
    this.#rows[row + FIELD.link] = this.count;
  }

  key(name: string, start: number, end: number): void {
    if (this.#pendingAnchor !== undefined) this.#anchors.delete(this.#pendingAnchor);
    this.#pendingAnchor = undefined;
    this.#keyStart = start;
    this.#keyEnd = end;
    if (name !== this.#unquoted(start, end)) this.#spelledKeys.set(this.count, name);
  }

  mergeKey(start: number): void {
    this.key("<<", start, start + 2);
    this.merges.add(this.count);
  }

  scalar(_value: Json, start: number, end: number): void {
    this.#add(KIND.scalar, start, end, NONE);
  }

  alias(name: string, start: number, end: number): void {
    this.#add(KIND.alias, start, end, this.#anchors.get(name) ?? NONE);
  }

  #unquoted(start: number, end: number): string {
    const first = this.#text[start];
    return first === '"' || first === "'" ? this.#text.slice(start + 1, end - 1) : this.#text.slice(start, end);
  }

  #add(kind: number, start: number, end: number, link: number): void {
    const row = this.count * FIELDS;
    if (row === this.#rows.length) {
      const larger = new Int32Array(row * 2);
      larger.set(this.#rows);
      this.#rows = larger;
    }
    const rows = this.#rows;
    rows[row + FIELD.kind] = kind;
    rows[row + FIELD.start] = start;
    rows[row + FIELD.end] = this.#lastEnd = end;
    rows[row + FIELD.keyStart] = this.#keyStart;
    rows[row + FIELD.keyEnd] = this.#keyEnd;
    rows[row + FIELD.link] = link;
    if (this.#pendingAnchor !== undefined) this.#anchors.set(this.#pendingAnchor, this.count);
    this.#pendingAnchor = undefined;
    this.#keyStart = this.#keyEnd = NONE;
    this.count++;
  }
}

/** Also keeps the value of each scalar, by its entry. */
export class ScalarRecorder extends PositionRecorder {
  readonly values = new Map<number, Json>();

  override scalar(value: Json, start: number, end: number): void {
    this.values.set(this.count, value);
    super.scalar(value, start, end);
  }
}
