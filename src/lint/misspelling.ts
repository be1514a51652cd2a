import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { nearest } from "../diagnostics/suggest.ts";

/** Whether an object that lacks a field has a key so like it that the fault is the spelling of that key. */
export function isMisspelt({ value }: JsonNode, field: string): boolean {
  if (!isJsonObject(value)) return false;
  // Few keys come near in length, and measuring the others would be most of the cost.
  return Object.keys(value).some((key) =>
    Math.abs(key.length - field.length) <= 3 && !key.startsWith("x-") && nearest(key, [field]) !== undefined
  );
}
