import type { Parameter } from "@steadfast/openapi";
import { idPropertyOf, isIdWord, plainName, propertiesCalled, wordsOf } from "./names.ts";
import type { Collection } from "./resources.ts";

/** What a path picks an item by. */
export type KeySort = "id" | "name" | "login" | "slug" | "number";

/** The properties that may hold each sort of key but an id. `name` is last, as beside the others it is for display. */
const PROPERTIES: Readonly<Record<Exclude<KeySort, "id">, readonly string[]>> = {
  name: ["login", "username", "slug", "handle", "name"],
  login: ["login", "username", "handle"],
  slug: ["slug"],
  number: ["number", "index"],
};

const KEY_PROPERTIES = Object.values(PROPERTIES).flat();

const SORTS: ReadonlyMap<string, KeySort> = new Map([
  ["name", "name"],
  ["login", "login"],
  ["username", "login"],
  ["handle", "login"],
  ["slug", "slug"],
  ["number", "number"],
  ["index", "number"],
]);

/** What a path parameter says that it is: by its name, as `{secretname}` does, else by its description. */
export function keySortOf({ name, node }: Parameter, noun: string): KeySort | undefined {
  const plain = plainName(name);
  const [sentence = ""] = (node.child("description").string ?? "").split(/[.\n]\s/, 1);
  const words = [...wordsOf(name).slice(-1), ...plain.startsWith(noun) ? [plain.slice(noun.length)] : []];
  // In "the ID of a phone number", the noun says nothing of the key.
  return [...words, ...wordsOf(sentence)].filter((word) => !noun.endsWith(word))
    .map((word) => isIdWord(word) ? "id" : SORTS.get(word)).find((sort) => sort !== undefined);
}

/** The property that a collection's path parameter names beyond doubt. */
export function namedKeyOf(properties: readonly string[], { noun, idParameter }: Collection): string | undefined {
  return idPropertyOf(properties, noun, idParameter);
}

/** That property, or else the one that the parameter's words point to. */
export function statedKeyOf(properties: readonly string[], collection: Collection): string | undefined {
  const { noun, keySort } = collection;
  const named = namedKeyOf(properties, collection);
  if (named !== undefined || keySort === undefined) return named;
  return keySort === "id" ? idPropertyOf(properties, noun) : propertiesCalled(properties, PROPERTIES[keySort])[0];
}

/** The property of an item that its path most likely holds. Where nothing is stated, `/pets/{pet}` holds the id. */
export function keyPropertyOf(properties: readonly string[], collection: Collection): string | undefined {
  const { noun, idParameter = "id" } = collection;
  const isBareNoun = noun.endsWith(wordsOf(idParameter).at(-1) ?? "");
  return statedKeyOf(properties, collection) ?? (isBareNoun ? idPropertyOf(properties, noun) : undefined);
}

/** Every property that an item's path could hold, the likeliest first. */
export function possibleKeysOf(properties: readonly string[], collection: Collection): string[] {
  const named = namedKeyOf(properties, collection);
  if (named !== undefined) return [named];
  const likeliest = [keyPropertyOf(properties, collection), idPropertyOf(properties, collection.noun)];
  const others = propertiesCalled(properties, KEY_PROPERTIES);
  return [...new Set([...likeliest.filter((name) => name !== undefined), ...others])];
}
