import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { nearest } from "../diagnostics/suggest.ts";

/** Thousands of unknown names, each held against thousands of known ones, would take minutes. */
const MOST_COMPARISONS = 100_000;

/** Whether an object that lacks a field has a key so like it that the fault is the spelling of that key. */
export function isMisspelt({ value }: JsonNode, field: string): boolean {
  if (!isJsonObject(value)) return false;
  // Few keys come near in length, and measuring the others would be most of the cost.
  return Object.keys(value).some((key) =>
    Math.abs(key.length - field.length) <= 3 && !key.startsWith("x-") && nearest(key, [field]) !== undefined
  );
}

/** A `nearest` for one run of a rule, which stops suggesting once it has compared a great many names. */
export function rationedNearest(): (word: string, candidates: () => readonly string[]) => string | undefined {
  let comparisons = 0;
  return (word, candidates) => {
    if (comparisons > MOST_COMPARISONS) return undefined;
    const names = candidates();
    comparisons += names.length;
    return nearest(word, names);
  };
}
