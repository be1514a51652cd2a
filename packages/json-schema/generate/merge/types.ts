import type { JsonNode } from "../../json/node.ts";
import { type Json, type JsonType, jsonTypeOf } from "../../json/value.ts";
import { perObject } from "../../memo.ts";
import { type Shape, shapeOf } from "./shape.ts";

/** All types, in the order in which a value with no other guidance tries them. */
export const TYPES: readonly JsonType[] = ["string", "integer", "number", "boolean", "object", "array", "null"];

const TELLING_KEYWORDS: readonly (readonly [JsonType, readonly string[]])[] = [
  ["object", ["properties", "required", "additionalProperties", "patternProperties", "minProperties", "propertyNames"]],
  ["array", ["items", "prefixItems", "contains", "minItems", "maxItems", "uniqueItems"]],
  ["string", ["pattern", "minLength", "maxLength"]],
  ["number", ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"]],
];

/** The types that one `type` keyword allows; `undefined` when it names none that exists. */
export function typesNamed(use: JsonNode): JsonType[] | undefined {
  const types: JsonType[] = [];
  for (const name of use.string === undefined ? use.strings : [use.string]) {
    const type = TYPES.find((type) => type === name);
    if (type !== undefined) types.push(type);
    if (type === "number") types.push("integer");
  }
  return types.length > 0 ? types : undefined;
}

/** The types that every `type` keyword allows, in the order written; `undefined` when there is no such keyword. */
export const allowedTypes: (shape: Shape) => readonly JsonType[] | undefined = perObject((shape: Shape) => {
  let allowed: JsonType[] | undefined;
  for (const use of shape.uses("type")) {
    const types = typesNamed(use);
    if (types !== undefined) allowed = allowed?.filter((type) => types.includes(type)) ?? types;
  }
  return allowed;
});

/** The type that the keywords of a schema without `type` are about. */
export function impliedType(shape: Shape): JsonType | undefined {
  if (shape.uses("type")[0]?.value === "file") return "string";
  // `required: true`, as on a Swagger 2.0 parameter, is about the value itself and not its members.
  const tells = (keyword: string): boolean =>
    shape.uses(keyword).some((use) => keyword !== "required" || use.boolean === undefined);
  const told = TELLING_KEYWORDS.find(([, keywords]) => keywords.some(tells));
  if (told !== undefined) return told[0];
  const format = shape.uses("format")[0]?.string;
  if (format === undefined) return undefined;
  if (/^u?int\d+$/.test(format)) return "integer";
  return /^(float|double)$/.test(format) ? "number" : "string";
}

/** A use of `const` or `enum`, with the values that it lists. */
interface Listing {
  readonly at: JsonNode;
  readonly values: readonly Json[];
}

/** The uses of `const` and `enum`. */
export function listings(shape: Shape): Listing[] {
  const found: Listing[] = [];
  for (const at of shape.uses("const")) found.push({ at, values: [at.value ?? null] });
  for (const at of shape.uses("enum")) if (Array.isArray(at.value)) found.push({ at, values: at.value });
  return found;
}

/** The uses of `oneOf` and `anyOf` that have variants. */
export function unions(shape: Shape): JsonNode[] {
  return [...shape.uses("oneOf"), ...shape.uses("anyOf")].filter(({ value }) =>
    Array.isArray(value) && value.length > 0
  );
}

/** The type that a generated value will most likely have. Good for budgeting, not for judging. */
export const likelyType: (shape: Shape) => JsonType | undefined = perObject((shape: Shape) => guessType(shape, 3));

function guessType(shape: Shape, unionsToEnter: number): JsonType | undefined {
  const listed = listings(shape)[0]?.values[0];
  const types = allowedTypes(shape);
  const type = types?.find((each) => each !== "null") ?? types?.[0] ??
    (listed === undefined ? impliedType(shape) : jsonTypeOf(listed));
  if (type !== undefined || unionsToEnter === 0) return type;
  for (const variant of unions(shape)[0]?.items().slice(0, 2) ?? []) {
    const variantType = guessType(shapeOf(shape.engine, [variant]), unionsToEnter - 1);
    if (variantType !== "null") return variantType;
  }
  return undefined;
}

/** Whether a generated value will most likely hold other values. */
export function isContainer(shape: Shape): boolean {
  const type = likelyType(shape);
  return type === "object" || type === "array";
}
