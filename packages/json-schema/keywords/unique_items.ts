import { failure, type Keyword } from "../compile/keyword.ts";
import { canonicalJson, hashJson, jsonEqual } from "../json/equal.ts";
import type { Json } from "../json/value.ts";

/** Up to here, comparing every pair is quicker than hashing. */
const FEW_ITEMS = 16;

/** The indexes of the first item that equals an earlier one, and of that earlier one. */
export function firstDuplicate(items: readonly Json[]): [earlier: number, later: number] | undefined {
  if (items.length <= FEW_ITEMS) {
    for (let later = 1; later < items.length; later++) {
      for (let earlier = 0; earlier < later; earlier++) {
        if (jsonEqual(items[earlier], items[later])) return [earlier, later];
      }
    }
    return undefined;
  }
  // A hash rules out most items cheaply. The rest are looked up by their text, so collisions cannot make this quadratic.
  const hashes = Int32Array.from(items, hashJson);
  const sorted = hashes.toSorted();
  const repeated = new Set(sorted.filter((hash, index) => hash === sorted[index + 1]));
  const seen = new Map<string, number>();
  for (const [later, item] of items.entries()) {
    if (!repeated.has(hashes[later] ?? 0)) continue;
    const key = canonicalJson(item);
    const earlier = seen.get(key);
    if (earlier !== undefined) return [earlier, later];
    seen.set(key, later);
  }
  return undefined;
}

/** JSON Schema 2020-12 Validation, section 6.4.3. */
export const uniqueItems: Keyword = {
  name: "uniqueItems",
  compile(at) {
    if (at.value !== true) return undefined;
    const fail = failure(at);
    return { array: (array, report) => firstDuplicate(array) === undefined || fail(array, report) };
  },
};
