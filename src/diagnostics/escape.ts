/**
 * Controls, line separators, bidi marks and lone surrogates; and the `#` that would complete `##[` or `##vso[`, which
 * CI runners obey wherever it stands in a line.
 */
const UNSAFE_IN_TERMINAL = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=#)#(?=(?:vso)?\[)/gu;
/** A quicker test, which nearly every logged line passes by. */
const UNUSUAL = /[^ -"$-~]/;
const UNSAFE_IN_HEADER = /[^ -~]/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** One UTF-16 unit as JSON would escape it. */
function escapeUnit(unit: string): string {
  return SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text as one line that can neither move the cursor, reorder what is shown, nor command a CI runner. */
export function forTerminal(text: string): string {
  return UNUSUAL.test(text) ? text.replace(UNSAFE_IN_TERMINAL, escapeUnit) : text;
}

/** Text as printable ASCII, which every HTTP client reads alike. */
export function forHeader(text: string): string {
  return text.replace(UNSAFE_IN_HEADER, escapeUnit);
}

/** Serialised JSON that is as safe to print as `forTerminal` text, and still parses to the same value. */
export function forJsonLog(json: string): string {
  return json.replace(UNSAFE_IN_TERMINAL, (unit) => unit === "\n" ? unit : escapeUnit(unit));
}
