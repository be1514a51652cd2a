const ESCAPE_RUN = /(?:%[0-9A-Fa-f]{2})+/g;
const BROKEN_ESCAPE = /%(?![0-9A-Fa-f]{2})/;
const PERCENT = 0x25;
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Undoes percent-encoding and never fails: a broken escape stays as it is, and bad UTF-8 becomes U+FFFD. */
export function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  const bytes = encoder.encode(text);
  let length = 0;
  for (let offset = 0; offset < bytes.length; offset++) {
    const byte = bytes[offset] ?? 0;
    const escaped = byte === PERCENT ? hexValue(bytes[offset + 1]) * 16 + hexValue(bytes[offset + 2]) : NaN;
    bytes[length++] = Number.isNaN(escaped) ? byte : escaped;
    if (!Number.isNaN(escaped)) offset += 2;
  }
  return decoder.decode(bytes.subarray(0, length));
}

/** The value of a hex digit, or `NaN`. */
function hexValue(byte = 0): number {
  return Number.parseInt(String.fromCharCode(byte), 16);
}

/** The same for a query or a form, where `+` is a space. */
export function formDecode(text: string): string {
  return percentDecode(text.includes("+") ? text.replaceAll("+", " ") : text);
}

/** Whether a `%` is not followed by two hex digits. */
export function hasBrokenEscape(text: string): boolean {
  return text.includes("%") && BROKEN_ESCAPE.test(text);
}

/**
 * One spelling for a path segment, so that `caf%C3%A9` equals `café`. Escaped delimiters stay escaped, because `%3A`
 * is data where `:` is syntax; so does `%25`, which keeps a second decoding safe.
 */
export function normalizeSegment(segment: string): string {
  if (!segment.includes("%")) return segment;
  return segment.replace(ESCAPE_RUN, (run) => percentDecode(run).replace(/[%/:,;=]/g, encodeURIComponent));
}

/** Percent-encodes all but unreserved characters. A lone surrogate, which UTF-8 cannot hold, becomes U+FFFD. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}
