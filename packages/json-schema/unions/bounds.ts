// What can be told about a schema's values without validating any. A bound may be too wide, but never too narrow.
import type { SchemaReader } from "../compile/reader.ts";
import type { JsonNode } from "../json/node.ts";
import { type Json, jsonTypeOf } from "../json/value.ts";
import { isSimple } from "../keywords/enum.ts";
import { typeNamesAt } from "../keywords/type.ts";

/** All the possibilities, or `undefined` when anything is possible. */
export type Bound<Item> = ReadonlySet<Item> | undefined;

/** Below this many references and applicators nothing more is learnt, which keeps the recursion shallow. */
const DEEPEST_LOOK = 32;

function intersect<Item>(a: Bound<Item>, b: Bound<Item>): Bound<Item> {
  return a === undefined || b === undefined ? a ?? b : new Set([...a].filter((item) => b.has(item)));
}

function unite<Item>(bounds: readonly Bound<Item>[]): Bound<Item> {
  if (bounds.length === 0 || bounds.includes(undefined)) return undefined;
  return new Set(bounds.flatMap((bound) => [...bound ?? []]));
}

/** Combines what each schema says for itself across `$ref`, `allOf` and unions. `nullable` adds `ifNullable`. */
function boundOf<Item>(
  reader: SchemaReader,
  root: JsonNode,
  own: (schema: JsonNode) => Bound<Item>,
  ifNullable: readonly Item[],
): Bound<Item> {
  const known = new Map<Json | undefined, Bound<Item>>();
  const visit = (schema: JsonNode, depth: number): Bound<Item> => {
    if (known.has(schema.value) || depth > DEEPEST_LOOK) return known.get(schema.value);
    known.set(schema.value, undefined);
    let bound = own(schema);
    for (const part of reader.parts(schema)) bound = intersect(bound, visit(part, depth + 1));
    const variants = reader.variants(schema);
    if (variants.length > 0) {
      const alternatives = [...variants, ...reader.mappedSchemas(schema).values()];
      bound = intersect(bound, unite(alternatives.map((variant) => visit(variant, depth + 1))));
    }
    if (bound !== undefined && reader.isNullable(schema)) bound = new Set([...bound, ...ifNullable]);
    known.set(schema.value, bound);
    return bound;
  };
  return visit(root, 0);
}

/** The values in a schema's own `const` or `enum`. */
export function listedValues(reader: SchemaReader, schema: JsonNode): Json[] | undefined {
  const constant = reader.keyword(schema, "const")?.value;
  const values = constant === undefined ? reader.keyword(schema, "enum")?.value : [constant];
  return Array.isArray(values) ? values : undefined;
}

/** The types that a schema's values can have. `number` brings `integer` with it. */
export function typesOf(reader: SchemaReader, root: JsonNode): Bound<string> {
  return boundOf(reader, root, (schema) => {
    const names = typeNamesAt(reader.keyword(schema, "type")) ?? listedValues(reader, schema)?.map(jsonTypeOf);
    return names && new Set(names.includes("number") ? [...names, "integer"] : names);
  }, ["null"]);
}

/** The values that a schema's `const` and `enum` leave, if a `Map` can tell them all apart. */
export function valuesOf(reader: SchemaReader, root: JsonNode): Bound<Json> {
  return boundOf<Json>(reader, root, (schema) => {
    const isOnlyNull = typeNamesAt(reader.keyword(schema, "type"))?.every((name) => name === "null");
    const values = isOnlyNull ? [null] : listedValues(reader, schema);
    return values?.every(isSimple) ? new Set(values) : undefined;
  }, [null]);
}

/** The values that a property can have in a schema's objects. */
export function tagsOf(reader: SchemaReader, root: JsonNode, name: string): Bound<Json> {
  return boundOf(reader, root, (schema) => {
    const property = reader.property(schema, name);
    return property && valuesOf(reader, property);
  }, []);
}
