import {
  type Contradiction,
  findContradiction,
  findPropertyClashes,
  getMember,
  isJsonObject,
  isNumeric,
  type Json,
  type JsonNode,
  type JsonObject,
  perObject,
  type SchemaEngine,
} from "@steadfast/json-schema";
import { KEYWORDS } from "./keywords.ts";
import { hasTooManyParts } from "./parts.ts";

const CONSTRAINTS = new Set([
  ...["type", "enum", "const", "$ref", "allOf", "oneOf", "anyOf", "not", "if"],
  ...[...KEYWORDS].filter(([, { appliesTo }]) => appliesTo !== undefined).map(([name]) => name),
]);

const proofsBy = perObject((_: SchemaEngine) => new Map<JsonObject, Contradiction | undefined>());
const clashesBy = perObject((_: SchemaEngine) => new Map<JsonObject, ReadonlyMap<string, Contradiction>>());
const NO_CLASHES: ReadonlyMap<string, Contradiction> = new Map();

/** Proof that no value fits a schema, sought only where its own keywords can be the cause. */
export function contradictionOf(engine: SchemaEngine, schema: JsonNode): Contradiction | undefined {
  if (!isJsonObject(schema.value) || !mayContradict(schema.value)) return undefined;
  const proofs = proofsBy(engine);
  if (!proofs.has(schema.value)) {
    proofs.set(schema.value, hasTooManyParts(engine, schema) ? undefined : findContradiction(engine, schema));
  }
  return proofs.get(schema.value);
}

/** The properties that the parts of a schema describe in ways that no value fits. */
export function propertyClashesOf(engine: SchemaEngine, schema: JsonNode): ReadonlyMap<string, Contradiction> {
  if (!isJsonObject(schema.value) || !joinsProperties(schema.value)) return NO_CLASHES;
  const clashes = clashesBy(engine);
  const found = clashes.get(schema.value) ??
    (hasTooManyParts(engine, schema) ? NO_CLASHES : findPropertyClashes(engine, schema));
  clashes.set(schema.value, found);
  return found;
}

function joinsProperties({ allOf, $ref, properties }: JsonObject): boolean {
  if (properties !== undefined) return (allOf ?? $ref) !== undefined;
  return Array.isArray(allOf) && allOf.filter(constrains).length + Number($ref !== undefined) > 1;
}

/** Most schemas only name a type and describe their parts, and a proof for each would double the time of a run. */
function mayContradict(keywords: JsonObject): boolean {
  const names = Object.keys(keywords).filter(isConstraint);
  return names.some((name) => {
    const value = keywords[name];
    switch (name) {
      case "$ref":
        return names.length > 1;
      case "allOf":
        return names.length > 1 || !Array.isArray(value) || value.filter(constrains).length > 1;
      case "enum":
      case "const":
        // Values that only `type` rules out are a fault with a rule of its own.
        return names.some((other) => other !== name && other !== "type") ||
          (Array.isArray(value) && value.length === 0);
      case "minimum":
      case "exclusiveMinimum":
        return isNarrow(keywords);
      case "minLength":
        return isAbove(value, keywords.maxLength);
      case "minItems":
        return isAbove(value, keywords.maxItems) || keywords.items === false ||
          ["uniqueItems", "prefixItems"].some((other) => names.includes(other));
      case "minProperties":
      case "contains":
        return true;
      case "not":
      case "oneOf":
      case "anyOf":
        return names.length > 1;
      case "required":
        return mayForbidRequired(keywords);
      default:
        return false;
    }
  });
}

function isConstraint(name: string): boolean {
  return CONSTRAINTS.has(name);
}

function constrains(schema: Json): boolean {
  return !isJsonObject(schema) || Object.keys(schema).some(isConstraint);
}

/** Whether the bounds leave so little room that no integer, or no multiple, may lie between them. */
function isNarrow({ minimum, exclusiveMinimum, maximum, exclusiveMaximum, multipleOf = 1 }: JsonObject): boolean {
  const numbers = (...values: (Json | undefined)[]): number[] =>
    values.filter((value) => isNumeric(value ?? null)).map(Number);
  const room = Math.min(...numbers(maximum, exclusiveMaximum)) - Math.max(...numbers(minimum, exclusiveMinimum));
  return room !== Infinity && (room <= 1 || multipleOf !== 1);
}

function mayForbidRequired(keywords: JsonObject): boolean {
  const { required, properties, additionalProperties, maxProperties, propertyNames, patternProperties } = keywords;
  if ((maxProperties ?? propertyNames ?? patternProperties) !== undefined) return true;
  return Array.isArray(required) && required.some((name) => {
    const declared = isJsonObject(properties) && typeof name === "string" ? getMember(properties, name) : undefined;
    return (declared ?? additionalProperties) === false;
  });
}

/** Whether both are numbers, and the first is the greater. */
export function isAbove(first: Json | undefined = null, second: Json | undefined = null): boolean {
  return isNumeric(first) && isNumeric(second) && first > second;
}
