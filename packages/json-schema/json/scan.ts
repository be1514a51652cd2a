import { LimitError } from "../limit_error.ts";

/** Thrown for text that is not JSON. */
export class JsonSyntaxError extends SyntaxError {
  /** The name of this class. */
  override readonly name = "JsonSyntaxError";
  /** Where the fault is, in UTF-16 code units from the start of the text. */
  readonly offset: number;

  /** An error for the fault at `offset`. */
  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Receives the tokens of a JSON text in order. Ranges include a string's quotes and exclude `end`. */
export interface JsonVisitor {
  /** An object or array begins, with its bracket at `start`. */
  open?(kind: "object" | "array", start: number): void;
  /** The innermost open object or array ends, with its bracket just before `end`. */
  close?(end: number): void;
  /** A member's name; its value comes next. */
  key?(start: number, end: number): void;
  /** A string, number, boolean or null. */
  scalar?(start: number, end: number): void;
}

/** Bounds on a JSON text. */
export interface JsonLimits {
  /** Levels of objects and arrays. Default: no bound. */
  readonly nesting?: number;
}

const LITERAL = /true|false|null|-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
/** Everything but a quote, a backslash and the control characters. */
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;

/**
 * Checks a JSON text and hands its tokens to a visitor, without recursion.
 *
 * @throws {JsonSyntaxError} at the first fault.
 * @throws {LimitError} past `limits.nesting`.
 */
export function scanJson(text: string, visitor: JsonVisitor, { nesting = Infinity }: JsonLimits = {}): void {
  const closers: ("}" | "]")[] = [];
  let offset = skipSpace(text, 0);
  do {
    if (closers.at(-1) === "}") offset = scanKey(text, offset, visitor);
    const first = text[offset];
    if (first === "{" || first === "[") {
      if (closers.length >= nesting) throw new LimitError("nesting", nesting, offset);
      visitor.open?.(first === "{" ? "object" : "array", offset);
      closers.push(first === "{" ? "}" : "]");
      offset = skipSpace(text, offset + 1);
      if (text[offset] !== closers.at(-1)) continue;
    } else {
      const end = first === '"' ? stringEnd(text, offset) : literalEnd(text, offset);
      visitor.scalar?.(offset, end);
      offset = skipSpace(text, end);
    }
    while (closers.length > 0 && text[offset] === closers.at(-1)) {
      closers.pop();
      visitor.close?.(offset + 1);
      offset = skipSpace(text, offset + 1);
    }
    if (closers.length > 0) {
      if (text[offset] !== ",") throw unexpected(text, offset, `\`,\` or \`${closers.at(-1)}\``);
      offset = skipSpace(text, offset + 1);
    }
  } while (closers.length > 0);
  if (offset < text.length) throw unexpected(text, offset, "the end of the text");
}

/** The text of the string token that `scanJson` found between `start` and `end`. */
export function stringAt(text: string, start: number, end: number): string {
  const inner = text.slice(start + 1, end - 1);
  return inner.includes("\\") ? JSON.parse(text.slice(start, end)) : inner;
}

function scanKey(text: string, start: number, visitor: JsonVisitor): number {
  if (text[start] !== '"') throw unexpected(text, start, "a property name in double quotes");
  const end = stringEnd(text, start);
  visitor.key?.(start, end);
  const colon = skipSpace(text, end);
  if (text[colon] !== ":") throw unexpected(text, colon, "`:`");
  return skipSpace(text, colon + 1);
}

function skipSpace(text: string, offset: number): number {
  for (; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) break;
  }
  return offset;
}

function matchEnd(token: RegExp, text: string, start: number): number | undefined {
  token.lastIndex = start;
  return token.test(text) ? token.lastIndex : undefined;
}

function literalEnd(text: string, start: number): number {
  const end = matchEnd(LITERAL, text, start);
  if (end === undefined) throw unexpected(text, start, "a value");
  return end;
}

function stringEnd(text: string, start: number): number {
  let offset = start + 1;
  while (true) {
    offset = matchEnd(PLAIN_TEXT, text, offset) ?? offset;
    if (text[offset] === '"') return offset + 1;
    if (offset >= text.length) throw new JsonSyntaxError("string is never closed", start);
    if (text[offset] !== "\\") {
      throw new JsonSyntaxError(`${describeCharacter(text, offset)} in a string must be escaped`, offset);
    }
    const end = matchEnd(ESCAPE, text, offset);
    if (end === undefined) throw new JsonSyntaxError("invalid escape in a string", offset);
    offset = end;
  }
}

function unexpected(text: string, offset: number, expected: string): JsonSyntaxError {
  return new JsonSyntaxError(`expected ${expected}, found ${describeCharacter(text, offset)}`, offset);
}

function describeCharacter(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return "the end of the text";
  if (code > 0x20 && code < 0x7f) return `\`${text[offset]}\``;
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
