import {
  type Contradiction,
  findContradiction,
  isJsonObject,
  type JsonNode,
  type JsonObject,
  type SchemaEngine,
} from "@steadfast/json-schema";
import { KEYWORDS } from "./keywords.ts";

/** The cost of a proof grows with the square of the schemas that `allOf` joins, and no real spec joins more. */
const MOST_PARTS = 200;

const proofsByEngine = new WeakMap<SchemaEngine, Map<JsonObject, Contradiction | undefined>>();

/** Proof that no value fits a schema, sought only where its own keywords can be the cause. */
export function contradictionOf(engine: SchemaEngine, schema: JsonNode): Contradiction | undefined {
  if (!isJsonObject(schema.value) || !mayContradict(schema.value)) return undefined;
  let proofs = proofsByEngine.get(engine);
  if (proofs === undefined) proofsByEngine.set(engine, proofs = new Map());
  if (!proofs.has(schema.value)) {
    proofs.set(
      schema.value,
      engine.conjuncts(schema).length > MOST_PARTS ? undefined : findContradiction(engine, schema),
    );
  }
  return proofs.get(schema.value);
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
