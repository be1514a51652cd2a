import { TextFault } from "./sink.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** A text, and what is wrong with its bytes. With a fault, what could not be decoded is U+FFFD. */
export interface Decoded {
  readonly text: string;
  readonly fault?: TextFault;
}

const REPLACEMENT = "\ufffd";
const HELP = "save the file as UTF-8";

/** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A code page is never guessed. */
export function decodeText(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  const isUtf32 = encoding.startsWith("utf-32");
  const text = withoutMark(
    isUtf32 ? decodeUtf32(bytes, encoding === "utf-32le") : new TextDecoder(encoding).decode(bytes),
  );
  if (text.includes("\0")) {
    // Nothing of a binary file is worth quoting.
    if (isBinary(text)) return { text: "", fault: new TextFault(binaryMessage(bytes), { start: 0, end: 0 }) };
    return {
      text,
      fault: new TextFault("the text holds a NUL character", { start: text.indexOf("\0"), help: "remove it" }),
    };
  }
  if (!text.includes(REPLACEMENT)) return { text };
  return { text, fault: encoding === "utf-8" ? findBadByte(bytes, text) : findBadUnit(bytes, text, encoding) };
}

/** Joining files, or converting one twice, leaves more than one mark. */
export function withoutMark(text: string): string {
  return text.startsWith("\ufeff") ? text.replace(/^\ufeff+/, "") : text;
}

/** YAML 1.2, section 5.2: without a mark the first character is ASCII, so its zero bytes tell the encoding. */
function encodingOf([a, b, c, d]: Uint8Array): Encoding {
  if (a === 0 && b === 0) return "utf-32be";
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return "utf-32le";
  if (a === 0 || (a === 0xfe && b === 0xff)) return "utf-16be";
  if (b === 0 || (a === 0xff && b === 0xfe)) return "utf-16le";
  return "utf-8";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  const piece: number[] = [];
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = offset + 4 <= bytes.length ? view.getUint32(offset, littleEndian) : Infinity;
    piece.push(point > 0x10ffff ? 0xfffd : point);
    if (piece.length === 4096) pieces.push(String.fromCodePoint(...piece.splice(0)));
  }
  return pieces.join("") + String.fromCodePoint(...piece);
}

function isBinary(text: string): boolean {
  const sample = [...text.slice(0, 1024)];
  const odd = sample.filter((character) => character < "\t" || character === REPLACEMENT).length;
  return odd > 1 && odd > sample.length / 50;
}

function binaryMessage([a, b]: Uint8Array): string {
  const said = (kind: string): string => `the file is ${kind}, not JSON or YAML`;
  if (a === 0x1f && b === 0x8b) return said("a gzip archive");
  return said(a === 0x50 && b === 0x4b ? "a ZIP archive" : "binary");
}

/** A U+FFFD may also be written in the file, so each is held against the bytes. */
function findBadByte(bytes: Uint8Array, text: string): TextFault | undefined {
  const encoder = new TextEncoder();
  let offset = 0;
  while (bytes[offset] === 0xef && bytes[offset + 1] === 0xbb && bytes[offset + 2] === 0xbf) offset += 3;
  for (let from = 0, start = text.indexOf(REPLACEMENT); start !== -1; start = text.indexOf(REPLACEMENT, start + 1)) {
    offset += encoder.encode(text.slice(from, start)).length;
    from = start;
    if (bytes[offset] === 0xef && bytes[offset + 1] === 0xbf && bytes[offset + 2] === 0xbd) continue;
    const byte = bytes[offset]?.toString(16).toUpperCase();
    const message = `byte 0x${byte} is not UTF-8; the file seems to be in a legacy code page such as Windows-1252`;
    return new TextFault(message, { start, help: HELP });
  }
  return undefined;
}

function findBadUnit(bytes: Uint8Array, text: string, encoding: Encoding): TextFault | undefined {
  const width = encoding.startsWith("utf-32") ? 4 : 2;
  const littleEndian = encoding.endsWith("le");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let written = 0;
  for (let offset = 0; offset + width <= bytes.length; offset += width) {
    if ((width === 4 ? view.getUint32(offset, littleEndian) : view.getUint16(offset, littleEndian)) === 0xfffd) {
      written++;
    }
  }
  if (written === text.split(REPLACEMENT).length - 1) return undefined;
  return new TextFault(`the file is not valid ${encoding.toUpperCase()}`, {
    start: text.indexOf(REPLACEMENT),
    help: HELP,
  });
}
