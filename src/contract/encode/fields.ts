import { isJsonObject, type Json, type JsonObject } from "@steadfast/json-schema";
import type { Encoding, Style } from "@steadfast/openapi";
import { delimiterOf, notationOf } from "../decode/notation.ts";
import { DEFAULT_CHECK_OPTIONS } from "../options.ts";
import { percentEncode } from "../percent.ts";
import { serializeScalar } from "../serialize.ts";

/** A name and a value, both already escaped. */
export type Pair = readonly [name: string, value: string];

/** How a field is written. No style means a form field's defaults. */
export interface FieldStyle {
  readonly style: Style | undefined;
  readonly explode: boolean;
}

/** The pairs that a query parameter, a cookie or a form field is sent as. `escape` is applied to each piece. */
export function encodeField(
  name: string,
  value: Json,
  { style, explode }: FieldStyle,
  escape: (piece: string) => string = percentEncode,
): Pair[] {
  const notation = notationOf(style, explode, DEFAULT_CHECK_OPTIONS.query);
  const text = (piece: Json): string => escape(serializeScalar(piece));
  const joined = (pieces: readonly Json[], delimiter: string): Pair[] => [
    [escape(name), pieces.map(text).join(delimiter === "," ? delimiter : escape(delimiter))],
  ];
  if (notation.object === "brackets") return bracketed(name, value).map(([key, leaf]) => [escape(key), text(leaf)]);
  if (Array.isArray(value)) {
    const delimiter = delimiterOf(notation.array);
    return delimiter === undefined ? value.map((item) => [escape(name), text(item)]) : joined(value, delimiter);
  }
  if (!isJsonObject(value) || notation.object === "json") return [[escape(name), text(value)]];
  const delimiter = delimiterOf(notation.object);
  if (delimiter !== undefined) {
    return joined(Object.entries(value).flatMap(([key, member]) => [key, member]), delimiter);
  }
  return Object.entries(value).flatMap(([key, member]) => encodeField(key, member, { style, explode }, escape));
}

function bracketed(name: string, value: Json): [string, Json][] {
  if (typeof value !== "object" || value === null) return [[name, value]];
  return Object.entries(value).flatMap(([key, member]) => bracketed(`${name}[${key}]`, member));
}

export function joinPairs(pairs: readonly Pair[], separator = "&"): string {
  return pairs.map(([name, value]) => `${name}=${value}`).join(separator);
}

/** The pairs of a form, each property as its `encoding` says. */
function formPairs(value: JsonObject, encoding: ReadonlyMap<string, Encoding> | undefined): Pair[] {
  return Object.entries(value).flatMap(([name, member]) =>
    encodeField(name, member, encoding?.get(name) ?? { style: undefined, explode: true })
  );
}

/** A value as `application/x-www-form-urlencoded`. */
export function encodeForm(value: Json, encoding?: ReadonlyMap<string, Encoding>): string {
  return isJsonObject(value) ? joinPairs(formPairs(value, encoding)) : serializeScalar(value);
}
