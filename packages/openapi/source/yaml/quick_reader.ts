import type { Sink } from "../sink.ts";
import { Cursor, Declined, END } from "./cursor.ts";
import { foldLines, plainEnd, quotedEnd, readBlockScalar, unquote } from "./quick_scalars.ts";
import { plainValue } from "./scalar.ts";

const PREAMBLE = /(?:[ \t]*(?:#[^\n]*|\r)?\n)*(?:%YAML 1\.[12]\r?\n)?---(?![^ \t\r\n])/y;
const NAME = /[^ \t\r\n,[\]{}]+/y;
/** A blank, and then no alias, which may not have an anchor. */
const AFTER_ANCHOR = /(?![^ \t\r\n])(?!(?:\s|#.*\n)*\*)/y;
const COLON = 0x3a;
const DASH = 0x2d;

/**
 * Reads the YAML that specs are written in straight into a sink, several times as fast as a general parser starts
 * and runs. Tags, `?` keys, further documents and all syntax errors are declined, and left to js-yaml.
 *
 * Like libyaml, and unlike the standard, it accepts any indentation between brackets or quotes.
 *
 * @throws {Declined}
 */
export function readCommonYaml(text: string, sink: Sink): void {
  if (text.includes("\r") && /\r(?!\n)/.test(text)) throw new Declined();
  new QuickReader(text, sink).readDocument();
}

/** A method that reads a block node leaves the cursor at the content of the next line. */
class QuickReader {
  readonly #text: string;
  readonly #cursor: Cursor;
  readonly #sink: Sink;

  constructor(text: string, sink: Sink) {
    this.#text = text;
    this.#cursor = new Cursor(text);
    this.#sink = sink;
  }

  readDocument(): void {
    const cursor = this.#cursor;
    cursor.offset = cursor.matchEnd(PREAMBLE, 0) ?? 0;
    if (cursor.offset === 0) cursor.seekContent(0);
    else cursor.nextLine();
    if (!this.#blockCollection()) {
      if (!/[{[]/.test(this.#text.charAt(cursor.offset))) throw new Declined();
      this.#inlineNode(END);
    }
    if (cursor.indent !== END) throw new Declined();
  }

  /** Reads the mapping or sequence at the cursor, if one starts there. */
  #blockCollection(): boolean {
    const column = this.#cursor.offset - this.#cursor.lineStart;
    if (this.#atDash()) this.#sequence(column);
    else {
      const keyEnd = this.#keyEnd();
      if (keyEnd === undefined) return false;
      this.#mapping(column, keyEnd);
    }
    return true;
  }

  #atDash(): boolean {
    const cursor = this.#cursor;
    return cursor.codeAt(cursor.offset) === DASH && cursor.isBlankAt(cursor.offset + 1);
  }

  /** Where the text at the cursor ends, if it is the key of a block mapping. */
  #keyEnd(): number | undefined {
    const cursor = this.#cursor;
    const plain = plainEnd(cursor, "block");
    const end = plain ?? quotedEnd(cursor);
    if (end === undefined) return undefined;
    const colon = cursor.afterSpaces(end);
    if (cursor.codeAt(colon) !== COLON || !cursor.isBlankAt(colon + 1)) return undefined;
    return plain !== undefined || cursor.lineEnd(cursor.offset) > end ? end : undefined;
  }

  #mapping(column: number, firstKeyEnd: number): void {
    const cursor = this.#cursor;
    this.#sink.open("object", cursor.offset);
    for (let keyEnd: number | undefined = firstKeyEnd;; keyEnd = this.#keyEnd()) {
      if (keyEnd === undefined) throw new Declined();
      this.#key(keyEnd);
      if (this.#valueIsOnThisLine()) this.#inlineNode(column);
      else this.#valueBelow(column, "key");
      if (cursor.indent !== column) break;
    }
    this.#endCollection(column);
  }

  #sequence(column: number): void {
    const cursor = this.#cursor;
    this.#sink.open("array", cursor.offset);
    do {
      const afterSpaces = cursor.afterSpaces(++cursor.offset);
      if (!this.#valueIsOnThisLine()) this.#valueBelow(column, "dash");
      // After a tab a collection may not start, and after an anchor it would be the first key that has the anchor.
      else if (cursor.offset !== afterSpaces || !this.#blockCollection()) this.#inlineNode(column);
    } while (cursor.indent === column && this.#atDash());
    this.#endCollection(column);
  }

  #endCollection(column: number): void {
    if (this.#cursor.indent > column) throw new Declined();
    this.#sink.close();
  }

  /** Passes a key and its colon. */
  #key(end: number): void {
    const start = this.#cursor.offset;
    const first = this.#text[start];
    const written = this.#text.slice(start, end);
    if (written === "<<") this.#sink.mergeKey(start);
    else this.#sink.key(first === '"' || first === "'" ? unquote(this.#text, start, end) : written, start, end);
    this.#cursor.offset = this.#cursor.afterSpaces(end) + 1;
  }

  /** Passes an anchor, if there is one. */
  #valueIsOnThisLine(): boolean {
    return !this.#cursor.atLineEnd() && !(this.#anchor() && this.#cursor.atLineEnd());
  }

  #valueBelow(column: number, after: "key" | "dash"): void {
    const cursor = this.#cursor;
    const { offset } = cursor;
    cursor.nextLine();
    if (cursor.indent > column) {
      if (!this.#blockCollection()) this.#inlineNode(column);
    } else if (after === "key" && cursor.indent === column && this.#atDash()) this.#sequence(column);
    else this.#sink.scalar(null, offset, offset);
  }

  #anchor(): boolean {
    const cursor = this.#cursor;
    if (this.#text[cursor.offset] !== "&") return false;
    this.#sink.anchor(this.#name());
    if (cursor.matchEnd(AFTER_ANCHOR, cursor.offset) === undefined) throw new Declined();
    return true;
  }

  /** Passes the `&` or `*` at the cursor and the name after it. */
  #name(): string {
    const start = this.#cursor.offset + 1;
    const end = this.#cursor.matchEnd(NAME, start);
    if (end === undefined) throw new Declined();
    this.#cursor.offset = end;
    return this.#text.slice(start, end);
  }

  /** Anything but a block mapping or sequence. */
  #inlineNode(parentIndent: number): void {
    const cursor = this.#cursor;
    const first = this.#text[cursor.offset];
    if (first === "|" || first === ">") {
      const { value, start, end } = readBlockScalar(cursor, parentIndent);
      this.#sink.scalar(value, start, end);
    } else if (this.#delimitedNode()) cursor.nextLine();
    else this.#plainLines(parentIndent);
  }

  #plainLines(parentIndent: number): void {
    const cursor = this.#cursor;
    const start = cursor.offset;
    let lines = 0;
    let end: number | undefined;
    do {
      end = plainEnd(cursor, lines++ === 0 ? "block" : "continued");
      if (end === undefined) throw new Declined();
      cursor.offset = end;
      cursor.nextLine();
    } while (cursor.indent > parentIndent && !cursor.passedComment);
    const written = this.#text.slice(start, end);
    this.#sink.scalar(lines === 1 ? plainValue(written) : foldLines(written), start, end);
  }

  /** Reads what is written alike inside and outside brackets, if that is at the cursor. */
  #delimitedNode(): boolean {
    const cursor = this.#cursor;
    const start = cursor.offset;
    const first = this.#text[start];
    if (first === '"' || first === "'") {
      const end = quotedEnd(cursor);
      if (end === undefined) throw new Declined();
      this.#sink.scalar(unquote(this.#text, start, end), start, cursor.offset = end);
    } else if (first === "{" || first === "[") this.#flowCollection(first === "{" ? "object" : "array");
    else if (first === "*") this.#sink.alias(this.#name(), start, cursor.offset);
    else return false;
    return true;
  }

  #flowCollection(kind: "object" | "array"): void {
    const cursor = this.#cursor;
    const closer = kind === "object" ? "}" : "]";
    this.#sink.open(kind, cursor.offset++);
    while (cursor.nextInFlow() !== closer) {
      if (kind === "object") this.#flowKey();
      this.#flowValue();
      const next = cursor.nextInFlow();
      if (next === ",") cursor.offset++;
      else if (next !== closer) throw new Declined();
    }
    this.#sink.close(++cursor.offset);
  }

  #flowKey(): void {
    const cursor = this.#cursor;
    const end = quotedEnd(cursor) ?? plainEnd(cursor, "flow");
    if (end === undefined || cursor.codeAt(cursor.afterSpaces(end)) !== COLON) throw new Declined();
    this.#key(end);
    cursor.nextInFlow();
  }

  #flowValue(): void {
    const cursor = this.#cursor;
    if (this.#anchor()) cursor.nextInFlow();
    if (this.#delimitedNode()) return;
    const start = cursor.offset;
    const end = plainEnd(cursor, "flow");
    if (end === undefined) throw new Declined();
    this.#sink.scalar(plainValue(this.#text.slice(start, end)), start, cursor.offset = end);
  }
}
