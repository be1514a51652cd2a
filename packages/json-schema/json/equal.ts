import { isNumeric } from "./number.ts";
import { getMember, isJsonObject, type Json } from "./value.ts";

/** Whether two values are the same JSON: numbers by their value, objects in any order. */
export function jsonEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  // Unlike `===`, the order comparisons are exact between a number and a `bigint`.
  if (isNumeric(a)) return isNumeric(b) && a <= b && a >= b;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => jsonEqual(item, b[index]));
  }
  if (!isJsonObject(a) || !isJsonObject(b)) return false;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length &&
    names.every((name) => jsonEqual(a[name], getMember(b, name)));
}

/** Text that is the same for two values exactly when they are `jsonEqual`, to look values up by. */
export function canonicalJson(value: Json): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join()}]`;
  if (isJsonObject(value)) {
    const names = Object.keys(value).sort();
    return `{${names.map((name) => `${JSON.stringify(name)}:${canonicalJson(value[name] ?? null)}`).join()}}`;
  }
  const isLargeInteger = typeof value === "number" && Number.isInteger(value) && !Number.isSafeInteger(value);
  return String(isLargeInteger ? BigInt(value) : value);
}
