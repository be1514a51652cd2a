import type { SchemaError } from "@steadfast/json-schema";
import * as content from "../codes/content.ts";
import { missingQueryParameter } from "../codes/http.ts";
import * as shape from "../codes/shape.ts";
import type { Verdict } from "../findings.ts";
import type { Subject } from "./subject.ts";

const BY_KEYWORD: ReadonlyMap<string, Verdict> = new Map([
  ["additionalProperties", shape.forbiddenProperty],
  ["unevaluatedProperties", shape.forbiddenProperty],
  ["propertyNames", shape.forbiddenProperty],
  ["discriminator", shape.unknownDiscriminator],
  ["enum", shape.notInEnum],
  ["const", shape.notTheConstant],
  ["pattern", content.patternMismatch],
  ["minLength", content.stringLength],
  ["maxLength", content.stringLength],
  ["minimum", content.numberRange],
  ["maximum", content.numberRange],
  ["exclusiveMinimum", content.numberRange],
  ["exclusiveMaximum", content.numberRange],
  ["minItems", content.arrayLength],
  ["maxItems", content.arrayLength],
  ["multipleOf", content.notAMultiple],
  ["uniqueItems", content.duplicateItems],
  ["minProperties", content.propertyCount],
  ["maxProperties", content.propertyCount],
  ["contains", content.containedItems],
  ["minContains", content.containedItems],
  ["maxContains", content.containedItems],
]);

const SEVERAL_VARIANTS: Verdict = { ...shape.unresolvedUnion, severity: "error", category: "sdk-issue" };

/** Whether the error is about a property that is absent, named by `error.property`. */
export function isAbsence({ keyword }: SchemaError): boolean {
  return keyword === "required" || keyword === "dependentRequired" || keyword === "dependencies";
}

/** The code, and with it the blame, for a schema error in a request. */
export function classify(error: SchemaError, subject: Subject, strictOneOf: boolean): Verdict {
  if (isAbsence(error)) return subject.location === "query" ? missingQueryParameter : shape.missingProperty;
  switch (error.keyword) {
    case "type":
      return classifyType(error, subject);
    case "format":
      return error.expected === "byte" ? shape.notBase64 : content.wrongFormat;
    case "oneOf":
    case "anyOf":
      return strictOneOf && (error.matches ?? 0) > 1 ? SEVERAL_VARIANTS : shape.unresolvedUnion;
    default:
      return BY_KEYWORD.get(error.keyword) ?? shape.forbiddenValue;
  }
}

function classifyType(error: SchemaError, { location }: Subject): Verdict {
  if (error.found === null) {
    // A forgotten `nullable` is common, but a list of values that leaves null out is deliberate.
    const listed = error.at.parent?.child("enum").value;
    return Array.isArray(listed) && !listed.includes(null) ? shape.notInEnum : shape.unexpectedNull;
  }
  if (typeof error.path.at(-1) === "number") return shape.wrongItemType;
  if (location === "path") return shape.pathParameterType;
  return location === "query" ? shape.queryParameterType : shape.wrongType;
}
