import { appendTo } from "./collections.ts";
import type { JsonNode } from "./json/node.ts";
import { isJsonObject, type Json, JSON_TYPES, type JsonType, jsonTypeOf } from "./json/value.ts";
import type { Direction } from "./dialects.ts";
import type { SchemaEngine } from "./engine.ts";
import { compilePattern } from "./pattern/compile.ts";

type Types = ReadonlySet<JsonType> | undefined;

/** Below this many references and applicators a value may be anything, which keeps the recursion within the stack. */
const DEEPEST_LOOK = 500;
const outlines = new WeakMap<SchemaEngine, WeakMap<object, Outline>>();

/** What a schema may be, seen through its references, `allOf`, unions and conditions. Absent, it may be anything. */
export function outlineOf(engine: SchemaEngine, schema: JsonNode | undefined): Outline {
  if (schema === undefined || !isJsonObject(schema.value)) return new Outline(engine, schema?.exists ? [schema] : []);
  let known = outlines.get(engine);
  if (known === undefined) outlines.set(engine, known = new WeakMap());
  let outline = known.get(schema.value);
  if (outline === undefined) known.set(schema.value, outline = new Outline(engine, [schema]));
  return outline;
}

/**
 * A rough view of the schemas that describe one value, for code that must know its shape before it has the value:
 * decoding text, writing XML, suggesting names. It merges all variants, so it guides and never judges.
 */
export class Outline {
  /** The schemas that it outlines: one, or one for each place that declares a property. */
  readonly schemas: readonly JsonNode[];
  /** Every schema object that has a say about the value, outermost first. */
  readonly nodes: readonly JsonNode[];
  readonly #engine: SchemaEngine;
  readonly #children = new Map<string | number, Outline>();
  #declarations: Map<string, JsonNode[]> | undefined;
  #tupleLength: number | undefined;
  #stated: { readonly types: Types } | undefined;

  /** Use {@link outlineOf}, which keeps one outline for each schema. */
  constructor(engine: SchemaEngine, schemas: readonly JsonNode[]) {
    this.#engine = engine;
    this.schemas = schemas;
    this.nodes = applicableSchemas(engine, schemas);
  }

