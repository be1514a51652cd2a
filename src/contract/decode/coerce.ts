import { type Json, type JsonObject, type Outline, parseNumber, setMember } from "@steadfast/json-schema";

/** Of several readings of the same text, the first that the schema accepts; failing that, the first. */
export function bestReading(outline: Outline, first: Json, ...others: readonly Json[]): Json {
  if (others.length === 0 || outline.accepts(first, "request")) return first;
  const accepted = others.find((reading) => outline.accepts(reading, "request"));
  return accepted === undefined ? first : accepted;
}

/** Whether the schema asks for anything that one plain piece of text can stand for. */
export function takesScalar(outline: Outline): boolean {
  return outline.allows("string") || outline.allows("integer") || outline.allows("boolean");
}

/** Reads text as the number, boolean or null that the schema asks for. What is none of them stays text. */
export function coerceScalar(outline: Outline, text: string): Json {
  const typed = typedReading(outline, text);
  if (typed === undefined) return text;
  if (!outline.allows("string")) return typed;
  return typed === null ? bestReading(outline, text, null) : bestReading(outline, typed, text);
}

function typedReading(outline: Outline, text: string): Json | undefined {
  if (text === "true" || text === "false") return outline.declares("boolean") ? text === "true" : undefined;
  // No style has a spelling for null; these two are what clients send.
  if (text === "" || text === "null") return outline.declares("null") ? null : undefined;
  return outline.declares("integer") ? parseNumber(text) ?? parseLooseDecimal(text) : undefined;
}

/** `07`, `+7`, `.5` and `5.` are no JSON, but everyday in URLs and forms. */
function parseLooseDecimal(text: string): number | bigint | undefined {
  const [, sign, whole, fraction, exponent = ""] = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/.exec(text) ??
    [];
  if (whole === undefined) return undefined;
  const digits = whole.replace(/^0+/, "") || "0";
  return parseNumber(`${sign === "-" ? "-" : ""}${digits}${fraction ? `.${fraction}` : ""}${exponent}`);
}

export function coerceItems(outline: Outline, texts: readonly string[]): Json[] {
  return texts.map((text, index) => coerceScalar(outline.item(index), text));
}

export function coerceMembers(outline: Outline, pairs: readonly (readonly [string, string])[]): JsonObject {
  const object: JsonObject = {};
  for (const [name, text] of pairs) setMember(object, name, coerceScalar(outline.member(name), text));
  return object;
}

/** Reads `a,1,b,2`, already split, as pairs. An odd count is no object. */
export function alternatingPairs(texts: readonly string[]): [string, string][] | undefined {
  if (texts.length % 2 === 1) return undefined;
  return Array.from({ length: texts.length / 2 }, (_, pair) => [texts[pair * 2] ?? "", texts[pair * 2 + 1] ?? ""]);
}
