import { isRepeat } from "../../collections.ts";
import type { Direction } from "../../dialects.ts";
import type { SchemaEngine } from "../../engine.ts";
import { canonicalJson } from "../../json/equal.ts";
import type { JsonNode } from "../../json/node.ts";
import { previewJson } from "../../json/stringify.ts";
import { isJsonObject, type Json, type JsonType, jsonTypeOf } from "../../json/value.ts";
import { perObject } from "../../memo.ts";
import { type Counts, countsOf, matchesWanted } from "./counts.ts";
import { boundOf, isEmpty, multiplesBetween, stepOf } from "./number_range.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { allowedTypes, listings, typesNamed, unions } from "./types.ts";

/** Proof that no value fits a schema. */
export interface Contradiction {
  /** Why, as a clause: "`minimum` 9 is above `maximum` 1". */
  readonly message: string;
  /** The keyword that cannot be met, or the schema if it is `false`. */
  readonly at: JsonNode;
  /** The keywords that it conflicts with. */
  readonly related: JsonNode[];
}

type Finding = Contradiction | undefined;

/** How many properties, items or variants deep a proof may go. */
const PROOF_DEPTH = 2;

/** Every fault of every bad request asks about the same few schemas. */
const proofsOf = perObject((_shape: Shape) => new Map<Direction | undefined, Finding>());

/**
 * Proves that no value fits a schema, across `allOf` and `$ref`. Finding nothing does not mean that a value exists.
 * A property or item that is impossible on its own is left to a call for its own schema. Without a direction, the
 * proof holds for requests and for responses.
 */
export function findContradiction(engine: SchemaEngine, schema: JsonNode, direction?: Direction): Finding {
  const shape = shapeOf(engine, [schema]);
  const known = proofsOf(shape);
  if (!known.has(direction)) known.set(direction, contradictionIn(shape, direction));
  return known.get(direction);
}

/** Proves for each property that several parts of a schema describe that no value of it fits them all. */
export function findPropertyClashes(engine: SchemaEngine, schema: JsonNode): Map<string, Contradiction> {
  const shape = shapeOf(engine, [schema]);
  const names = shape.uses("properties").flatMap(({ value }) => isJsonObject(value) ? Object.keys(value) : []);
  const seen = new Set<string>();
  const clashes = new Map<string, Contradiction>();
  for (const name of new Set(names.filter((name) => isRepeat(seen, name)))) {
    const clash = inMerged(shape.member(name), undefined, PROOF_DEPTH);
    if (clash !== undefined) clashes.set(name, clash);
  }
  return clashes;
}

/** The same proof for schemas that are already merged. */
export function contradictionIn(shape: Shape, direction: Direction | undefined, depth = PROOF_DEPTH): Finding {
  if (shape.refusal !== undefined) return conflict("the schema is `false`", shape.refusal);
  const found = inNegations(shape, direction) ?? inTypes(shape, direction, depth) ?? inListings(shape, direction) ??
    inUnions(shape, direction, depth);
  // `nullable` is the validator's to judge, and null escapes every keyword that is about another type.
  return found === undefined || shape.accepts(null, direction) ? undefined : found;
}

function conflict(message: string, at: JsonNode, ...related: (JsonNode | undefined)[]): Contradiction {
  return { message, at, related: related.filter((node) => node !== undefined) };
}

function quote(use: JsonNode): string {
  return `\`${use.key}\` ${previewJson(use.value ?? null)}`;
}

function inNegations(shape: Shape, direction: Direction | undefined): Finding {
  const total = shape.uses("not").find(({ value }) =>
    value === true || (isJsonObject(value) && Object.keys(value).length === 0)
  );
  if (total !== undefined) return conflict("`not` excludes every value", total);
  for (const negation of shape.uses("not")) {
    const [only, ...others] = negation.members();
    if (only !== undefined && others.length === 0 && isImplied(only, shape, direction)) {
      return conflict(`\`not\` excludes ${quote(only)}, which every value meets`, negation, ...shape.uses(only.key));
    }
  }
  return undefined;
}

/** Whether every value of a shape meets a `type` or a `required`. */
function isImplied(keyword: JsonNode, shape: Shape, direction: Direction | undefined): boolean {
  if (keyword.key === "type") {
    const named = typesNamed(keyword);
    return allowedTypes(shape)?.every((type) => named?.includes(type)) ?? false;
  }
  const isDemanded = (name: string): boolean =>
    shape.required.has(name) && !mayBeLeftOut(shape.member(name), direction);
  return keyword.key === "required" && keyword.strings.length > 0 && keyword.strings.every(isDemanded);
}

