import { isJsonObject, type Json, type JsonNode, type SchemaEngine } from "@steadfast/json-schema";
import { nearestParts } from "./parts.ts";
import { isNullable } from "./types.ts";

/** One link of a cycle: a value of `from` needs a value of the schema at `at`. */
export interface Link {
  readonly from: JsonNode;
  readonly at: JsonNode;
}

interface Vertex {
  readonly node: JsonNode;
  /** A finite value must meet all of these. */
  readonly needs: Need[];
  /** The needs of others that a finite value of this one meets. */
  readonly meets: Need[];
  unmet: number;
}

/** Met once any of its options has a finite value. */
interface Need {
  readonly owner: Vertex;
  readonly options: readonly Vertex[];
  isMet: boolean;
}

/** The cycles that no finite value ends, among the schemas that `starts` lead to. Takes linear time and no stack. */
export function endlessCycles(engine: SchemaEngine, starts: Iterable<JsonNode>): Link[][] {
  const vertices = buildGraph(engine, starts);
  const finite = vertices.filter(({ unmet }) => unmet === 0);
  for (const vertex of finite) {
    for (const need of vertex.meets) {
      if (!need.isMet && --need.owner.unmet === 0) finite.push(need.owner);
      need.isMet = true;
    }
  }
  const cycles: Link[][] = [];
  const passed = new Set<Vertex>();
  for (const start of vertices) {
    const trail: Vertex[] = [];
    let vertex: Vertex | undefined = start;
    while (vertex !== undefined && vertex.unmet > 0 && !passed.has(vertex)) {
      passed.add(vertex);
      trail.push(vertex);
      vertex = vertex.needs.find(({ isMet }) => !isMet)?.options[0];
    }
    if (vertex === undefined || !trail.includes(vertex)) continue;
    const cycle = trail.slice(trail.indexOf(vertex)).map(({ node }) => node);
    cycles.push(cycle.map((from, index) => ({ from, at: cycle[(index + 1) % cycle.length] ?? from })));
  }
  return cycles;
}

function buildGraph(engine: SchemaEngine, starts: Iterable<JsonNode>): Vertex[] {
  const byValue = new Map<Json | undefined, Vertex>();
  const vertexOf = (node: JsonNode): Vertex => {
    let vertex = byValue.get(node.value);
    if (vertex === undefined) byValue.set(node.value, vertex = { node, needs: [], meets: [], unmet: 0 });
    return vertex;
  };
  for (const start of starts) if (mayNeed(start)) vertexOf(start);
  for (const owner of byValue.values()) {
    for (const options of needsOf(engine, owner.node)) {
      if (options.length === 0 || !options.every(mayNeed)) continue;
      const need = { owner, options: options.map(vertexOf), isMet: false };
      owner.needs.push(need);
      owner.unmet++;
      for (const option of need.options) option.meets.push(need);
    }
  }
  return [...byValue.values()];
}

function mayNeed({ value }: JsonNode): boolean {
  if (!isJsonObject(value) || isNullable(value)) return false;
  return (value.$ref ?? value.allOf ?? value.oneOf ?? value.anyOf ?? value.required ?? value.minItems) !== undefined;
}

function needsOf(engine: SchemaEngine, schema: JsonNode): JsonNode[][] {
  const keywords = schema.value;
  if (!isJsonObject(keywords)) return [];
  const target = keywords.$ref === undefined ? undefined : engine.target(schema);
  const needs = target === undefined ? [] : [[target]];
  if (keywords.$ref !== undefined && !engine.refSiblingsApply) return needs;
  if (keywords.allOf !== undefined) { for (const member of schema.child("allOf").items()) needs.push([member]); }
  for (const keyword of ["oneOf", "anyOf"]) {
    if (keywords[keyword] === undefined) continue;
    const variants = schema.child(keyword).items();
    if (variants.every(mayNeed) && !isBaseOfItsVariants(engine, schema, variants)) needs.push(variants);
  }
  const isJoined = keywords.allOf !== undefined || keywords.$ref !== undefined;
  const ownPart = keywords.allOf ?? keywords.required ?? keywords.minItems ?? keywords.type ?? keywords.properties ??
    keywords.items;
  if (ownPart === undefined) return needs;
  for (const part of requiredParts(isJoined ? nearestParts(engine, schema) : [schema])) {
    if (mayNeed(part)) needs.push([part]);
  }
  return needs;
}

/** A base with a discriminator may list the schemas that extend it: tools go down once and do not come back. */
function isBaseOfItsVariants(engine: SchemaEngine, schema: JsonNode, variants: readonly JsonNode[]): boolean {
  return schema.child("discriminator").exists &&
    variants.some((variant) => engine.conjuncts(variant).some(({ value }) => value === schema.value));
}

/** The schemas of the properties and items that a value cannot do without. */
function requiredParts(conjuncts: readonly JsonNode[]): JsonNode[] {
  const uses = (keyword: string): JsonNode[] =>
    conjuncts.map((node) => node.child(keyword)).filter((use) => use.exists);
  const isOnly = (type: string): boolean =>
    uses("type").some((use) => !isNullable(use.parent?.value) && [use.value].flat().every((name) => name === type));
  // With no type at all a scalar would end it, but nobody who lists required properties means that.
  if (isOnly("object") || uses("type").length === 0) {
    const names = new Set(uses("required").flatMap((required) => required.strings));
    return names.size === 0
      ? []
      : uses("properties").flatMap((use) => use.members().filter(({ key }) => names.has(key)));
  }
  if (!isOnly("array")) return [];
  const count = uses("minItems").reduce((most, { number = 0 }) => Math.max(most, number), 0);
  return conjuncts.flatMap((node) => {
    const prefix = node.child("prefixItems").items();
    return [...prefix, node.child("items")].slice(0, count);
  });
}
