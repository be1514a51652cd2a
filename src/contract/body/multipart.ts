import { LimitError } from "@steadfast/json-schema";
import { splitPair } from "../decode/field.ts";
import { MalformedContentError } from "./malformed.ts";

/** One part of a multipart body. */
export interface Part {
  /** By lower-case name. */
  readonly headers: ReadonlyMap<string, string>;
  readonly bytes: Uint8Array;
}

const CR = 13;
const LF = 10;
const DASH = 45;
const LONGEST_BOUNDARY = 200;
const LONGEST_HEADERS = 16 * 1024;
const encoder = new TextEncoder();
const decoder = new TextDecoder();
const BLANK_LINE = encoder.encode("\r\n\r\n");

function malformed(reason: string): MalformedContentError {
  return new MalformedContentError(`not valid multipart: ${reason}`);
}

/** Splits a multipart body (RFC 2046, section 5.1.1). The parts are views of `bytes`, not copies. */
export function parseMultipart(bytes: Uint8Array, boundary: string | undefined, maxParts: number): Part[] {
  if (!boundary) throw malformed("its `Content-Type` has no `boundary`");
  if (boundary.length > LONGEST_BOUNDARY) throw malformed("its `boundary` is too long");
  const delimiter = encoder.encode(`\r\n--${boundary}`);
  // The first delimiter needs no line break before it.
  let next = startsWith(bytes, delimiter.subarray(2), 0) ? afterDelimiter(bytes, delimiter.length - 2) : undefined;
  next ??= findDelimiter(bytes, delimiter, 0)?.next;
  if (next === undefined) throw malformed("no line holds its boundary");
  const parts: Part[] = [];
  while (next !== "end") {
    if (parts.length === maxParts) throw new LimitError("fields", maxParts);
    const found = findDelimiter(bytes, delimiter, next);
    if (found === undefined) throw malformed("it ends before its closing boundary");
    parts.push(parsePart(bytes.subarray(next - 2, found.at)));
    next = found.next;
  }
  return parts;
}

function findDelimiter(
  bytes: Uint8Array,
  delimiter: Uint8Array,
  from: number,
): { readonly at: number; readonly next: number | "end" } | undefined {
  for (let at = indexOf(bytes, delimiter, from); at !== -1; at = indexOf(bytes, delimiter, at + 1)) {
    const next = afterDelimiter(bytes, at + delimiter.length);
    if (next !== undefined) return { at, next };
  }
  return undefined;
}

/** Where the next part starts, or `undefined` if the line only begins like a delimiter. */
function afterDelimiter(bytes: Uint8Array, offset: number): number | "end" | undefined {
  if (bytes[offset] === DASH && bytes[offset + 1] === DASH) return "end";
  let end = offset;
  while (bytes[end] === 32 || bytes[end] === 9) end++;
  return bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : undefined;
}

/** `bytes` starts with the line break after the delimiter, so a part with no headers starts with a blank line too. */
function parsePart(bytes: Uint8Array): Part {
  const blank = indexOf(bytes, BLANK_LINE, 0);
  const end = blank === -1 ? bytes.length : blank;
  if (end > LONGEST_HEADERS) throw malformed(`the headers of a part do not end within ${LONGEST_HEADERS} bytes`);
  const headers = new Map<string, string>();
  for (const line of decoder.decode(bytes.subarray(0, end)).split(/\r\n(?![ \t])/)) {
    if (line === "") continue;
    if (!line.includes(":")) throw malformed("a part has no blank line after its headers");
    const [name, value] = splitPair(line, ":");
    headers.set(name.trim().toLowerCase(), value.trim());
  }
  return { headers, bytes: bytes.subarray(end + BLANK_LINE.length) };
}

function startsWith(bytes: Uint8Array, needle: Uint8Array, offset: number): boolean {
  for (let index = 0; index < needle.length; index++) if (bytes[offset + index] !== needle[index]) return false;
  return true;
}

/** Both needles begin with a carriage return. */
function indexOf(bytes: Uint8Array, needle: Uint8Array, from: number): number {
  let at = bytes.indexOf(CR, from);
  while (at !== -1 && !startsWith(bytes, needle, at)) at = bytes.indexOf(CR, at + 1);
  return at;
}
