import type { JsonNode } from "../../json/node.ts";
import type { Shape } from "./shape.ts";

/** An inclusive range of lengths or counts. */
export interface Span {
  readonly min: number;
  readonly max: number;
}

/** A span, with the keywords that set its ends. */
export interface Counts extends Span {
  readonly minAt: JsonNode | undefined;
  readonly maxAt: JsonNode | undefined;
}

/** The tightest uses of a pair of keywords such as `minItems` and `maxItems`. */
export function countsOf(shape: Shape, what: "Length" | "Items" | "Properties"): Counts {
  let [min, max] = [0, Infinity];
  let minAt: JsonNode | undefined;
  let maxAt: JsonNode | undefined;
  for (const use of shape.uses(`min${what}`)) {
    if (use.number !== undefined && use.number > min) [min, minAt] = [Math.ceil(use.number), use];
  }
  for (const use of shape.uses(`max${what}`)) {
    if (use.number !== undefined && use.number >= 0 && use.number < max) [max, maxAt] = [Math.floor(use.number), use];
  }
  return { min, max, minAt, maxAt };
}

/** How many items must and may match a use of `contains`. */
export function matchesWanted(contains: JsonNode): Span {
  return {
    min: contains.parent?.child("minContains").number ?? 1,
    max: contains.parent?.child("maxContains").number ?? Infinity,
  };
}

/** The number within a span that is nearest to `wanted`. In an empty span, the maximum wins. */
export function clamp(wanted: number, { min, max }: Span): number {
  return Math.min(Math.max(wanted, min), max);
}
