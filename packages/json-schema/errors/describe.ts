import { previewJson } from "../json/stringify.ts";
import { isJsonObject, type Json, jsonTypeOf } from "../json/value.ts";
import { codePointLength } from "../keywords/strings.ts";
import { firstDuplicate } from "../keywords/unique_items.ts";
import type { SchemaError } from "./schema_error.ts";
import { listOf, quoteName, typeWithArticle } from "./wording.ts";

/** What is wrong, as a predicate to put after the value's name: "must be at most 100, found 250". */
export function describeError(error: SchemaError): string {
  const { keyword, expected, found } = error;
  const property = quoteName(error.property ?? "");
  const must = (demand: string, actual = previewJson(found)): string => `must ${demand}, found ${actual}`;
  const count = (bound: string, one: string, many: string): string =>
    must(`have ${bound} ${previewJson(expected)} ${expected === 1 ? one : many}`, String(sizeOf(found)));
  switch (keyword) {
    case "type":
      return must(`be ${listOf(textsOf(expected).map(typeWithArticle), "or")}`, describeTyped(found));
    case "const":
      return must(`be ${previewJson(expected)}`);
    case "enum":
      return must(describeChoice(expected));
    case "discriminator":
      return `has an unknown ${property}: it ${must(describeChoice(expected))}`;
    case "minimum":
      return must(`be at least ${previewJson(expected)}`);
    case "maximum":
      return must(`be at most ${previewJson(expected)}`);
    case "exclusiveMinimum":
      return must(`be greater than ${previewJson(expected)}`);
    case "exclusiveMaximum":
      return must(`be less than ${previewJson(expected)}`);
    case "multipleOf":
      return must(`be a multiple of ${previewJson(expected)}`);
    case "minLength":
      return count("at least", "character", "characters");
    case "maxLength":
      return count("at most", "character", "characters");
    case "minItems":
      return count("at least", "item", "items");
    case "maxItems":
      return count("at most", "item", "items");
    case "minProperties":
      return count("at least", "property", "properties");
    case "maxProperties":
      return count("at most", "property", "properties");
    case "pattern":
      return must(`match the pattern ${quoteName(String(expected))}`);
    case "format":
      return must(`have the format ${quoteName(String(expected))}`);
    case "uniqueItems":
      return `must have unique items, but items ${
        Array.isArray(found) && firstDuplicate(found)?.join(" and ")
      } are equal`;
    case "contains":
    case "minContains":
      return `must have at least ${describeContained(expected)}`;
    case "maxContains":
      return `must have at most ${describeContained(expected)}`;
    case "required":
      return `lacks required property ${property}`;
    case "dependentRequired":
      return `lacks property ${property}, which is required when ${quoteName(String(expected))} is present`;
    case "additionalProperties":
    case "unevaluatedProperties":
      return `has property ${property}, which is not allowed`;
    case "propertyNames":
      return `has property ${property}, whose name is not allowed`;
    case "not":
      return must("not match the schema under `not`");
    case "oneOf":
    case "anyOf":
      return error.matches
        ? `must match exactly one variant, but matches ${error.matches}: ${listOf(textsOf(expected), "and")}`
        : must(`be ${listOf(textsOf(expected), "or")}`);
    case "false":
      return "is not allowed here";
    case "nesting":
      return "nests too deeply, together with its schema, to be checked";
    default:
      return `does not satisfy ${quoteName(keyword)}`;
  }
}

function textsOf(expected: Json): string[] {
  return (Array.isArray(expected) ? expected : [expected]).map(String);
}

function describeChoice(values: Json): string {
  if (!Array.isArray(values) || values.length === 0) return "be in an empty list of values";
  const choices = listOf(values, "or", previewJson);
  return values.length > 2 ? `be one of ${choices}` : `be ${choices}`;
}

function describeContained(count: Json): string {
  return `${previewJson(count)} ${count === 1 ? "item that matches" : "items that match"} \`contains\``;
}

function describeTyped(value: Json): string {
  if (value === null) return "null";
  const type = jsonTypeOf(value);
  return typeof value === "object" ? typeWithArticle(type) : `${type} ${previewJson(value)}`;
}

function sizeOf(value: Json): number {
  if (typeof value === "string") return codePointLength(value);
  if (Array.isArray(value)) return value.length;
  return isJsonObject(value) ? Object.keys(value).length : 0;
}
