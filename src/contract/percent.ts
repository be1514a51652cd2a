const ESCAPE_RUN = /(?:%[0-9A-Fa-f]{2})+/g;
const BROKEN_ESCAPE = /%(?![0-9A-Fa-f]{2})/;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

function decodeRun(run: string): string {
  const bytes = new Uint8Array(run.length / 3);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = Number.parseInt(run.slice(index * 3 + 1, index * 3 + 3), 16);
  }
  return utf8.decode(bytes);
}

/** Undoes percent-encoding and never fails: a broken escape stays as it is, and bad UTF-8 becomes U+FFFD. */
export function percentDecode(text: string): string {
  return text.includes("%") ? text.replace(ESCAPE_RUN, decodeRun) : text;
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
  return segment.replace(ESCAPE_RUN, (run) => decodeRun(run).replace(/[%/:,;=]/g, encodeURIComponent));
}

/** Percent-encodes all but unreserved characters. A lone surrogate, which UTF-8 cannot hold, becomes U+FFFD. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}
