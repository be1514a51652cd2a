import { getMember, isJsonObject, type Json, type JsonObject, type Outline } from "@steadfast/json-schema";
import { plainName } from "../../../resources/names.ts";

/** What an item's time of making is called. */
export const CREATED_NAMES: readonly string[] = ["createdat", "created", "createdon", "createtime", "datecreated"];
const FIELD_HOLDERS = ["attributes", "properties", "fields"];

/** The properties that lead to what some words name: `account_id` may be `accountId`, or `id` in `account`. */
function pathNamed(outline: Outline, words: readonly string[]): string[] | undefined {
  const object = outline.declares("array") ? outline.item() : outline;
  for (let length = words.length; length > 0; length--) {
    const wanted = words.slice(0, length).join("");
    const name = object.propertyNames.find((each) => plainName(each) === wanted);
    if (name === undefined) continue;
    const rest = length === words.length ? [] : pathNamed(object.member(name), words.slice(length));
    if (rest !== undefined) return [name, ...rest];
  }
  return undefined;
}

/** The same for an item, whose fields may stand one level down, as in JSON:API. */
export function fieldNamed(item: Outline, words: readonly string[]): string[] | undefined {
  const [inner] = FIELD_HOLDERS.flatMap((holder) => {
    const rest = pathNamed(item.member(holder), words);
    return rest === undefined ? [] : [[holder, ...rest]];
  });
  return pathNamed(item, words) ?? inner;
}

/** The values at a path, through any lists on the way. */
export function valuesAt(item: JsonObject, path: readonly string[]): Json[] {
  return path.reduce<Json[]>(
    (values, name) => values.flatMap((value) => (isJsonObject(value) ? getMember(value, name) : undefined) ?? []),
    [item],
  );
}

/** Orders numbers and times by their value, even where one is written as text, and anything else as text. */
export function compareValues(a: Json, b: Json): number {
  const [x, y] = [magnitudeOf(a), magnitudeOf(b)];
  const [left, right] = x === undefined || y === undefined ? [String(a), String(b)] : [x, y];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** A time counts as its seconds since 1970. */
function magnitudeOf(value: Json): number | bigint | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value !== "string") return undefined;
  const number = /^\d{4}-\d\d-\d\d/.test(value) ? Date.parse(value) / 1000 : /^-?\d/.test(value) ? Number(value) : NaN;
  return Number.isNaN(number) ? undefined : number;
}
