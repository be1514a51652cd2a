import { isNumeric } from "../../json/number.ts";
import type { JsonNode } from "../../json/node.ts";
import { getMember, isJsonObject, type Json, type JsonObject } from "../../json/value.ts";
import { countsOf } from "../merge/counts.ts";
import { boundOf } from "../merge/number_range.ts";
import { type Shape, shapeOf } from "../merge/shape.ts";
import { allowedTypes, listings, TYPES, unions } from "../merge/types.ts";

/**
 * Schemas that steer away from `excluded`, each by breaking one of its keywords, given a value that matches it. The
 * least disruptive come first. Each stands at the place of the keyword that it negates, so references still resolve.
 */
export function* waysToAvoid(own: Shape, excluded: JsonNode, value: Json): Generator<JsonNode> {
  const shape = shapeOf(own.engine, [excluded]);
  if (isJsonObject(value)) yield* objectsOutside(own, shape, value);
  else if (Array.isArray(value)) yield* arraysOutside(shape, value);
  else if (typeof value === "string") yield* countsOutside(shape, "Length", "string");
  else if (isNumeric(value)) yield* numbersOutside(shape);
  yield* shape.uses("not");
  for (const union of unions(shape)) {
    const variants = union.items().map((variant) => variant.value ?? true);
    yield union.withValue({ allOf: variants.map((variant) => ({ not: variant })) });
    if (union.key === "oneOf") yield union.withValue({ allOf: variants.slice(0, 2) });
  }
  for (const condition of shape.uses("if")) {
    const [test = true, then = true, otherwise = true] = ["if", "then", "else"]
      .map((keyword) => condition.parent?.child(keyword).value);
    yield condition.withValue({ allOf: [test], not: then });
    yield condition.withValue({ allOf: [{ not: test }, { not: otherwise }] });
  }
  const types = allowedTypes(shape);
  const others = TYPES.filter((type) => !types?.includes(type));
  if (types !== undefined && others.length > 0) yield excluded.withValue({ type: others });
}

/** A schema under which an object lacks a property. */
export function without(at: JsonNode, name: string): JsonNode {
  return at.withValue({ properties: { [name]: false } });
}

function* objectsOutside(own: Shape, excluded: Shape, value: JsonObject): Generator<JsonNode> {
  for (const use of excluded.uses("required")) {
    for (const name of use.strings) if (!own.required.has(name)) yield without(use, name);
  }
  const closing = excluded.uses("additionalProperties")[0];
  const foreign = closing && [...own.declared].filter((name) => !excluded.declared.has(name));
  for (const name of foreign ?? []) yield* unlike(excluded, name);
  const isPresent = (name: string): boolean => getMember(value, name) !== undefined;
  const isListed = (name: string): boolean => listings(excluded.member(name)).length > 0;
  const rank = (name: string): number => (isListed(name) ? 0 : 2) + (isPresent(name) ? 1 : 0);
  for (const name of [...excluded.declared].sort((a, b) => rank(a) - rank(b))) {
    // A property that both describe with one schema cannot tell them apart.
    if (!own.member(name).equals(excluded.member(name))) yield* unlike(excluded, name);
  }
  yield* countsOutside(excluded, "Properties", "object");
  if (closing !== undefined) yield* unlike(excluded, "extra");
  for (const needs of excluded.uses("dependentRequired").flatMap((use) => use.members())) {
    for (const name of needs.strings) yield needs.withValue({ required: [needs.key], properties: { [name]: false } });
  }
}

function* unlike(excluded: Shape, name: string): Generator<JsonNode> {
  for (const schema of excluded.member(name).roots) {
    yield schema.withValue({ required: [name], properties: { [name]: { not: schema.value ?? true } } });
  }
}

function* arraysOutside(excluded: Shape, value: readonly Json[]): Generator<JsonNode> {
  yield* countsOutside(excluded, "Items", "array");
  for (const contains of excluded.uses("contains")) {
    yield contains.withValue({ items: { not: contains.value ?? true } });
  }
  for (let index = 0; index <= excluded.tupleLength; index++) {
    for (const schema of excluded.item(index).roots) {
      const prefixItems = [...Array<Json>(index).fill(true), { not: schema.value ?? true }];
      yield schema.withValue({ minItems: index + 1, prefixItems });
    }
  }
  const [unique, first] = [excluded.uses("uniqueItems")[0], value[0]];
  if (unique !== undefined && first !== undefined) yield unique.withValue({ minItems: 2, items: { enum: [first] } });
}

function* countsOutside(excluded: Shape, what: "Length" | "Items" | "Properties", type: string): Generator<JsonNode> {
  const { min, max, minAt, maxAt } = countsOf(excluded, what);
  if (maxAt !== undefined && max < LONGEST_DETOUR) yield maxAt.withValue({ type, [`min${what}`]: max + 1 });
  if (minAt !== undefined) yield minAt.withValue({ type, [`max${what}`]: min - 1 });
}

/** Exceeding a larger maximum than this is not worth the size of the value. */
const LONGEST_DETOUR = 300;

function* numbersOutside(excluded: Shape): Generator<JsonNode> {
  const [lower, upper] = [boundOf(excluded, "minimum"), boundOf(excluded, "maximum")];
  if (upper) yield upper.at.withValue({ minimum: upper.value, exclusiveMinimum: !upper.exclusive });
  if (lower) yield lower.at.withValue({ maximum: lower.value, exclusiveMaximum: !lower.exclusive });
}
