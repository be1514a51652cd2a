import { type Json, type JsonDocument, parseJson } from "@steadfast/json-schema";
import { Lines, type Position } from "./lines.ts";
import { PositionRecorder, ScalarRecorder } from "./position_recorder.ts";
import { Positions } from "./positions.ts";
import type { Sink } from "./sink.ts";

/** A stretch of a file's text, in UTF-16 offsets. */
export interface Span {
  /** The file. */
  readonly file: SourceFile;
  /** The offset of its first character. */
  readonly start: number;
  /** The offset after its last. */
  readonly end: number;
}

/** A key that one object has twice. */
export interface DuplicateKey {
  /** The key. */
  readonly key: string;
  /** The steps from the file's root to the key, which is the last. */
  readonly tokens: readonly string[];
  /** The key where it is first written. */
  readonly first: Span;
  /** The key where it is repeated. */
  readonly second: Span;
  /** Whether both have the same value, so that nothing is lost with one of them. */
  readonly equal: boolean;
}

/** What a file is made from. */
export interface SourceContent {
  readonly uri: string;
  readonly name: string;
  readonly format: "json" | "yaml";
  readonly value: Json;
  /** A function, so that a spec given as an object is written out only if a place in it is shown. */
  readonly text: () => string;
  /** Whether an object has a key twice, if the parser can tell. */
  readonly hasRepeatedKey?: boolean;
  /** The positions, if they were kept when the text was first read. */
  readonly recorded?: PositionRecorder;
  /** Reads the text once more, for its positions. */
  readonly replay: (text: string, sink: Sink) => void;
}

/** One file of a spec. Positions are worked out when first asked for, so serving keeps none. */
export class SourceFile implements JsonDocument {
  /** Absolute, without a fragment. */
  readonly uri: string;
  /** What to call it: a path relative to the working directory, a URL, or the name that it was given. */
  readonly name: string;
  /** What it was read as, whatever it is called. */
  readonly format: "json" | "yaml";
  /** The parsed document; `null` in a file that could not be parsed. */
  readonly value: Json;
  readonly #content: SourceContent;
  #text: string | undefined;
  #lines: Lines | undefined;
  #positions: Positions | undefined;

  /** Files are made by `loadSpec`. */
  constructor(content: SourceContent) {
    this.uri = content.uri;
    this.name = content.name;
    this.format = content.format;
    this.value = content.value;
    this.#content = content;
    this.#positions = content.recorded && new Positions(content.recorded);
  }

  /** The decoded text, without a byte-order mark. */
  get text(): string {
    return this.#text ??= this.#content.text();
  }

  /** The line and column of an offset. */
  positionAt(offset: number): Position {
    return (this.#lines ??= new Lines(this.text)).positionAt(offset);
  }

  /** A line, counted from 1, without its line break; empty past the end. */
  lineText(line: number): string {
    return (this.#lines ??= new Lines(this.text)).textOf(line);
  }

  /** Where the key or value that the tokens lead to is written. For one that is absent, the nearest key above it. */
  spanOf(tokens: readonly string[], part: "key" | "value"): Span {
    const positions = this.#index();
    const { entry, isExact } = positions.find(tokens);
    const { start, end } = positions.extentOf(entry, isExact ? part : "key");
    return { file: this, start: Math.max(start, 0), end: Math.max(end, 0) };
  }

  /** The keys of the object that the tokens lead to, in written order: its value has those such as `200` first. */
  keysAt(tokens: readonly string[]): string[] {
    return this.#index().keysAt(tokens);
  }

  /** Every key that an object has twice, in written order. */
  duplicateKeys(): DuplicateKey[] {
    // JSON's parser drops a value for each repeated key, so counting spares nearly every file the search.
    const { hasRepeatedKey = this.#index().size !== countValues(this.value) } = this.#content;
    if (!hasRepeatedKey) return [];
    const positions = this.#index();
    let scalarOf: ((entry: number) => Json | undefined) | undefined;
    return positions.repeatedKeys().map(({ tokens, first, second }) => ({
      key: tokens.at(-1) ?? "",
      tokens,
      first: { file: this, ...positions.extentOf(first, "key") },
      second: { file: this, ...positions.extentOf(second, "key") },
      equal: positions.areEqual(first, second, (a, b) => (scalarOf ??= this.#scalarLookup())(a) === scalarOf(b)),
    }));
  }

  /** The parsed value has lost the first of two duplicates, so their scalars are read again. */
  #scalarLookup(): (entry: number) => Json | undefined {
    if (this.format === "json") {
      return (entry) => {
        const { start, end } = this.#index().extentOf(entry, "value");
        return parseJson(this.text.slice(start, end));
      };
    }
    const recorder = new ScalarRecorder(this.text);
    this.#content.replay(this.text, recorder);
    return (entry) => recorder.values.get(entry);
  }

  #index(): Positions {
    if (this.#positions === undefined) {
      const recorder = new PositionRecorder(this.text);
      this.#content.replay(this.text, recorder);
      this.#positions = new Positions(recorder);
    }
    return this.#positions;
  }
}

function countValues(value: Json | undefined): number {
  let count = 1;
  if (Array.isArray(value)) {
    for (const item of value) count += countValues(item);
  } else if (typeof value === "object") {
    for (const key in value) count += countValues(value[key]);
  }
  return count;
}
