import { compilePattern, isJsonObject, type Json, type JsonNode, type Outline } from "@steadfast/json-schema";
import type { RuleContext } from "../rule.ts";
import { isObscured } from "./soundness.ts";
import { holderOf, isNegated, outlinesAround } from "./surroundings.ts";
import { statedTypes } from "./types.ts";

/** Whether a schema gives a meaning to a member of this name: by name, by pattern, or as an entry of a map. */
export function definesMember(outline: Outline, name: string): boolean {
  return outline.nodes.some(({ value: keywords }) => {
    if (!isJsonObject(keywords)) return false;
    const { properties, patternProperties, additionalProperties, unevaluatedProperties } = keywords;
    if (isJsonObject(properties) && Object.hasOwn(properties, name)) return true;
    if (isJsonObject(patternProperties)) {
      if (Object.keys(patternProperties).some((pattern) => compilePattern(pattern)?.test(name) ?? true)) return true;
    }
    if (properties === undefined && keywords.propertyNames !== undefined) return true;
    // Beside `properties`, allowing everything else only spells out the default.
    return [additionalProperties, unevaluatedProperties].some((rest) =>
      properties === undefined
        ? rest === true || isJsonObject(rest)
        : isJsonObject(rest) && Object.keys(rest).length > 0
    );
  });
}

/** The entries of a schema's `required` that no schema of the same value defines. */
export function undefinedRequiredNames(schema: JsonNode, context: Pick<RuleContext, "spec" | "follow">): JsonNode[] {
  if (!isJsonObject(schema.value)) return [];
  const { required, properties } = schema.value;
  if (!Array.isArray(required)) return [];
  const isOwn = (name: Json | undefined): boolean =>
    typeof name !== "string" || (isJsonObject(properties) && Object.hasOwn(properties, name));
  if (required.every(isOwn) || isNegated(schema)) return [];
  // On another type the whole keyword is out of place.
  if (statedTypes(schema.value)?.includes("object") === false) return [];
  let names = schema.child("required").items().filter(({ value }) => !isOwn(value));
  // Most often the schema around a variant has the names, which is far cheaper to see than its outline.
  for (
    let holder = holderOf(schema);
    holder !== undefined && holder.step === undefined;
    holder = holderOf(holder.schema)
  ) {
    const declared = holder.schema.child("properties");
    names = names.filter(({ string = "" }) => !declared.child(string).exists);
  }
  const outlines = new Set<Outline>();
  for (const outline of names.length === 0 ? [] : outlinesAround(context.spec, schema)) {
    if (outlines.size === outlines.add(outline).size) continue;
    names = names.filter(({ string = "" }) => !definesMember(outline, string));
    if (names.length === 0) return [];
  }
  return [...outlines].some((outline) => isObscured(outline, context)) ? [] : names;
}
