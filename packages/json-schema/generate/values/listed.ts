import { canonicalJson, jsonEqual } from "../../json/equal.ts";
import { type Json, jsonTypeOf } from "../../json/value.ts";
import { allowedTypes } from "../merge/types.ts";
import { type Draft, draftOf, Flaw } from "../search/draft.ts";
import type { Place } from "../search/place.ts";
import type { Plan } from "../search/plan.ts";
import type { Run } from "../search/run.ts";

/** Picks one of the values of an `enum` or `const` that fits the rest of the schema too. */
export function draftListed(run: Run, { shape, rivals }: Plan, place: Place, values: readonly Json[]): Draft {
  const proposed = place.example && values.findIndex((value) => jsonEqual(value, place.example?.value));
  const start = proposed !== undefined && proposed >= 0 ? proposed : run.random.integer(0, values.length - 1);
  for (let offset = 0; offset < values.length; offset++) {
    const value = values[(start + offset) % values.length] ?? null;
    if (value === null || place.taken?.has(canonicalJson(value))) continue;
    if (run.fits(shape, value)) return draftOf(value, true);
  }
  const types = allowedTypes(shape);
  const nearest = values.find((value) => value !== null && (types?.includes(jsonTypeOf(value)) ?? true));
  if (nearest === undefined) return draftOf(values[0] ?? null, false);
  return { value: nearest, flaw: rivals.some((rival) => run.matches(rival, nearest)) ? Flaw.ambiguous : Flaw.broken };
}
