import { isJsonObject, type Json, type JsonObject, setMember } from "@steadfast/json-schema";
import type { LoadLimits } from "../../options.ts";
import { nestedTooDeep, type Sink, TextFault } from "../sink.ts";

/** A long string counts as one value for each 2^8 characters, or a few aliases of one could fill the memory. */
const CHARACTERS_PER_VALUE_LOG2 = 8;
/** An alias only shares a value, but `<<` copies each key, which costs time and memory. */
const VALUES_PER_MERGED_KEY = 10;

/** An object or array that is still being read. */
interface Frame {
  readonly value: JsonObject | Json[];
  readonly parent: Frame | undefined;
  readonly start: number;
  readonly anchored: Anchored | undefined;
  readonly countBefore: number;
  /** Levels in it so far, itself included. */
  height: number;
  /** The key whose value comes next; `undefined` for `<<`. */
  key: string | undefined;
  /** The keys that are written in it, kept once `<<` has brought others, which they may replace. */
  written: Set<string> | undefined;
}

interface Anchored {
  /** Absent until its end has been read. */
  value: Json | undefined;
  count: number;
  height: number;
}

/** Builds the value of a YAML document. An alias shares its anchor's value, and is counted as if written out. */
export class ValueBuilder implements Sink {
  value: Json = null;
  /** Which key, and where, is found afterwards, so that reading keeps no positions. */
  hasRepeatedKey = false;
  readonly #limits: LoadLimits;
  readonly #anchors = new Map<string, Anchored>();
  #pendingAnchor: Anchored | undefined;
  #frame: Frame | undefined;
  #depth = 0;
  /** Values so far, with aliases written out. */
  #count = 0;
  #addedByAliases = 0;

  constructor(limits: LoadLimits) {
    this.#limits = limits;
  }

  anchor(name: string): void {
    this.#pendingAnchor = { value: undefined, count: 0, height: 0 };
    this.#anchors.set(name, this.#pendingAnchor);
  }

  open(kind: "object" | "array", start: number): void {
    if (++this.#depth > this.#limits.nesting) throw nestedTooDeep(this.#limits.nesting, start);
    this.#frame = {
      value: kind === "object" ? {} : [],
      parent: this.#frame,
      start,
      anchored: this.#pendingAnchor,
      countBefore: this.#count++,
      height: 1,
      key: undefined,
      written: undefined,
    };
    this.#pendingAnchor = undefined;
  }

  close(): void {
    const frame = this.#frame;
    if (frame === undefined) return;
    const { value, height, anchored } = frame;
    if (anchored !== undefined) Object.assign(anchored, { value, height, count: this.#count - frame.countBefore });
    this.#frame = frame.parent;
    this.#depth--;
    this.#add(value, height, frame.start);
  }

  key(name: string): void {
    const frame = this.#frame;
    if (frame === undefined) return;
    if (this.#pendingAnchor !== undefined) this.#anchorScalar(name, 1);
    frame.key = name;
    if (frame.written?.has(name) ?? Object.hasOwn(frame.value, name)) this.hasRepeatedKey = true;
    frame.written?.add(name);
  }

  mergeKey(): void {
    const frame = this.#frame;
    if (frame === undefined) return;
    frame.key = undefined;
    frame.written ??= new Set(Object.keys(frame.value));
  }

  scalar(value: Json, start: number): void {
    const count = typeof value === "string" ? 1 + (value.length >> CHARACTERS_PER_VALUE_LOG2) : 1;
    this.#count += count;
    if (this.#pendingAnchor !== undefined) this.#anchorScalar(value, count);
    this.#add(value, 0, start);
  }

  alias(name: string, start: number, end: number): void {
    const { nesting } = this.#limits;
    const anchored = this.#anchors.get(name);
    if (anchored === undefined) {
      const help = "define the anchor before its first use, or put text that starts with `*` in quotes";
      throw new TextFault(`alias \`*${name}\` names no anchor`, { start, end, help });
    }
    if (anchored.value === undefined) {
      const help = "write a recursive schema with `$ref`";
      throw new TextFault(`alias \`*${name}\` stands inside the value that it names`, { start, end, help });
    }
    this.#count += anchored.count;
    this.#charge(anchored.count, start, end);
    if (this.#depth + anchored.height > nesting) throw nestedTooDeep(nesting, start);
    this.#add(anchored.value, anchored.height, start);
  }

  #charge(values: number, start: number, end: number): void {
    const { aliasExpansion } = this.#limits;
    if ((this.#addedByAliases += values) <= aliasExpansion) return;
    const message = `YAML aliases expand past the limit of ${aliasExpansion} values`;
    throw new TextFault(message, { start, end, limit: "aliasExpansion" });
  }

  #anchorScalar(value: Json, count: number): void {
    Object.assign(this.#pendingAnchor ?? {}, { value, count });
    this.#pendingAnchor = undefined;
  }

  #add(value: Json, height: number, start: number): void {
    const frame = this.#frame;
    if (frame === undefined) {
      this.value = value;
      return;
    }
    if (height >= frame.height) frame.height = height + 1;
    if (Array.isArray(frame.value)) frame.value.push(value);
    else if (frame.key !== undefined) setMember(frame.value, frame.key, value);
    else this.#charge(VALUES_PER_MERGED_KEY * merge(frame.value, value, start), start, start + 1);
  }
}

/** What is already there wins, so of several merged objects the first does. Gives the number of keys met. */
function merge(target: JsonObject, sources: Json, start: number): number {
  let keys = 0;
  for (const source of Array.isArray(sources) ? sources : [sources]) {
    if (!isJsonObject(source)) throw new TextFault("`<<` must merge an object or a list of objects", { start });
    for (const [name, value] of Object.entries(source)) {
      if (!Object.hasOwn(target, name)) setMember(target, name, value);
      keys++;
    }
  }
  return keys;
}
