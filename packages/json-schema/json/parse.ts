import { LimitError } from "../limit_error.ts";
import { parseNumber } from "./number.ts";
import { type JsonLimits, JsonSyntaxError, scanJson, stringAt } from "./scan.ts";
import { type Json, type JsonObject, setMember } from "./value.ts";

/** The digits of 2^53. Every shorter integer is exact as a double. */
const UNSAFE_DIGITS = 16;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/**
 * Parses JSON, keeping integers past 2^53 as `bigint`.
 *
 * @throws {JsonSyntaxError} with the offset of the first fault.
 * @throws {LimitError} past `limits.nesting`.
 */
export function parseJson(text: string, limits: JsonLimits = {}): Json {
  if (!suitsNativeParser(text, limits.nesting ?? Infinity)) return build(text, limits);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The scanner says where the fault is, and in the same words on every runtime.
    if (error instanceof SyntaxError) scanJson(text, {}, limits);
    throw error;
  }
}

/** The value of text that is one JSON document within the limits, or `undefined` for any other text. */
export function parseIfJson(text: string, limits?: JsonLimits): Json | undefined {
  try {
    return parseJson(text, limits);
  } catch (error) {
    if (error instanceof JsonSyntaxError || error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Whether the text is shallow enough and free of long integers. Looks ahead of parsing, so that depth costs nothing. */
function suitsNativeParser(text: string, nesting: number): boolean {
  let depth = 0;
  let digits = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code <= 0x20) continue;
    if (code >= 0x30 && code <= 0x39) {
      if (++digits === UNSAFE_DIGITS && text[offset - UNSAFE_DIGITS] !== ".") return false;
      continue;
    }
    digits = 0;
    if (code === QUOTE) offset = closingQuote(text, offset);
    else if (code === 0x5d || code === 0x7d) depth--;
    else if ((code === 0x5b || code === 0x7b) && ++depth > nesting) return false;
  }
  return true;
}

function closingQuote(text: string, opening: number): number {
  for (let quote = text.indexOf('"', opening + 1); quote !== -1; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}

function build(text: string, limits: JsonLimits): Json {
  const containers: (Json[] | JsonObject)[] = [];
  let root: Json = null;
  let name = "";
  const add = (value: Json): void => {
    const container = containers.at(-1);
    if (container === undefined) root = value;
    else if (Array.isArray(container)) container.push(value);
    else setMember(container, name, value);
  };
  scanJson(text, {
    open(kind) {
      const container = kind === "array" ? [] : {};
      add(container);
      containers.push(container);
    },
    close: () => containers.pop(),
    key: (start, end) => name = stringAt(text, start, end),
    scalar: (start, end) => add(scalarAt(text, start, end)),
  }, limits);
  return root;
}

function scalarAt(text: string, start: number, end: number): Json {
  if (text[start] === '"') return stringAt(text, start, end);
  const token = text.slice(start, end);
  return parseNumber(token) ?? (token === "null" ? null : token === "true");
}
