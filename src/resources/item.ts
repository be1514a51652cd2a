import type { Outline } from "@steadfast/json-schema";
import { takesScalar } from "../contract/decode/coerce.ts";
import { itemsPathOf, wrapperAmong } from "./envelope.ts";
import { keyPropertyOf } from "./keys.ts";
import { idPropertyOf, plainName, wordsOf } from "./names.ts";
import type { Collection, Role } from "./resources.ts";

/** What stands beside an item in its wrapper. */
const WRAPPING = /^(?:(?:status|error)?(?:code|message)s?|msg|status|success|ok|errors?|meta|links|requestid)$/;

/** The property in which a body wraps its one item, if it does. */
export function wrapperOf(body: Outline, noun: string): string | undefined {
  const names = body.propertyNames;
  if (idPropertyOf(names, noun) !== undefined) return undefined;
  const name = wrapperAmong(names, noun);
  if (name !== undefined) return body.member(name).propertyNames.length > 0 ? name : undefined;
  // Under any other name, it is the one thing there that has an identity.
  const [only, ...others] = names.filter((each) => !WRAPPING.test(plainName(each)));
  const isItem = only !== undefined && idPropertyOf(body.member(only).propertyNames, noun) !== undefined;
  return isItem && others.length === 0 ? only : undefined;
}

/** The properties by which an item names the parent that a path parameter picks, as `post_id` does. */
export function propertiesNaming(item: Outline, parameter: string, { noun }: Collection): string[] {
  const words = wordsOf(parameter);
  // A parent's `{id}` or `{name}` is not the child's.
  const names = [`${noun}id`, noun + words.at(-1), noun, ...words.length > 1 ? [words.join("")] : []];
  return item.propertyNames.filter((name) => names.includes(plainName(name)) && takesScalar(item.member(name)));
}

/** Where an answer that is known to be a list holds its items: if the names do not say, in its only array of objects. */
export function listPathOf(answer: Outline, noun: string): string[] | undefined {
  const arrays = answer.propertyNames.filter((name) => answer.member(name).item().propertyNames.length > 0);
  return itemsPathOf(answer, noun) ?? (arrays.length === 1 ? arrays : undefined);
}

/** Where an answer to a create holds several items: only in what has no identity of its own, wrapped or not. */
export function batchPathOf(answer: Outline, collection: Collection): string[] | undefined {
  const path = itemsPathOf(answer, collection.noun);
  let holder = answer;
  for (const name of path ?? []) {
    const ids = [idPropertyOf(holder.propertyNames, collection.noun), keyPropertyOf(holder.propertyNames, collection)];
    if (ids.some((id) => id !== undefined && id !== name)) return undefined;
    holder = holder.member(name);
  }
  return path;
}

/** The property in which each entry of a list wraps its item, as in `[{"pet": {...}}]`, if it does. */
export function entryWrapperOf(entry: Outline, noun: string): string | undefined {
  return entry.propertyNames.length === 1 ? wrapperOf(entry, noun) : undefined;
}

/** The outline of one item in the body of an operation with a role. */
export function itemOutlineIn(body: Outline, role: Role, collection: Collection): Outline | undefined {
  const { noun } = collection;
  const entryAt = (path: readonly string[]): Outline => path.reduce((inner, name) => inner.member(name), body).item();
  const inside = (outer: Outline, wrapper: string | undefined): Outline =>
    wrapper === undefined ? outer : outer.member(wrapper);
  if (role === "list") {
    const path = listPathOf(body, noun);
    return path && inside(entryAt(path), entryWrapperOf(entryAt(path), noun));
  }
  const batchPath = role === "create" ? batchPathOf(body, collection) : undefined;
  return batchPath === undefined ? inside(body, wrapperOf(body, noun)) : entryAt(batchPath);
}
