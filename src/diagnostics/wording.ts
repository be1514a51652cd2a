const LONGEST_QUOTE = 120;

/** Text from a message, cut to a length that a header or a log line can carry. */
export function clip(text: string): string {
  return text.length <= LONGEST_QUOTE ? text : `${text.slice(0, LONGEST_QUOTE).toWellFormed()}...`;
}

/** Names in backticks, as a short list. */
export function quoteList(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map((name) => `\`${clip(name)}\``).join(", ");
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** A number with its noun: `1 error`, `2 errors`. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A name as flags and settings spell it: `body-bytes` for `bodyBytes`. */
export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
