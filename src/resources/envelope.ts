import { isJsonObject, type Json, type Outline, outlineOf, type SchemaEngine } from "@steadfast/json-schema";
import type { MediaType, Operation } from "@steadfast/openapi";
import { kindOf } from "../contract/media_type.ts";
import { nounOf, plainName } from "./names.ts";

/** What envelopes call their content. */
const CONTENT_NAMES =
  /^(?:data|items?|results?|records|values?|objects|entries|content|list|elements|embedded|rows|payload|edges|hits)$/;
/** Arrays that stand beside the content. */
const ASIDES = /^(?:errors|warnings|messages|links|included|facets|sort)$/;
const DEEPEST_ENVELOPE = 2;

/** What the search for items needs to know of a schema or a value, so that one search serves both. */
interface Shape {
  readonly isArray: boolean;
  readonly names: readonly string[];
  member(name: string): Shape;
}

function shapeOfSchema(outline: Outline): Shape {
  return {
    isArray: outline.declares("array") || outline.keyword("items") !== undefined,
    names: outline.propertyNames,
    member: (name) => shapeOfSchema(outline.member(name)),
  };
}

function shapeOfValue(value: Json | undefined): Shape {
  const object = isJsonObject(value) ? value : {};
  return { isArray: Array.isArray(value), names: Object.keys(object), member: (name) => shapeOfValue(object[name]) };
}

function findItems(shape: Shape, noun: string, depth = 0): string[] | undefined {
  if (shape.isArray) return [];
  if (depth === DEEPEST_ENVELOPE) return undefined;
  const named = shape.names.filter((name) => nounOf(name) === noun);
  for (const name of [...named, ...shape.names.filter((name) => CONTENT_NAMES.test(plainName(name)))]) {
    const rest = findItems(shape.member(name), noun, depth + 1);
    if (rest !== undefined) return [name, ...rest];
  }
  // A lone array under another name is the content only of what has little else, and no identity of its own.
  const arrays = shape.names.filter((name) => shape.member(name).isArray && !ASIDES.test(name));
  const others = shape.names.filter((name) => !arrays.includes(name) && !ASIDES.test(name));
  const isPaging = (name: string): boolean =>
    /count|total|pag|next|prev|cursor|more|limit|offset|meta|size/i.test(name);
  return arrays.length === 1 && others.every(isPaging) ? arrays : undefined;
}

/** The property names that lead to a list's items: none for a bare array, `undefined` for what is no list. */
export function itemsPathOf(outline: Outline, noun: string): string[] | undefined {
  return findItems(shapeOfSchema(outline), noun);
}

/** The same for an answer that is known to be a list, whatever its schema says: else its only array of objects. */
export function itemsPathIn(value: Json, noun: string): string[] | undefined {
  const object = isJsonObject(value) ? value : {};
  const arrays = Object.entries(object)
    .filter(([name, member]) => Array.isArray(member) && isJsonObject(member[0]) && !ASIDES.test(name));
  return findItems(shapeOfValue(value), noun) ?? (arrays.length === 1 ? arrays.map(([name]) => name) : undefined);
}

/** The property in which an answer wraps one item, as `{"data": {...}}` and `{"pet": {...}}` do. */
export function wrapperAmong(properties: readonly string[], noun: string): string | undefined {
  return properties.find((name) => plainName(name) === noun) ??
    properties.find((name) => /^(?:data|item|result)$/i.test(name));
}

/** The content of an operation's first success that has any, JSON before other types. */
function successContentOf({ responses }: Operation): MediaType | undefined {
  const successes = responses.filter(({ status }) => status.startsWith("2"));
  const content = (successes.length > 0 ? successes : responses.filter(({ status }) => status === "default"))
    .flatMap((response) => response.content);
  return content.find(({ name }) => kindOf(name) === "json") ?? content[0];
}

/** The outline of that content. */
export function successOutlineOf(engine: SchemaEngine, operation: Operation): Outline {
  return outlineOf(engine, successContentOf(operation)?.schema);
}
