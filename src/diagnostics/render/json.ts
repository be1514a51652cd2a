import type { Json, JsonObject } from "@steadfast/json-schema";
import type { Diagnostic, Label } from "../diagnostic.ts";
import { placeOf, pointerOf } from "../place.ts";

/** An object without the members that are `undefined`. */
export function definedMembers(members: Readonly<Record<string, Json | undefined>>): JsonObject {
  const object: JsonObject = {};
  for (const [name, value] of Object.entries(members)) if (value !== undefined) object[name] = value;
  return object;
}

/** A diagnostic in the shape that Steady logs, with its name and its place in the spec added. */
export function diagnosticToJson(diagnostic: Diagnostic): JsonObject {
  const { code, name, severity, category, message, expected, actual, attribution, primary, related, notes } =
    diagnostic;
  return definedMembers({
    code,
    name,
    severity,
    category,
    requestPath: diagnostic.path ?? "",
    ...labelToJson(primary),
    message,
    expected,
    actual,
    attribution: { confidence: attribution?.confidence ?? 1, reasoning: [...attribution?.reasoning ?? []] },
    suggestion: diagnostic.help,
    notes: notes?.length ? [...notes] : undefined,
    related: related?.length ? related.map(labelToJson) : undefined,
  });
}

function labelToJson(label: Label | undefined): JsonObject {
  const { file, range } = placeOf(label) ?? {};
  return definedMembers({ specPointer: pointerOf(label) ?? "", file: file?.name, ...range, label: label?.label });
}