function mayBeLeftOut(member: Shape, direction: Direction | undefined): boolean {
  return direction === undefined ? member.says("readOnly") || member.says("writeOnly") : member.isHidden(direction);
}

function inTypes(shape: Shape, direction: Direction | undefined, depth: number): Finding {
  const types = allowedTypes(shape);
  const [first, ...others] = shape.uses("type").filter(typesNamed);
  if (types === undefined || first === undefined) return undefined;
  if (types.length === 0) {
    const named = new Set([first, ...others].map(quote));
    return conflict(`no value has both ${[...named].join(" and ")}`, first, ...others);
  }
  let found: Finding;
  for (const type of types) {
    const finding = inType(shape, type, direction, depth);
    if (finding === undefined) return undefined;
    found ??= finding;
  }
  return found;
}

function inType(shape: Shape, type: JsonType, direction: Direction | undefined, depth: number): Finding {
  switch (type) {
    case "integer":
    case "number":
      return inNumbers(shape, type === "integer");
    case "string":
      return inCounts(countsOf(shape, "Length"));
    case "array":
      return inArrays(shape, direction, depth);
    case "object":
      return inObjects(shape, direction, depth);
    default:
      return undefined;
  }
}

function inCounts({ min, max, minAt, maxAt }: Counts): Finding {
  return min > max && minAt && maxAt ? conflict(`${quote(minAt)} is above ${quote(maxAt)}`, minAt, maxAt) : undefined;
}

function inNumbers(shape: Shape, integer: boolean): Finding {
  const [lower, upper] = [boundOf(shape, "minimum"), boundOf(shape, "maximum")];
  if (lower === undefined || upper === undefined) return undefined;
  if (lower.value > upper.value) return conflict(`${quote(lower.at)} is above ${quote(upper.at)}`, lower.at, upper.at);
  const step = stepOf(shape, integer);
  const isPoint = lower.value >= upper.value;
  const hasNone = step
    ? isEmpty(multiplesBetween(step, lower, upper))
    : isPoint && (lower.exclusive || upper.exclusive);
  if (!hasNone || (isPoint && shape.accepts(lower.value, undefined))) return undefined;
  const divisors = shape.uses("multipleOf");
  const kind = [integer ? "integer" : "number", ...divisors.map((use) => `with ${quote(use)}`)].join(" ");
  const [from, to] = [lower, upper].map(({ at, exclusive }) =>
    exclusive && !at.key.startsWith("exclusive") ? `exclusive ${quote(at)}` : quote(at)
  );
  return conflict(`no ${kind} lies between ${from} and ${to}`, lower.at, upper.at, ...divisors);
}

function inListings(shape: Shape, direction: Direction | undefined): Finding {
  const [first, ...others] = listings(shape);
  if (first === undefined) return undefined;
  const empty = [first, ...others].find(({ values }) => values.length === 0);
  if (empty !== undefined) return conflict("`enum` lists no value", empty.at);
  // Sparing the usual enum a validator keeps a pass over a whole spec cheap.
  if (others.length === 0 && isPlainListing(shape, first.values)) return undefined;
  let obstacle: JsonNode | undefined;
  for (const value of first.values) {
    // Whether `format` asserts is a setting, so it proves nothing.
    const error = shape.roots.flatMap((root) => shape.engine.compile(root, direction).explain(value))
      .find(({ keyword }) => keyword !== "format");
    if (error === undefined) return undefined;
    obstacle ??= error.at;
  }
  const subject = first.at.key === "const" ? `${quote(first.at)} does not fit` : "no value of `enum` fits";
  return obstacle && conflict(`${subject} ${quote(obstacle)}`, first.at, obstacle);
}

const PLAIN_KEYWORDS = /^(type|enum|const|title|description|default|examples?|nullable|format|allOf|\$ref|x-.*)$/;

function isPlainListing(shape: Shape, values: readonly Json[]): boolean {
  const types = allowedTypes(shape);
  return shape.parts.every((part) => part.members().every(({ key }) => PLAIN_KEYWORDS.test(key))) &&
    values.some((value) => types?.includes(jsonTypeOf(value)) ?? true);
}

