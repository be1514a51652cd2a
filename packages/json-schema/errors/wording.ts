const LISTED_AT_MOST = 8;
const NAME_LENGTH = 100;

/** "a, b or c"; a long list ends in "or 12 more". */
export function listOf(phrases: readonly string[], conjunction: "and" | "or"): string {
  const shown = phrases.length > LISTED_AT_MOST
    ? [...phrases.slice(0, LISTED_AT_MOST - 1), `${phrases.length - LISTED_AT_MOST + 1} more`]
    : phrases;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** A name from a schema or a value, in backticks and of bounded length. */
export function quoteName(name: string): string {
  return `\`${name.length > NAME_LENGTH ? `${name.slice(0, NAME_LENGTH).toWellFormed()}…` : name}\``;
}

/** "a string", "an array", "null". */
export function typeWithArticle(type: string): string {
  if (type === "null") return type;
  return `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
}
