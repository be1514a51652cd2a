import { FIELD, KIND, NONE, type PositionRecorder } from "./position_recorder.ts";

/** Offsets into a text; `end` is past the last character. */
interface Extent {
  readonly start: number;
  readonly end: number;
}

/** A key that one object has twice. */
interface RepeatedEntry {
  /** The steps from the root to the key. */
  readonly tokens: readonly string[];
  readonly first: number;
  readonly second: number;
}

/** Smaller objects and arrays are searched each time, so that few lookup tables are kept. */
const WORTH_KEEPING = 16;

/** Finds the entries of a recorded text by the steps that lead to them. */
export class Positions {
  readonly #table: PositionRecorder;
  readonly #keptMembers = new Map<number, ReadonlyMap<string, number>>();

  constructor(table: PositionRecorder) {
    this.#table = table;
  }

  /** How many values are written. */
  get size(): number {
    return this.#table.count;
  }

  /** The entry that the tokens lead to, or the last one on the way that exists. */
  find(tokens: readonly string[]): { entry: number; isExact: boolean } {
    let entry = 0;
    for (const token of tokens) {
      const member = this.#membersOf(entry).get(token);
      if (member === undefined) return { entry, isExact: false };
      entry = member;
    }
    return { entry, isExact: true };
  }

  /** The keys of the object that the tokens lead to, in written order. */
  keysAt(tokens: readonly string[]): string[] {
    return [...this.#membersOf(this.find(tokens).entry).keys()];
  }

  /** An array item has no key, and a value that is not written has no extent: each then gives the other. */
  extentOf(entry: number, part: "key" | "value"): Extent {
    const table = this.#table;
    const value = { start: table.get(entry, FIELD.start), end: table.get(entry, FIELD.end) };
    const key = { start: table.get(entry, FIELD.keyStart), end: table.get(entry, FIELD.keyEnd) };
    return key.start !== NONE && (part === "key" || value.start === value.end) ? key : value;
  }

  /** In written order. A key that stands three times makes two, both with the first. */
  repeatedKeys(): RepeatedEntry[] {
    const found: RepeatedEntry[] = [];
    const tokens: string[] = [];
    const visit = (parent: number): void => {
      const isObject = this.#kindOf(parent) === KIND.object;
      const seen = new Map<string, number>();
      this.#childrenOf(parent).forEach((entry, index) => {
        const key = isObject ? this.#table.keyOf(entry) : String(index);
        tokens.push(key);
        if (isObject && !this.#table.merges.has(entry)) {
          const first = seen.get(key);
          if (first === undefined) seen.set(key, entry);
          else found.push({ tokens: [...tokens], first, second: entry });
        }
        if (this.#isCollection(entry)) visit(entry);
        tokens.pop();
      });
    };
    visit(0);
    return found;
  }

  /** Whether two entries hold the same, whatever the order of their keys. Scalars are left to the caller. */
  areEqual(a: number, b: number, scalarsAreEqual: (a: number, b: number) => boolean): boolean {
    [a, b] = [this.#behindAlias(a), this.#behindAlias(b)];
    if (a === b) return true;
    if (this.#kindOf(a) !== this.#kindOf(b)) return false;
    if (!this.#isCollection(a)) return scalarsAreEqual(a, b);
    const [ours, theirs] = [this.#membersOf(a), this.#membersOf(b)];
    return ours.size === theirs.size && [...ours].every(([key, entry]) => {
      const other = theirs.get(key);
      return other !== undefined && this.areEqual(entry, other, scalarsAreEqual);
    });
  }

  #kindOf(entry: number): number {
    return this.#table.get(entry, FIELD.kind);
  }

  #isCollection(entry: number): boolean {
    const kind = this.#kindOf(entry);
    return kind === KIND.object || kind === KIND.array;
  }

  #behindAlias(entry: number): number {
    const target = this.#kindOf(entry) === KIND.alias ? this.#table.get(entry, FIELD.link) : NONE;
    return target === NONE ? entry : target;
  }

  #childrenOf(parent: number): number[] {
    const children: number[] = [];
    const end = this.#isCollection(parent) ? this.#table.get(parent, FIELD.link) : NONE;
    for (let entry = parent + 1; entry < end;) {
      children.push(entry);
      entry = this.#isCollection(entry) ? this.#table.get(entry, FIELD.link) : entry + 1;
    }
    return children;
  }

  /** As in the parsed value: the last of a repeated key, and merged keys where none is written. */
  #membersOf(written: number): ReadonlyMap<string, number> {
    const parent = this.#behindAlias(written);
    const kept = this.#keptMembers.get(parent);
    if (kept !== undefined) return kept;

    const members = new Map<string, number>();
    const isArray = this.#kindOf(parent) === KIND.array;
    const children = this.#childrenOf(parent);
    let hasMerge = false;
    for (const entry of children) {
      if (!this.#table.merges.has(entry)) members.set(isArray ? String(members.size) : this.#table.keyOf(entry), entry);
      else {
        hasMerge = true;
        this.#mergeInto(members, this.#behindAlias(entry));
      }
    }
    if (hasMerge || children.length >= WORTH_KEEPING) this.#keptMembers.set(parent, members);
    return members;
  }

  #mergeInto(members: Map<string, number>, merged: number): void {
    for (const source of this.#kindOf(merged) === KIND.array ? this.#childrenOf(merged) : [merged]) {
      for (const [key, entry] of this.#membersOf(source)) if (!members.has(key)) members.set(key, entry);
    }
  }
}
