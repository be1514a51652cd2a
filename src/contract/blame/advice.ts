import { type Dialect, parseNumber, type SchemaError } from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";
import { isAbsence } from "./classify.ts";
import type { Subject } from "./subject.ts";

/** The edit that lets a schema of this dialect take null. */
export function allowNullEdit(dialect: Dialect): string {
  if (dialect === "openapi-3.0") return "add `nullable: true` to the schema";
  return dialect === "swagger-2.0" ? "add `x-nullable: true` to the schema" : 'add `"null"` to the schema\'s `type`';
}

/** What to do about a schema error in a request, where more can be said than the message does. */
export function adviceFor(error: SchemaError, subject: Subject, dialect: Dialect): string | undefined {
  const property = clip(error.property ?? "");
  if (isAbsence(error)) return `send \`${property}\`, or stop requiring it in the spec`;
  switch (error.keyword) {
    case "type":
      return typeAdvice(error, subject, dialect);
    case "additionalProperties":
    case "unevaluatedProperties":
      return `leave \`${property}\` out, or declare it under \`properties\``;
    case "enum":
    case "discriminator":
      return "send one of the listed values, or add this one to the spec";
    case "oneOf":
      return (error.matches ?? 0) > 1 ? "if the variants may overlap, change `oneOf` to `anyOf`" : undefined;
    case "format":
      return error.expected === "byte" ? "encode the bytes as Base64" : undefined;
    default:
      return undefined;
  }
}

function typeAdvice({ found, expected }: SchemaError, { location }: Subject, dialect: Dialect): string {
  const wanted = [expected].flat();
  if (found === null) return `leave the value out, or ${allowNullEdit(dialect)}`;
  if (wanted.includes("array") && location === "body") return "send a list, even of one item";
  if (Array.isArray(found) && location === "query") return "send the parameter once";
  if (wanted.includes("boolean")) return "send `true` or `false`, in lower case and without quotes";
  if (typeof found === "string" && (wanted.includes("number") || wanted.includes("integer"))) {
    if (location === "body" && parseNumber(found) !== undefined) return "send the number without quotes";
    if (location === "query" && /^-?\d+(?:[,| ]-?\d+)+$/.test(found)) {
      return "if the API reads lists in this notation, set the parameter's `style` and `explode`, or pass " +
        "`--validator-query-array-format`";
    }
  }
  return "send the declared type, or correct the schema if the API takes this one";
}
