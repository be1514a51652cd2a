import { type Cursor, Declined, RETURN, SPACE, TAB } from "./cursor.ts";

const INDICATORS = "\\-?:,[\\]{}#&*!|>'\"%@`";

/** Plain text up to the line's end or one of `stops`. A `:` before a blank, or a `#` after one, ends it too. */
function plainPattern(stops: string, from: "start" | "middle"): RegExp {
  const safe = `[^ \\t\\r\\n${stops}]`;
  const run = `[^\\r\\n:#${stops}]*`;
  const first = from === "start" ? `(?:[^${INDICATORS} \\t\\r\\n]|[-?:](?=${safe}))` : "";
  return new RegExp(`${first}${run}(?:(?::(?=${safe})|(?<![ \\t])#)${run})*`, "y");
}

const PLAIN = {
  block: plainPattern("", "start"),
  flow: plainPattern(",[\\]{}", "start"),
  continued: plainPattern("", "middle"),
};
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*(?:''[^']*)*'(?!')/y;

/** Line breaks with the blanks around them. The look-behind keeps a long run of blanks from being tried at each one. */
const BREAKS = /(?<![^\\][ \t])[ \t]*\r?\n[ \t\r\n]*/g;
const ESCAPE_OR_BREAKS = new RegExp(
  `${/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|\r?\n[ \t\r\n]*|[^])/.source}|${BREAKS.source}`,
  "g",
);
/** YAML 1.2, section 5.7. */
const ESCAPES: Readonly<Record<string, string>> = {
  "0": "\0",
  "a": "\x07",
  "b": "\b",
  "t": "\t",
  "\t": "\t",
  "n": "\n",
  "v": "\v",
  "f": "\f",
  "r": "\r",
  "e": "\x1b",
  " ": " ",
  '"': '"',
  "/": "/",
  "\\": "\\",
  "N": "\x85",
  "_": "\xa0",
  "L": "\u2028",
  "P": "\u2029",
  "\n": "",
  "\r": "",
};

const BLOCK_HEADER = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;

/** Where the plain text at the cursor ends on this line, less trailing blanks, if such text starts there. */
export function plainEnd(cursor: Cursor, place: keyof typeof PLAIN): number | undefined {
  let end = cursor.matchEnd(PLAIN[place], cursor.offset);
  if (end === undefined || end === cursor.offset) return undefined;
  while (cursor.isBlankAt(end - 1)) end--;
  return end;
}

/** Where the quoted scalar at the cursor ends, if one starts there. */
export function quotedEnd(cursor: Cursor): number | undefined {
  return cursor.matchEnd(QUOTED, cursor.offset);
}

/** The text of a quoted scalar whose quotes are at `start` and before `end`. */
export function unquote(text: string, start: number, end: number): string {
  const inner = text.slice(start + 1, end - 1);
  if (text[start] === "'") return (inner.includes("\n") ? foldLines(inner) : inner).replaceAll("''", "'");
  return inner.includes("\\") || inner.includes("\n") ? inner.replace(ESCAPE_OR_BREAKS, unescape) : inner;
}

/** One line break becomes a space; of several, the first is dropped. */
export function foldLines(text: string): string {
  return text.replace(BREAKS, fold);
}

function fold(breaks: string): string {
  return "\n".repeat(breaks.split("\n").length - 2) || " ";
}

function unescape(match: string): string {
  if (!match.startsWith("\\")) return fold(match);
  const simple = ESCAPES[match.charAt(1)];
  if (simple !== undefined) return simple;
  const point = parseInt(match.slice(2), 16);
  if (!(point <= 0x10ffff)) throw new Declined();
  return String.fromCodePoint(point);
}

/** A block scalar's value, and the offsets of its content, or of its header if it has none. */
export interface BlockScalar {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** Reads the `|` or `>` scalar at the cursor, and goes on to the content after it. */
export function readBlockScalar(cursor: Cursor, parentIndent: number): BlockScalar {
  const { text, offset: headerStart } = cursor;
  const headerEnd = cursor.offset = cursor.matchEnd(BLOCK_HEADER, headerStart) ?? headerStart;
  if (!cursor.atLineEnd()) throw new Declined();
  const header = text.slice(headerStart, headerEnd);
  const digit = /\d/.exec(header);
  let indent = digit === null ? Infinity : parentIndent + Number(digit[0]);

  const lines: string[] = [];
  let lineStart = cursor.lineEnd(cursor.offset) + 1;
  let widestBlank = 0;
  let filled = 0;
  let start = headerStart;
  let end = headerEnd;
  while (lineStart < text.length) {
    const content = cursor.afterSpaces(lineStart);
    const lineFeed = cursor.lineEnd(content);
    const lineEnd = cursor.codeAt(lineFeed - 1) === RETURN ? lineFeed - 1 : lineFeed;
    const column = content - lineStart;
    if (content === lineEnd && column <= indent) {
      if (lineFeed === text.length) throw new Declined();
      widestBlank = Math.max(widestBlank, column);
      lines.push("");
    } else {
      if (indent === Infinity && column > parentIndent) indent = column;
      if (column < indent) break;
      if (widestBlank > indent) throw new Declined();
      if (filled === 0) start = content;
      end = lineEnd;
      filled = lines.push(text.slice(lineStart + indent, lineEnd));
    }
    lineStart = lineFeed + 1;
  }
  cursor.seekContent(lineStart);

  const finalBreaks = lines.length - filled + Math.min(filled, 1);
  const kept = header.includes("+") ? finalBreaks : header.includes("-") ? 0 : Math.min(filled, 1);
  lines.length = filled;
  return { value: (header.startsWith("|") ? lines.join("\n") : foldBlock(lines)) + "\n".repeat(kept), start, end };
}

/** Breaks fold only between two lines that are not indented further. */
function foldBlock(lines: readonly string[]): string {
  const pieces: string[] = [];
  let breaks = 0;
  let previousFolds = false;
  for (const line of lines) {
    if (line !== "") {
      const folds = line.charCodeAt(0) !== SPACE && line.charCodeAt(0) !== TAB;
      pieces.push(folds && previousFolds ? "\n".repeat(breaks - 1) || " " : "\n".repeat(breaks), line);
      previousFolds = folds;
      breaks = 0;
    }
    breaks++;
  }
  return pieces.join("");
}
