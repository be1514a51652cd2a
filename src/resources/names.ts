/** Words that make a name an identifier, as in `pet_id` or `cardToken`. */
const ID_WORDS: readonly string[] = ["id", "uuid", "guid", "uid", "token", "sid", "gid"];
const IRREGULAR: ReadonlyMap<string, string> = new Map([
  ["people", "person"],
  ["children", "child"],
  ["indices", "index"],
  ["analyses", "analysis"],
  ["caches", "cache"],
  ["movies", "movie"],
]);

/** The words of a name in lower case, however they are joined: `petId`, `pet_id` and `Pet-ID` are alike. */
export function wordsOf(name: string): string[] {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])/g, " ").toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

/** One spelling for all ways to join a name's words. */
export function plainName(name: string): string {
  return wordsOf(name).join("");
}

/** What one member of a collection is called, as a plain name: `lineitem` for `line_items`. */
export function nounOf(name: string): string {
  const words = wordsOf(name);
  const last = words.pop() ?? "";
  const singular = IRREGULAR.get(last) ??
    last.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh|tus|lias)es$|(?<![su]|si|lia)s$/, "");
  return words.join("") + singular;
}

/** Whether a name ends in a plural. */
export function isPlural(name: string): boolean {
  return nounOf(name) !== plainName(name);
}

/** The nouns that a name may refer to, most exact first: `sourceaccount` and `account` for `source_account_id`. */
export function referredNouns(name: string): string[] {
  const words = wordsOf(name);
  if (!ID_WORDS.includes(words.pop() ?? "")) return [];
  return words.map((_, index) => words.slice(index).join(""));
}

/** Whether a word says that something is an identifier. */
export function isIdWord(word: string): boolean {
  return ID_WORDS.includes(word) || word === "pk" || word === "identifier";
}

/**
 * The property of an item that a name such as a path parameter's stands for beyond doubt: the one of the same name,
 * else what is left of it without the noun (`token` for `card_token`), else, for an id, the item's own identifier.
 */
export function idPropertyOf(properties: readonly string[], noun: string, name = "id"): string | undefined {
  const words = wordsOf(name);
  const last = words.at(-1) ?? "";
  const wanted = [words.join(""), last, noun + last];
  // `{slug}` is not answered by `id`, which would name another item or none.
  if (isIdWord(last) || words.includes("id")) wanted.push("id", `${noun}id`, "uuid");
  return propertiesCalled(properties, wanted)[0];
}

/** The properties that have these plain names, in the order of the names. */
export function propertiesCalled(properties: readonly string[], plainNames: readonly string[]): string[] {
  // Of `id` and `_id` the shorter wins, in whichever order a schema or a value has them.
  const byPlainName = new Map(
    properties.toSorted((a, b) => b.length - a.length).map((name) => [plainName(name), name]),
  );
  return plainNames.flatMap((name) => byPlainName.get(name) ?? []);
}