  /** The types that the value may have; `undefined` when no schema says. `number` brings `integer` with it. */
  get types(): ReadonlySet<JsonType> | undefined {
    if (this.#stated === undefined) {
      const stated = this.schemas.flatMap((schema) => typesOf(this.#engine, schema, new Map()) ?? []);
      this.#stated = { types: stated.length === 0 ? undefined : unite(stated) };
    }
    return this.#stated.types;
  }

  /** Whether the value may have this type. */
  allows(type: JsonType): boolean {
    return this.types?.has(type) ?? true;
  }

  /** Whether a schema says that the value may have this type, as opposed to saying nothing. */
  declares(type: JsonType): boolean {
    return this.types?.has(type) ?? false;
  }

  /** Whether one of the outlined schemas accepts the value. */
  accepts(value: Json, direction?: Direction): boolean {
    return this.schemas.length === 0 ||
      this.schemas.some((schema) => this.#engine.compile(schema, direction).test(value));
  }

  /** The outermost use of a keyword. */
  keyword(name: string): JsonNode | undefined {
    return this.#uses(name)[0];
  }

  /** The values that any `enum` or `const` lists. */
  get enumValues(): Json[] {
    return this.nodes.flatMap((node) => listedValues(node) ?? []);
  }

  /** The alternatives of every `oneOf` and `anyOf`. */
  get variants(): Outline[] {
    return [...this.#uses("oneOf"), ...this.#uses("anyOf")].flatMap((union) => union.items())
      .map((variant) => outlineOf(this.#engine, variant));
  }

  /** The names under any `properties`. */
  get propertyNames(): string[] {
    return [...this.#properties.keys()];
  }

  /** Whether any `required` lists the name. */
  requires(name: string): boolean {
    return this.#uses("required").some((required) => required.strings.includes(name));
  }

  /** A property that is declared by name. */
  property(name: string): Outline | undefined {
    const schemas = this.#properties.get(name);
    return schemas && this.#child(name, () => schemas);
  }

  /** Any member: by its name, else by a pattern, else as an additional property. */
  member(name: string): Outline {
    const declared = this.property(name);
    if (declared !== undefined) return declared;
    const patterned = this.#uses("patternProperties").flatMap((patterns) => patterns.members())
      .filter((schema) => compilePattern(schema.key)?.test(name));
    if (patterned.length > 0) return this.#outline(patterned);
    return this.#child(-1, () => [...this.#uses("additionalProperties"), ...this.#uses("unevaluatedProperties")]);
  }

  /** The item at an index of an array. */
  item(index = 0): Outline {
    this.#tupleLength ??= [...this.#uses("prefixItems"), ...this.#uses("items")]
      .reduce((longest, tuple) => Math.max(longest, tuple.items().length), 0);
    const position = Math.min(index, this.#tupleLength);
    return this.#child(position, () => this.nodes.flatMap((node) => itemSchema(node, position) ?? []));
  }

  get #properties(): Map<string, JsonNode[]> {
    if (this.#declarations === undefined) {
      this.#declarations = new Map();
      for (const schema of this.#uses("properties").flatMap((properties) => properties.members())) {
        appendTo(this.#declarations, schema.key, schema);
      }
    }
    return this.#declarations;
  }

  #uses(keyword: string): JsonNode[] {
    return this.nodes.map((node) => node.child(keyword)).filter((use) => use.exists);
  }

  /** Keys are declared names, tuple positions and -1 for all other members, so a request cannot grow the map. */
  #child(key: string | number, schemas: () => readonly JsonNode[]): Outline {
    let child = this.#children.get(key);
    if (child === undefined) this.#children.set(key, child = this.#outline(schemas()));
    return child;
  }

  #outline(schemas: readonly JsonNode[]): Outline {
    return schemas.length === 1 ? outlineOf(this.#engine, schemas[0]) : new Outline(this.#engine, schemas);
  }
}

function itemSchema(schema: JsonNode, index: number): JsonNode | undefined {
  const items = schema.child("items");
  const candidates = Array.isArray(items.value)
    ? [items.child(index), schema.child("additionalItems")]
    : [schema.child("prefixItems").child(index), items];
  return candidates.find((candidate) => candidate.exists);
}

function listedValues(schema: JsonNode): Json[] | undefined {
  const constant = schema.child("const").value;
  if (constant !== undefined) return [constant];
  const values = schema.child("enum").value;
  return Array.isArray(values) ? values : undefined;
}

/** Whether the schema's own keywords count, which before OpenAPI 3.1 they do not beside a `$ref`. */
function speaksForItself(engine: SchemaEngine, schema: JsonNode): boolean {
  return engine.refSiblingsApply || schema.child("$ref").string === undefined;
}

function applicableSchemas(engine: SchemaEngine, roots: readonly JsonNode[]): JsonNode[] {
  const found: JsonNode[] = [];
  const seen = new Set<object>();
  const queue = [...roots];
  for (const schema of queue) {
    if (!isJsonObject(schema.value) || seen.has(schema.value)) continue;
    seen.add(schema.value);
    const target = engine.target(schema);
    if (target !== undefined) queue.push(target);
    if (!speaksForItself(engine, schema)) continue;
    found.push(schema);
    for (const keyword of ["allOf", "oneOf", "anyOf"]) {
      for (const member of schema.child(keyword).items()) queue.push(member);
    }
    queue.push(schema.child("then"), schema.child("else"), ...schema.child("dependentSchemas").members());
  }
  return found;
}

function typesOf(engine: SchemaEngine, schema: JsonNode, known: Map<object, Types>, depth = 0): Types {
  if (!isJsonObject(schema.value) || depth > DEEPEST_LOOK) return undefined;
  if (known.has(schema.value)) return known.get(schema.value);
  // A schema that includes itself adds nothing the second time round.
  known.set(schema.value, undefined);
  const target = engine.target(schema);
  const typesIn = (inner: JsonNode): Types => typesOf(engine, inner, known, depth + 1);
  const limits = [target && typesIn(target)];
  if (speaksForItself(engine, schema)) {
    limits.push(ownTypes(schema));
    for (const member of schema.child("allOf").items()) limits.push(typesIn(member));
    for (const keyword of ["oneOf", "anyOf"]) {
      const variants = schema.child(keyword).items().map(typesIn);
      if (variants.length > 0 && variants.every((types) => types !== undefined)) limits.push(unite(variants));
    }
  }
  const stated = limits.filter((types) => types !== undefined);
  const nullable = schema.child("nullable").boolean ?? schema.child("x-nullable").boolean;
  const types = stated.length === 0
    ? undefined
    : new Set(JSON_TYPES.filter((type) => (nullable && type === "null") || stated.every((each) => each.has(type))));
  known.set(schema.value, types);
  return types;
}

function ownTypes(schema: JsonNode): Types {
  const type = schema.child("type");
  const names = type.string === undefined ? type.strings : [type.string === "file" ? "string" : type.string];
  const named = JSON_TYPES.filter((name) => names.includes(name));
  const types = named.length > 0 ? named : listedValues(schema)?.map(jsonTypeOf);
  return types && new Set(types.includes("number") ? [...types, "integer"] : types);
}

function unite(sets: readonly ReadonlySet<JsonType>[]): Set<JsonType> {
  return new Set(JSON_TYPES.filter((type) => sets.some((types) => types.has(type))));
}
