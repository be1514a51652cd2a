import { isJsonObject, type Json } from "./value.ts";

/** Writes JSON as `JSON.stringify` does, and a `bigint` digit for digit. */
export function stringifyJson(value: Json, indent = 0): string {
  try {
    return JSON.stringify(value, undefined, indent);
  } catch (error) {
    // Refusing a `bigint` is rare enough that trying beats searching the value first.
    if (!(error instanceof TypeError)) throw error;
    return write(value, " ".repeat(indent), indent > 0 ? "\n" : "");
  }
}

function write(value: Json, step: string, margin: string): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = margin + step;
  const colon = step === "" ? ":" : ": ";
  const parts = Array.isArray(value)
    ? value.map((item) => write(item, step, inner))
    : Object.entries(value).map(([name, member]) => JSON.stringify(name) + colon + write(member, step, inner));
  const body = parts.length === 0 ? "" : inner + parts.join(`,${inner}`) + margin;
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** A value as one line of JSON, cut with `…` to `maxLength`. Reads little more of the value than it shows. */
export function previewJson(value: Json, maxLength = 60): string {
  let text = "";
  for (const piece of pieces(value, maxLength)) {
    text += piece;
    if (text.length > maxLength) return `${text.slice(0, Math.max(0, maxLength - 1)).replace(/[\ud800-\udbff]$/, "")}…`;
  }
  return text;
}

function* pieces(value: Json, maxLength: number): Generator<string> {
  if (Array.isArray(value)) {
    yield "[";
    for (const [index, item] of value.entries()) {
      if (index > 0) yield ", ";
      yield* pieces(item, maxLength);
    }
    yield "]";
  } else if (isJsonObject(value)) {
    yield "{";
    for (const [index, name] of Object.keys(value).entries()) {
      yield `${index > 0 ? ", " : ""}${JSON.stringify(name.slice(0, maxLength))}: `;
      yield* pieces(value[name] ?? null, maxLength);
    }
    yield "}";
  } else {
    yield typeof value === "string" ? JSON.stringify(value.slice(0, maxLength)) : String(value);
  }
}
