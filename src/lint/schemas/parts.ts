import type { JsonNode, SchemaEngine } from "@steadfast/json-schema";

/** Looking at every part of every link of an `allOf` chain costs its square, and no real spec joins more. */
const MOST_PARTS = 200;

/** A schema and those that it includes through `$ref` and `allOf`, the nearest first, as far as rules look. */
export function nearestParts(engine: SchemaEngine, schema: JsonNode): JsonNode[] {
  return engine.conjuncts(schema, MOST_PARTS);
}

/** Whether a schema includes so many others that rules which need them all leave it alone. */
export function hasTooManyParts(engine: SchemaEngine, schema: JsonNode): boolean {
  return nearestParts(engine, schema).length === MOST_PARTS;
}
