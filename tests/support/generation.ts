import assert from "node:assert/strict";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import {
  type Dialect,
  generate,
  type GenerateOptions,
  type Json,
  type JsonNode,
  type JsonObject,
  Registry,
  SchemaEngine,
} from "@steadfast/json-schema";

/** A schema as a document of its own. What stands under its `$defs` counts as named, for discriminators. */
export function loadSchema(schema: Json, dialect: Dialect = "openapi-3.1"): { engine: SchemaEngine; root: JsonNode } {
  const registry = new Registry();
  const root = registry.add({ uri: "file:///schema.json", value: schema });
  const namedSchemas = (): JsonNode[] => root.child("$defs").members();
  const schemaNamed = (name: string): JsonNode | undefined => namedSchemas().find(({ key }) => key === name);
  return { engine: new SchemaEngine({ registry, dialect, assertFormats: true, namedSchemas, schemaNamed }), root };
}

/** One generated value, as `JSON.parse` would give it but for large integers. */
export function generated(schema: Json, options: Partial<GenerateOptions> = {}, dialect?: Dialect): Json {
  const { engine, root } = loadSchema(schema, dialect);
  return generate(engine, root, { seed: 1, ...options });
}

const ajv = new Ajv2020({ strict: false, logger: false, multipleOfPrecision: 6, validateSchema: false });
formats.default(ajv);

/** An independent opinion on whether values fit a schema. */
export function judgeOf(schema: JsonObject): (value: unknown) => boolean {
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (value) => validate(value);
}

/** Generates with many seeds, has every value judged, and returns them. */
export function assertGeneratesValid(schema: JsonObject, options: Partial<GenerateOptions> = {}): Json[] {
  const { engine, root } = loadSchema(schema);
  const isValid = judgeOf(schema);
  return Array.from({ length: 20 }, (_, seed) => {
    const value = generate(engine, root, { ...options, seed });
    assert.ok(isValid(value), `seed ${seed} gives ${JSON.stringify(value)} for ${JSON.stringify(schema)}`);
    return value;
  });
}

/** An object schema that requires all of its properties. */
export function requiring(properties: JsonObject): JsonObject {
  return { type: "object", required: Object.keys(properties), properties };
}