function inUnions(shape: Shape, direction: Direction | undefined, depth: number): Finding {
  if (depth === 0) return undefined;
  for (const union of unions(shape)) {
    const reasons: Contradiction[] = [];
    const variants = union.items();
    for (const variant of variants) {
      const reason = contradictionIn(shape.and([variant]), direction, 0);
      if (reason === undefined) break;
      reasons.push(reason);
    }
    if (reasons.length < variants.length) continue;
    const message = `no variant of \`${union.key}\` can match: in the first, ${reasons[0]?.message}`;
    return conflict(message, union, ...reasons.map(({ at }) => at));
  }
  return undefined;
}

function inArrays(shape: Shape, direction: Direction | undefined, depth: number): Finding {
  const counts = countsOf(shape, "Items");
  for (const contains of shape.uses("contains")) {
    const { min, max } = matchesWanted(contains);
    const limit = min > max ? contains.parent?.child("maxContains") : min > counts.max ? counts.maxAt : undefined;
    if (limit) return conflict(`\`contains\` needs ${min} matching, more than ${quote(limit)}`, contains, limit);
  }
  const { min, minAt } = counts;
  if (minAt === undefined || min > counts.max) return inCounts(counts);
  for (let index = 0; index < Math.min(min, shape.tupleLength + 1); index++) {
    const item = shape.item(index);
    if (item.refusal) return conflict(`${quote(minAt)} needs item ${index}, which is forbidden`, minAt, item.refusal);
    const clash = inMerged(item, direction, depth);
    if (clash !== undefined) return { ...clash, message: `for the items that \`minItems\` needs, ${clash.message}` };
  }
  const unique = shape.uses("uniqueItems").find(({ value }) => value === true);
  const listing = unique && shape.tupleLength === 0 ? listings(shape.item(0))[0] : undefined;
  if (listing === undefined) return undefined;
  const distinct = new Set(listing.values.map(canonicalJson));
  if (shape.item(0).accepts(null, direction)) distinct.add("null");
  if (distinct.size >= min) return undefined;
  const message = `${quote(minAt)} needs more unique items than the ${distinct.size} of \`${listing.at.key}\``;
  return conflict(message, minAt, unique, listing.at);
}

function inObjects(shape: Shape, direction: Direction | undefined, depth: number): Finding {
  const counts = countsOf(shape, "Properties");
  const demanded = new Set<string>();
  for (const at of shape.uses("required").flatMap((use) => use.items())) {
    const name = at.string;
    if (name === undefined) continue;
    const member = shape.member(name);
    if (mayBeLeftOut(member, direction)) continue;
    demanded.add(name);
    const ban = member.refusal ?? (shape.names.accepts(name, direction) ? undefined : shape.uses("propertyNames")[0]);
    if (ban !== undefined) {
      const cause = ban.key === "additionalProperties" || ban.key === "propertyNames" ? `\`${ban.key}\`` : "its schema";
      return conflict(`property \`${name}\` is required, but ${cause} forbids it`, at, ban);
    }
    const clash = inMerged(member, direction, depth);
    if (clash !== undefined) return { ...clash, message: `for required property \`${name}\`, ${clash.message}` };
  }
  if (counts.maxAt !== undefined && demanded.size > counts.max) {
    const message = `${quote(counts.maxAt)} is below the number of required properties, ${demanded.size}`;
    return conflict(message, counts.maxAt, ...shape.uses("required"));
  }
  return inCounts(counts) ?? inClosedObjects(shape, counts);
}

function inClosedObjects(shape: Shape, { min, minAt }: Counts): Finding {
  for (const closing of shape.uses("additionalProperties")) {
    if (minAt === undefined || closing.value !== false || closing.parent?.child("patternProperties").exists) continue;
    const room = closing.parent?.child("properties").members().length ?? 0;
    if (room < min) return conflict(`${quote(minAt)} is above the ${room} that the object allows`, minAt, closing);
  }
  return undefined;
}

/** A contradiction that arises only because several schemas describe one property or item. */
function inMerged(child: Shape, direction: Direction | undefined, depth: number): Finding {
  if (depth === 0 || child.roots.length < 2) return undefined;
  const found = contradictionIn(child, direction, depth - 1);
  const standsAlone = (root: JsonNode): Finding => contradictionIn(shapeOf(child.engine, [root]), direction, depth - 1);
  return found === undefined || child.roots.some(standsAlone) ? undefined : found;
}
