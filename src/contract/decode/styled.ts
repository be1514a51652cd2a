import type { Json, Outline } from "@steadfast/json-schema";
import type { Parameter } from "@steadfast/openapi";
import { alternatingPairs, bestReading, coerceItems, coerceMembers, coerceScalar, takesScalar } from "./coerce.ts";
import { splitPair } from "./field.ts";

type Styled = Pick<Parameter, "name" | "style" | "explode">;

/** The delimiter that a style writes between items, and its percent-encoded spellings. */
const DELIMITERS: Readonly<Record<string, readonly [RegExp, RegExp]>> = {
  spaceDelimited: [/ /, /%20/],
  pipeDelimited: [/\|/, /%7C/i],
  tabDelimited: [/\t/, /%09/],
};
const COMMA: readonly [RegExp, RegExp] = [/,/, /%2C/i];

/**
 * Reads a path variable or a header in the `simple`, `label` or `matrix` style. `unescape` is applied to each piece
 * after splitting. Gives `undefined` when the text lacks the style's prefix.
 */
export function decodeStyled(
  parameter: Styled,
  outline: Outline,
  text: string,
  unescape: (piece: string) => string,
): Json | undefined {
  const { style, explode } = parameter;
  if (style === "label") {
    if (!text.startsWith(".")) return undefined;
    return readings(outline, text.slice(1), explode ? [/\./] : COMMA, explode, unescape);
  }
  if (style !== "matrix") return readings(outline, text, DELIMITERS[style] ?? COMMA, explode, unescape);
  if (!text.startsWith(";")) return undefined;
  const pairs = text.slice(1).split(";").map((pair) => splitPair(pair));
  if (pairs.every(([name]) => unescape(name) === parameter.name)) {
    const values = pairs.map(([, value]) => value);
    if (!explode || !outline.declares("object")) {
      return readings(outline, values.join(";"), explode || values.length > 1 ? [/;/] : COMMA, false, unescape);
    }
  }
  return explode && outline.declares("object") ? readings(outline, text.slice(1), [/;/], true, unescape) : undefined;
}

function readings(
  outline: Outline,
  text: string,
  delimiters: readonly RegExp[],
  explode: boolean,
  unescape: (piece: string) => string,
): Json {
  const scalar = coerceScalar(outline, unescape(text));
  const others: Json[] = [];
  if (outline.declares("array") || outline.declares("object")) {
    // Many clients encode the delimiter too, so the encoded one is tried when the plain one is absent.
    const present = delimiters.filter((delimiter) => delimiter.test(text));
    const splits = text === "" ? [[]] : [...present.map((delimiter) => text.split(delimiter)), [text]];
    for (const pieces of splits.slice(0, present[0] === delimiters[0] ? 1 : 2)) {
      if (outline.declares("array")) others.push(coerceItems(outline, pieces.map(unescape)));
      if (outline.declares("object")) others.push(...objectReading(outline, pieces, explode, unescape));
    }
  }
  const [first, ...rest] = others;
  if (first === undefined || takesScalar(outline)) return bestReading(outline, scalar, ...others);
  return bestReading(outline, first, ...rest, scalar);
}

function objectReading(
  outline: Outline,
  pieces: readonly string[],
  explode: boolean,
  unescape: (piece: string) => string,
): Json[] {
  if (explode && !pieces.every((piece) => piece.includes("="))) return [];
  const pairs = explode ? pieces.map((pair) => splitPair(pair)) : alternatingPairs(pieces);
  if (pairs === undefined) return [];
  return [coerceMembers(outline, pairs.map(([name, value]) => [unescape(name), unescape(value)]))];
}
