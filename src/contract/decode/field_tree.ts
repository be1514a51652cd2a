import { hasBrokenEscape } from "../percent.ts";
import type { Field } from "./field.ts";

const NO_MEMBERS: ReadonlyMap<string, FieldTree> = new Map();

/** The fields that make up one value, arranged by the steps in their names. */
export class FieldTree {
  /** Fields whose name ends here. */
  readonly fields: Field[] = [];
  /** Below `[]`. */
  readonly appended: FieldTree[] = [];
  /** The first value at or below here whose percent-encoding is broken. */
  brokenEscape: string | undefined;
  #members: Map<string, FieldTree> | undefined;

  /** Below `[key]` and `.key`. Indexes are keys too, so `[999999999]` costs no more than `[0]`. */
  get members(): ReadonlyMap<string, FieldTree> {
    return this.#members ?? NO_MEMBERS;
  }

  /** Whether no field's name goes on from here. */
  get isLeaf(): boolean {
    return this.members.size === 0 && this.appended.length === 0;
  }

  /** Files a field under its keys, where an empty key is `[]`. */
  add(field: Field, keys: readonly string[], depth = 0): void {
    if (field.encoded !== undefined && hasBrokenEscape(field.encoded)) this.brokenEscape ??= field.encoded;
    const key = keys[depth];
    if (key === undefined) {
      this.fields.push(field);
      return;
    }
    let below = key === "" ? this.appended.at(-1) : this.members.get(key);
    // `l[][a]=1&l[][b]=2&l[][a]=3` is two items: a key that the last item already has starts the next.
    if (below === undefined || (key === "" && below.#has(keys, depth + 1))) {
      below = new FieldTree();
      if (key === "") this.appended.push(below);
      else (this.#members ??= new Map()).set(key, below);
    }
    below.add(field, keys, depth + 1);
  }

  #has(keys: readonly string[], depth: number): boolean {
    const key = keys[depth];
    if (key === undefined) return true;
    const below = this.members.get(key);
    return below !== undefined && below.#has(keys, depth + 1);
  }
}
