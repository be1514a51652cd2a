import { appendTo } from "../../collections.ts";
import type { Direction } from "../../dialects.ts";
import type { SchemaEngine } from "../../engine.ts";
import type { JsonNode } from "../../json/node.ts";
import { isJsonObject, type Json } from "../../json/value.ts";
import { MemberIndex } from "./member_index.ts";

const NONE: readonly JsonNode[] = [];
const shapes = new WeakMap<SchemaEngine, WeakMap<object, Shape>>();

/** The shape of the values that fit all of the schemas. That of a single schema is worked out once. */
export function shapeOf(engine: SchemaEngine, schemas: readonly JsonNode[]): Shape {
  const [first, ...others] = schemas.map((schema) => pastReferences(engine, schema));
  if (first === undefined) return new Shape(engine, NONE);
  if (others.length > 0 || !isJsonObject(first.value)) return new Shape(engine, [first, ...others]);
  let known = shapes.get(engine);
  if (known === undefined) shapes.set(engine, known = new WeakMap());
  let shape = known.get(first.value);
  if (shape === undefined) known.set(first.value, shape = new Shape(engine, [first]));
  return shape;
}

/**
 * Schemas that one value must fit together, merged across `$ref` and `allOf`. Nothing is copied: a shape lists the
 * uses of each keyword, and every use holds. Unions and conditions are left as they are.
 */
export class Shape {
  readonly engine: SchemaEngine;
  /** The schemas that were asked for. */
  readonly roots: readonly JsonNode[];
  /** Every schema object that the roots include, outermost first. */
  readonly parts: JsonNode[] = [];
  /** A `false` among the schemas. */
  readonly refusal: JsonNode | undefined;
  readonly #uses = new Map<string, JsonNode[]>();
  readonly #children = new Map<string | number, Shape>();
  #memberIndex: MemberIndex | undefined;
  #tupleLength: number | undefined;
  #declared: ReadonlySet<string> | undefined;
  #required: ReadonlySet<string> | undefined;

  constructor(engine: SchemaEngine, roots: readonly JsonNode[]) {
    this.engine = engine;
    this.roots = roots;
    const seen = new Set<object>();
    for (const schema of roots.flatMap((root) => engine.conjuncts(root))) {
      if (schema.value === false) this.refusal ??= schema;
      if (!isJsonObject(schema.value) || seen.has(schema.value)) continue;
      seen.add(schema.value);
      const speaks = engine.refSiblingsApply || typeof schema.value.$ref !== "string";
      if (speaks) this.parts.push(schema);
      for (const use of schema.members()) if (speaks || isAccessFlag(use.key)) this.#add(use);
    }
  }

  /** Every use of a keyword. */
  uses(keyword: string): readonly JsonNode[] {
    return this.#uses.get(keyword) ?? NONE;
  }

  /** Whether any use of a keyword is `true`. */
  says(keyword: string): boolean {
    return this.uses(keyword).some((use) => use.value === true);
  }

  /** This shape, narrowed by more schemas. */
  and(schemas: readonly JsonNode[]): Shape {
    return schemas.length === 0 ? this : new Shape(this.engine, [...this.roots, ...schemas]);
  }

  /** Whether the validator finds that a value fits. */
  accepts(value: Json, direction: Direction | undefined): boolean {
    return this.roots.every((root) => this.engine.compile(root, direction).test(value));
  }

  /** Whether both shapes stand for the same schemas. */
  equals(other: Shape): boolean {
    return this === other ||
      (this.roots.length === other.roots.length &&
        this.roots.every((root, index) => root.value === other.roots[index]?.value));
  }

  /** Whether a property of this shape stays out of the messages that travel in a direction. */
  isHidden(direction: Direction | undefined): boolean {
    return direction !== undefined && this.says(direction === "request" ? "readOnly" : "writeOnly");
  }

  /** The names under `properties`. */
  get declared(): ReadonlySet<string> {
    return this.#declared ??= new Set(
      this.uses("properties").flatMap(({ value }) => isJsonObject(value) ? Object.keys(value) : []),
    );
  }

  /** The names under `required`. */
  get required(): ReadonlySet<string> {
    return this.#required ??= new Set(this.uses("required").flatMap((use) => use.strings));
  }

  /** The shape of the names of an object's members. */
  get names(): Shape {
    return shapeOf(this.engine, this.uses("propertyNames"));
  }

  /** How many leading items have a schema of their own. */
  get tupleLength(): number {
    return this.#tupleLength ??= [...this.uses("prefixItems"), ...this.uses("items")]
      .reduce((longest, { value }) => Math.max(longest, Array.isArray(value) ? value.length : 0), 0);
  }

  /** The shape of an object's member. */
  member(name: string): Shape {
    const key = this.declared.has(name) ? name : undefined;
    return this.#children.get(name) ??
      this.#child(key, (this.#memberIndex ??= new MemberIndex(this.parts)).schemasOf(name));
  }

  /** The shape of an array's item. */
  item(index: number): Shape {
    const position = Math.min(index, this.tupleLength);
    return this.#children.get(position) ??
      this.#child(position, this.parts.flatMap((part) => itemSchemas(part, position)));
  }

  /** Only declared names and tuple positions have a key, so invented names cannot grow the map. */
  #child(key: string | number | undefined, schemas: readonly JsonNode[]): Shape {
    const child = shapeOf(this.engine, schemas);
    if (key !== undefined) this.#children.set(key, child);
    return child;
  }

  #add(use: JsonNode): void {
    appendTo(this.#uses, use.key, use);
  }
}

/** The validator honours these beside a `$ref` in every dialect. */
function isAccessFlag(keyword: string): boolean {
  return keyword === "readOnly" || keyword === "writeOnly";
}

/** Follows the references that add nothing to their target, so that all uses of one schema share one shape. */
function pastReferences(engine: SchemaEngine, schema: JsonNode): JsonNode {
  const seen = new Set<object>();
  while (isJsonObject(schema.value) && typeof schema.value.$ref === "string" && !seen.has(schema.value)) {
    const keywords = Object.keys(schema.value);
    if (engine.refSiblingsApply ? keywords.length > 1 : keywords.some(isAccessFlag) || engine.isNullable(schema)) break;
    seen.add(schema.value);
    schema = engine.target(schema) ?? schema;
  }
  return schema;
}

function itemSchemas(part: JsonNode, index: number): JsonNode[] {
  const items = part.child("items");
  const candidates = Array.isArray(items.value)
    ? [items.child(index), part.child("additionalItems")]
    : [part.child("prefixItems").child(index), items];
  return candidates.filter((schema) => schema.exists).slice(0, 1);
}
