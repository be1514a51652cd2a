import { getMember, isJsonObject, type Json, type JsonObject, type Outline } from "@steadfast/json-schema";
import { serializeScalar } from "../../../contract/serialize.ts";
import { propertiesNaming } from "../../../resources/item.ts";
import { nounOf, plainName, wordsOf } from "../../../resources/names.ts";
import type { Kind } from "../kind.ts";
import type { Variable } from "../model.ts";
import { compareValues, CREATED_NAMES, fieldNamed, valuesAt } from "./fields.ts";
import type { Field } from "./query.ts";

type Test = (found: readonly Json[], wanted: Json) => boolean;

/** Many specs declare a list such as `ids=1,2` as a string. */
const isAmong: Test = (found, wanted) =>
  [wanted, typeof wanted === "string" ? wanted.split(",") : []].flat()
    .some((one) => found.some((value) => matches(value, one)));
const ordered = (accepts: (order: number) => boolean): Test => (found, wanted) =>
  found.some((value) => value !== null && typeof value !== "object" && accepts(compareValues(value, wanted)));
const inText = (accepts: (text: string, part: string) => boolean): Test => (found, wanted) =>
  found.some((value) =>
    typeof value === "string" && accepts(value.toLowerCase(), serializeScalar(wanted).toLowerCase())
  );
const contains = inText((text, part) => text.includes(part));

/** The words that may stand before or after a field's name, longest first, and whether they alone mean a time. */
const OPERATORS: readonly (readonly [words: string, test: Test, isAboutTime: boolean])[] = [
  ["on_or_after|gte|ge|min|from|since|begin|start", ordered((order) => order >= 0), true],
  ["on_or_before|lte|le|max|to|until|end", ordered((order) => order <= 0), true],
  ["gt|after", ordered((order) => order > 0), true],
  ["lt|before", ordered((order) => order < 0), true],
  ["not_in|not_eq|neq|nin|ne|not", (found, wanted) => !isAmong(found, wanted), false],
  ["in|eq|is|exact", isAmong, false],
  ["i?contains|i?like", contains, false],
  ["i?starts_?with|prefix", inText((text, part) => text.startsWith(part)), false],
  ["i?ends_?with|suffix", inText((text, part) => text.endsWith(part)), false],
  ["iexact", inText((text, part) => text === part), false],
];
const AFFIXED = OPERATORS.map(([words, test, isAboutTime]) => ({
  pattern: new RegExp(`^(?:(.+?)_(?:${words})|(?:${words})_(.+)|(?:${words}))$`),
  test,
  isAboutTime,
}));
const SEARCH = /^(?:q|query|search|search_(?:term|text|query)|keywords?)$/;

/** What a parameter asks of an item. One whose name says nothing about the item's properties asks nothing. */
export function filterOf(field: Field, kind: Kind): ((item: JsonObject) => boolean) | undefined {
  const { value: wanted = null } = field;
  const name = field.name.replace(/^(?:filters?|where)(?:_by)?_/, "");
  const by = (path: readonly string[], test: Test) => (item: JsonObject): boolean => test(valuesAt(item, path), wanted);
  if (wanted === "" || wanted === null) return undefined;
  if (/^(?:filters?|where)$/.test(name)) return isJsonObject(wanted) ? (item) => matches(item, wanted) : undefined;

  const path = pathOf(name, kind);
  if (path !== undefined) {
    const member = path.reduce((outline, step) => outline.member(step), kind.outline);
    return narrows(member, wanted) ? by(path, isAmong) : undefined;
  }
  for (const { pattern, test, isAboutTime } of AFFIXED) {
    const match = pattern.exec(name);
    if (match === null) continue;
    const subject = match[1] ?? match[2] ?? "";
    const isMoment = typeof wanted === "string" ? /^\d{4}-\d\d/.test(wanted) : Number(wanted) > 1e9;
    const meansCreation = isAboutTime && isMoment && /^(?:|date|time|created|creation)$/.test(subject);
    const names = [subject, `${subject}_at`, ...meansCreation ? CREATED_NAMES : []];
    const found = names.map((each) => pathOf(each, kind)).find((each) => each !== undefined);
    if (found !== undefined) return by(found, test);
  }
  if (SEARCH.test(name)) {
    return (item) =>
      contains(Object.values(item).flatMap((value) => isJsonObject(value) ? Object.values(value) : value), wanted);
  }
  if (kind.outline.propertyNames.length > 0) return undefined;
  // With no schema to ask, each item says for itself whether it has such a member.
  return (item) => !Object.hasOwn(item, field.wireName) || by([field.wireName], isAmong)(item);
}

/** Picks the items that name a parent, if they have a field for it. */
export function childrenOf(
  { name, id, collection }: Variable,
  kind: Kind,
): ((item: JsonObject) => boolean) | undefined {
  const naming = propertiesNaming(kind.outline, name, collection);
  return naming.length === 0 ? undefined : (item) => naming.some((each) => matches(getMember(item, each), id));
}

/** Besides the name itself: `ids` for `id`, `tag` for `tags`, and `project_name` for a project's `name`. */
function pathOf(name: string, { outline, collection, idProperty }: Kind): string[] | undefined {
  const words = wordsOf(name);
  if (words.length === 0) return undefined;
  const singular = [...words.slice(0, -1), nounOf(words.at(-1) ?? "")];
  const own = singular.join("").startsWith(collection.noun) ? [singular.join("").slice(collection.noun.length)] : [];
  const listed = outline.propertyNames.find((each) => nounOf(each) === plainName(name));
  return fieldNamed(outline, words) ?? fieldNamed(outline, singular) ?? (listed === undefined ? undefined : [listed]) ??
    fieldNamed(outline, own) ?? (singular.join("") === "id" && idProperty !== undefined ? [idProperty] : undefined);
}

/** `state=all` is no state, and `balances=true` asks to be shown the balances. */
function narrows(member: Outline, wanted: Json): boolean {
  if (typeof wanted === "boolean") return member.allows("boolean");
  return !/^(?:all|any|\*)$/i.test(serializeScalar(wanted)) || member.enumValues.includes(wanted);
}

/** An object is asked for by some of its members, or by what it is called. */
function matches(found: Json | undefined, wanted: Json): boolean {
  if (isJsonObject(wanted)) {
    return Object.entries(wanted).every(([key, value]) => {
      if (isJsonObject(found)) return matches(getMember(found, key), value);
      const operator = AFFIXED.find(({ pattern }) => pattern.exec(key)?.slice(1).every((part) => part === undefined));
      return found !== undefined && operator !== undefined && operator.test([found], value);
    });
  }
  if (isJsonObject(found)) return matches(found.id, wanted) || matches(found.name, wanted);
  return found !== undefined && serializeScalar(found) === serializeScalar(wanted);
}
