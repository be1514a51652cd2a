import type { JsonNode } from "../json/node.ts";

/** Keywords that hold a schema or a list of schemas. */
const HOLD_SCHEMAS: ReadonlySet<string> = new Set([
  "additionalItems",
  "additionalProperties",
  "allOf",
  "anyOf",
  "contains",
  "contentSchema",
  "else",
  "if",
  "items",
  "not",
  "oneOf",
  "prefixItems",
  "propertyNames",
  "then",
  "unevaluatedItems",
  "unevaluatedProperties",
]);

/** Keywords that hold schemas by name. */
const HOLD_NAMED_SCHEMAS: ReadonlySet<string> = new Set([
  "$defs",
  "definitions",
  "dependencies",
  "dependentSchemas",
  "patternProperties",
  "properties",
]);

/** The schemas written directly inside a schema. Data, such as that of `const` or `examples`, is never among them. */
export function subschemasOf(schema: JsonNode): JsonNode[] {
  return schema.members().flatMap((keyword) => {
    if (HOLD_NAMED_SCHEMAS.has(keyword.key)) return keyword.members();
    if (!HOLD_SCHEMAS.has(keyword.key)) return [];
    return Array.isArray(keyword.value) ? keyword.items() : [keyword];
  });
}
