import { type Json, type JsonObject, setMember } from "@steadfast/json-schema";

/**
 * A copy of a caller's value, read as `JSON.stringify` would read it. Unlike a round trip through text it keeps a
 * bigint, and it keeps a cycle for whoever uses the copy to report.
 */
export function copyAsJson(value: unknown, copies: Map<object, Json> = new Map()): Json {
  if (typeof value === "string" || typeof value === "boolean" || typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value !== "object" || value === null) return null;
  if ("toJSON" in value && typeof value.toJSON === "function") return copyAsJson(value.toJSON(), copies);
  const known = copies.get(value);
  if (known !== undefined) return known;
  if (Array.isArray(value)) {
    const items: Json[] = [];
    copies.set(value, items);
    for (const item of value) items.push(copyAsJson(item, copies));
    return items;
  }
  const members: JsonObject = {};
  copies.set(value, members);
  for (const [name, member] of Object.entries(value)) {
    if (member !== undefined && typeof member !== "function") setMember(members, name, copyAsJson(member, copies));
  }
  return members;
}
