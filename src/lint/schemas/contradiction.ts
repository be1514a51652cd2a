import {
  type Contradiction,
  findContradiction,
  isJsonObject,
  type JsonNode,
  type JsonObject,
  type SchemaEngine,
} from "@steadfast/json-schema";
import { KEYWORDS } from "./keywords.ts";

/** Proof that no value fits a schema, sought only where its own keywords can be the cause. */
export function contradictionOf(engine: SchemaEngine, schema: JsonNode): Contradiction | undefined {
  return isJsonObject(schema.value) && mayContradict(schema.value) ? findContradiction(engine, schema) : undefined;
}

/** Most schemas only name a type and describe their parts, and a proof for each would double the time of a run. */
function mayContradict(keywords: JsonObject): boolean {
  const names = Object.keys(keywords);
  const has = (name: string): boolean => names.includes(name);
  return names.some((name) => {
    switch (name) {
      case "allOf":
      case "minItems":
      case "minProperties":
      case "contains":
        return true;
      case "$ref":
        return names.length > 1;
      case "enum":
      case "const":
        return !isPlainListing(keywords, names);
      case "minimum":
      case "exclusiveMinimum":
        return has("maximum") || has("exclusiveMaximum");
      case "minLength":
        return has("maxLength");
      case "oneOf":
      case "anyOf":
        return has("type");
      case "required":
        return keywords.additionalProperties === false ||
          ["maxProperties", "propertyNames", "patternProperties"].some(has) ||
          (isJsonObject(keywords.properties) && Object.values(keywords.properties).includes(false));
      default:
        return false;
    }
  });
}

/** Values that only `type` could rule out, which is a fault with a rule of its own. */
function isPlainListing({ enum: members }: JsonObject, names: readonly string[]): boolean {
  if (Array.isArray(members) && (members.length === 0 || names.includes("const"))) return false;
  return names.every((name) =>
    KEYWORDS.get(name)?.appliesTo === undefined && !["not", "oneOf", "anyOf", "if"].includes(name)
  );
}
