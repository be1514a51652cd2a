import { isJsonObject, type JsonNode, type JsonObject } from "@steadfast/json-schema";
import type { SpecVersion } from "@steadfast/openapi";
import type { Visitors } from "../rule.ts";

/** Looks at one schema. `keywords` is its value, which is cheaper to read than its child nodes. */
export type SchemaCheck = (schema: JsonNode, keywords: JsonObject) => void;

/** Visits each Schema Object. */
export function eachSchema(check: SchemaCheck): { Schema: (schema: JsonNode) => void } {
  return {
    Schema(schema) {
      if (isJsonObject(schema.value)) check(schema, schema.value);
    },
  };
}

/** Also visits Swagger 2.0's parameters, headers and items, which hold the keywords of a schema themselves. */
export function eachSchemaOrInline(version: SpecVersion, check: SchemaCheck): Visitors {
  const { Schema } = eachSchema(check);
  if (version !== "2.0") return { Schema };
  const Parameter = (parameter: JsonNode): void => {
    if (parameter.child("in").value !== "body") Schema(parameter);
  };
  return { Schema, Parameter, Header: Schema, Items: Schema };
}
