import { evaluate, type Token } from "@steadfast/json-pointer";
import {
  describeError,
  type Json,
  jsonTypeOf,
  type Outline,
  outlineOf,
  previewJson,
  type SchemaEngine,
  type SchemaError,
} from "@steadfast/json-schema";
import type { Label } from "../../diagnostics/diagnostic.ts";
import type { Details } from "../findings.ts";
import { isAbsence } from "./classify.ts";
import { type Inspected, nounOf, pathOf } from "./subject.ts";

/** The outline of the value at a path, and before it those of the values that enclose it. */
export function outlinesAlong(engine: SchemaEngine, { schema }: Inspected, path: readonly Token[]): Outline[] {
  let outline = outlineOf(engine, schema);
  return [
    outline,
    ...path.map((token) => outline = typeof token === "number" ? outline.item(token) : outline.member(token)),
  ];
}

/** The errors of a value, less those about what stands in for a file. */
export function errorsOf(
  engine: SchemaEngine,
  inspected: Inspected,
  direction: "request" | "response",
  maxErrors: number,
): SchemaError[] {
  const { schema, value, files } = inspected;
  const validator = engine.compile(schema, direction);
  if (validator.test(value)) return [];
  return validator.explain(value, maxErrors).filter((error) => {
    const found = evaluate(value, error.path);
    if (typeof found !== "string" || !files?.has(found)) return true;
    // Generators describe a file as a string of any format, or as an object.
    const outline = outlinesAlong(engine, inspected, error.path).at(-1);
    return error.keyword === "false" || !(outline?.allows("string") || outline?.allows("object"));
  });
}

/** What arrived, what was expected, and the line of the spec that says so. */
export function evidenceOf(error: SchemaError, { subject }: Inspected): Details {
  const tag = error.at.key === "discriminator" ? error.property : undefined;
  return {
    message: `${nounOf(subject, error.path)} ${describeError(error)}`,
    path: pathOf(subject, tag === undefined ? error.path : [...error.path, tag]),
    expected: isAbsence(error) ? error.property : error.expected,
    actual: isAbsence(error) ? undefined : actualOf(error),
    primary: labelOf(error),
  };
}

function actualOf({ keyword, found, property }: SchemaError): Json {
  if (keyword === "type") return jsonTypeOf(found).replace("integer", "number");
  if (property !== undefined && keyword !== "discriminator") return previewJson(property).slice(1, -1);
  // A diagnostic is logged and kept, so it must not hold on to a large part of a body.
  const isLarge = typeof found === "string" ? found.length > 200 : typeof found === "object" && found !== null;
  return isLarge ? previewJson(found, 200) : found;
}

function labelOf(error: SchemaError): Label {
  if (!isAbsence(error)) return { at: error.at, label: "the spec says so here" };
  return { at: error.at.items().find((name) => name.value === error.property) ?? error.at, label: "required here" };
}
