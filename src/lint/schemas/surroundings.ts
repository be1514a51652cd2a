import {
  appendTo,
  isJsonObject,
  isRepeat,
  type Json,
  type JsonNode,
  type JsonObject,
  type Outline,
  outlineOf,
} from "@steadfast/json-schema";
import { type Spec, walk } from "@steadfast/openapi";

/** The way from a value to one inside it: a property's name, or `null` for any item of an array. */
type Step = string | null;

/** A schema that refines part of another spells out the way to that part, and such ways are short. */
const LONGEST_WAY = 6;

const COMPOSING = ["allOf", "if", "not", "dependentSchemas", "dependencies", "contains", "prefixItems"];
const DEFINING = ["properties", "patternProperties", "additionalProperties", "items"];

const referrersBySpec = new WeakMap<Spec, Map<JsonObject, JsonNode[]>>();

/**
 * Outlines of the value that a schema describes: from the schema itself, then from each schema that holds it or refers
 * to it. A mere `required` may well rely on a sibling in `allOf`, or on the schema that it is mixed into.
 */
export function* outlinesAround(spec: Spec, schema: JsonNode): Generator<Outline> {
  const seen = new Set<Json | undefined>();
  const queue: { node: JsonNode; way: readonly Step[]; isAway: boolean }[] = [{ node: schema, way: [], isAway: false }];
  for (const { node, way, isAway } of queue) {
    if (!isJsonObject(node.value) || isRepeat(seen, node.value)) continue;
    // Without other schemas beside it, the way from a holder only leads back to where it started.
    const condition = node.child("if");
    const views = node === schema || isComposed(node.value, isAway)
      ? [node, ...condition.exists ? [condition] : []]
      : [];
    for (const view of views) {
      yield way.reduce(
        (outer, step) => step === null ? outer.item() : outer.member(step),
        outlineOf(spec.schemas, view),
      );
    }
    const holder = holderOf(node);
    if (holder !== undefined && way.length < LONGEST_WAY) {
      queue.push({ node: holder.schema, way: holder.step === undefined ? way : [holder.step, ...way], isAway });
    } else if (holder === undefined || way.length === 0) {
      for (const referrer of referrersOf(spec).get(node.value) ?? []) queue.push({ node: referrer, way, isAway: true });
    }
  }
}

/** `isAway` says that a reference lies between. A named variant does not lean on the other variants of a union. */
function isComposed(keywords: JsonObject, isAway: boolean): boolean {
  if (keywords.$ref !== undefined) return Object.keys(keywords).length > 1;
  const has = (name: string): boolean => keywords[name] !== undefined;
  return COMPOSING.some(has) || ((has("oneOf") || has("anyOf")) && (!isAway || DEFINING.some(has)));
}

/** The schema that this one is written in, with the step between their values unless they describe the same one. */
export function holderOf(schema: JsonNode): { schema: JsonNode; keyword: string; step?: Step } | undefined {
  const { parent, key } = schema;
  const grandparent = parent?.parent;
  if (parent === undefined) return undefined;
  if (grandparent !== undefined) {
    const keyword = parent.key;
    if (keyword === "properties" && !isPropertyMap(grandparent)) return { schema: grandparent, keyword, step: key };
    if (keyword === "prefixItems" && Array.isArray(parent.value)) return { schema: grandparent, keyword, step: null };
    const isMember = Array.isArray(parent.value) && ["allOf", "oneOf", "anyOf"].includes(keyword);
    if (isMember || keyword === "dependentSchemas" || keyword === "dependencies") {
      return { schema: grandparent, keyword };
    }
    if (["schemas", "definitions", "$defs"].includes(keyword) && !isPropertyMap(grandparent)) return undefined;
  }
  if (key === "items" || key === "contains") return { schema: parent, keyword: key, step: null };
  if (key === "additionalProperties") return { schema: parent, keyword: key, step: "" };
  return ["not", "if", "then", "else"].includes(key) ? { schema: parent, keyword: key } : undefined;
}

/** The schemas that this one is written in and that describe the same value, from the inside out. */
export function* enclosingSchemas(schema: JsonNode): Iterable<JsonNode> {
  let holder = holderOf(schema);
  for (; holder !== undefined && holder.step === undefined; holder = holderOf(holder.schema)) yield holder.schema;
}

/** Tells the keyword `properties` from a property of that name: in a run of them, they take turns. */
function isPropertyMap(node: JsonNode): boolean {
  let isMap = false;
  for (let above: JsonNode | undefined = node; above?.key === "properties"; above = above.parent) isMap = !isMap;
  return isMap;
}

/** Whether a schema stands in a `not`, where it says what a value must not be. */
export function isNegated(schema: JsonNode): boolean {
  for (let holder = holderOf(schema); holder !== undefined; holder = holderOf(holder.schema)) {
    if (holder.keyword === "not") return true;
  }
  return false;
}

/** Takes all of a spec's references from a walk that has met them anyway, which spares `outlinesAround` its own. */
export function indexReferences(spec: Spec, references: readonly JsonNode[]): Map<JsonObject, JsonNode[]> {
  const referrers = new Map<JsonObject, JsonNode[]>();
  for (const from of references) {
    const target = spec.schemas.target(from)?.value;
    if (!isJsonObject(target)) continue;
    appendTo(referrers, target, from);
  }
  referrersBySpec.set(spec, referrers);
  return referrers;
}

function referrersOf(spec: Spec): Map<JsonObject, JsonNode[]> {
  const known = referrersBySpec.get(spec);
  if (known !== undefined) return known;
  const references: JsonNode[] = [];
  const resolve = (from: JsonNode): JsonNode | undefined => {
    references.push(from);
    return spec.schemas.target(from);
  };
  walk(spec.root, { version: spec.version, resolve });
  return indexReferences(spec, references);
}
