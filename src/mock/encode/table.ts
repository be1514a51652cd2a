import { getMember, isJsonObject, type Json } from "@steadfast/json-schema";
import { serializeScalar } from "../../contract/serialize.ts";

/** CSV (RFC 4180) or its like. Objects are rows under a header of their names; nested values go as JSON. */
export function writeTable(value: Json, separator: string): string {
  const records = Array.isArray(value) ? value : [value];
  const names = [...new Set(records.flatMap((record) => isJsonObject(record) ? Object.keys(record) : []))];
  const rows = records.map((record) => {
    if (isJsonObject(record)) return names.map((name) => getMember(record, name) ?? null);
    return Array.isArray(record) ? record : [record];
  });
  const cell = (field: Json): string => {
    const text = serializeScalar(field);
    return /["\r\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return (names.length > 0 ? [names, ...rows] : rows).map((row) => `${row.map(cell).join(separator)}\r\n`).join("");
}
