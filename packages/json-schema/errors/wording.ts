const LISTED_AT_MOST = 8;
const NAME_LENGTH = 100;

/** "a, b or c"; a long list ends in "or 12 more". Only the items that are shown are worded. */
export function listOf<Item>(
  items: readonly Item[],
  conjunction: "and" | "or",
  word: (item: Item) => string = String,
): string {
  const shown = items.slice(0, items.length > LISTED_AT_MOST ? LISTED_AT_MOST - 1 : undefined).map((item) =>
    word(item)
  );
  if (shown.length < items.length) shown.push(`${items.length - shown.length} more`);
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
