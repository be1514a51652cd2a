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

/** A 32-bit number that is the same for values that are `jsonEqual`, and seldom for others. */
export function hashJson(value: Json): number {
  if (Array.isArray(value)) return value.reduce<number>((hash, item) => mix(hash, hashJson(item)), 1);
  let hash = 2;
  if (isJsonObject(value)) {
    // A sum does not depend on the order of the members.
    for (const name in value) hash = (hash + mix(hashJson(name), hashJson(value[name] ?? null))) | 0;
    return hash;
  }
  const text = String(typeof value === "bigint" ? Number(value) : value);
  for (let offset = 0; offset < text.length; offset++) hash = mix(hash, text.charCodeAt(offset));
  return hash;
}

function mix(hash: number, next: number): number {
  const product = Math.imul(Math.imul(hash, 31) + next, 0x9e3779b1);
  return product ^ (product >>> 15);
}
