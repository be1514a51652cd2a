import type { JsonNode } from "../../json/node.ts";
import { isJsonObject, type Json } from "../../json/value.ts";
import { type Shape, shapeOf } from "../merge/shape.ts";
import { isIdentifier, lookalike, tellsItemsApart } from "../plausible/identity.ts";
import type { Example, Place } from "./place.ts";
import type { Run } from "./run.ts";

/**
 * The example to follow at a place: its part of an enclosing example, or else the schema's own. A scalar is returned
 * only if it fits. An object or array may not: it is rebuilt member by member, which mends it.
 */
export function exampleFor(run: Run, shape: Shape, place: Place): Example | undefined {
  if (!run.settings.useExamples || place.redraws > 0) return undefined;
  if (place.example !== undefined) {
    if (holdsValues(place.example.value)) return place.example;
    const value = scalarFor(run, shape, place, place.example.value);
    if (value !== undefined) return { value, incomplete: false };
  }
  let mendable: Example | undefined;
  for (const { value, owner } of proposals(shape)) {
    if (!holdsValues(value)) {
      const scalar = scalarFor(run, shape, place, value);
      if (scalar !== undefined) return { value: scalar, incomplete: false };
    } else if (run.fits(shape, value)) {
      // The example of an `allOf` member knows nothing of the properties that the other members add.
      const known = owner === undefined ? Infinity : shapeOf(run.engine, [owner]).declared.size;
      return { value, incomplete: known > 0 && known < shape.declared.size };
    } else mendable ??= { value, incomplete: true };
  }
  return mendable;
}

/** Whether a value is an object or an array. */
export function holdsValues(value: Json): boolean {
  return typeof value === "object" && value !== null;
}

function scalarFor(run: Run, shape: Shape, place: Place, value: Json): Json | undefined {
  if (place.later && value !== null && tellsItemsApart(place.name)) {
    if (typeof value !== "string" || !isIdentifier(place.name)) return undefined;
    value = lookalike(value, run.random);
  }
  return run.fits(shape, value) ? value : undefined;
}

function* proposals(shape: Shape): Generator<{ value: Json; owner: JsonNode | undefined }> {
  for (const part of shape.parts) {
    if (!isJsonObject(part.value)) continue;
    const { example, examples } = part.value;
    if (example !== undefined) yield { value: example, owner: part };
    if (Array.isArray(examples)) { for (const value of examples) yield { value, owner: part }; }
  }
  for (const { value, parent } of shape.uses("default")) {
    // A default of null says that the field is usually absent, not what it looks like.
    if (value !== undefined && value !== null) yield { value, owner: parent };
  }
}
