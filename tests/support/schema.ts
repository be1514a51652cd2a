import {
  describeError,
  type Dialect,
  type Direction,
  type Json,
  type JsonNode,
  Registry,
  SchemaEngine,
  type Validator,
} from "@steadfast/json-schema";

/** An engine over one document, whose `$defs` are its named schemas. */
export function engineOver(value: Json, dialect: Dialect = "openapi-3.1"): { engine: SchemaEngine; root: JsonNode } {
  const registry = new Registry();
  const root = registry.add({ uri: "file:///schema.json", value });
  const namedSchemas = (): JsonNode[] => root.child("$defs").members();
  const schemaNamed = (name: string): JsonNode | undefined => namedSchemas().find(({ key }) => key === name);
  return { engine: new SchemaEngine({ registry, dialect, assertFormats: true, schemaNamed, namedSchemas }), root };
}

/** The validator for a document's root. */
export function validatorOf(schema: Json, dialect?: Dialect, direction?: Direction): Validator {
  const { engine, root } = engineOver(schema, dialect);
  return engine.compile(root, direction);
}

/** A reference to one of the `$defs`. */
export function ref(name: string): { $ref: string } {
  return { $ref: `#/$defs/${name}` };
}

/** Each error as "pointer keyword", with its property or count of matches if it has one. */
export function faultsOf(schema: Json, value: Json, dialect?: Dialect, direction?: Direction): string[] {
  return validatorOf(schema, dialect, direction).explain(value).map((error) =>
    `${error.instancePointer} ${error.keyword} ${error.property ?? error.matches ?? ""}`.trim()
  );
}

/** Each error in words. */
export function messagesOf(schema: Json, value: Json): string[] {
  return validatorOf(schema).explain(value).map(describeError);
}
