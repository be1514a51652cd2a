import type { Json } from "@steadfast/json-schema";

const WORDS: ReadonlyMap<string, Json> = new Map<string, Json>([
  ["", null],
  ["~", null],
  ["null", null],
  ["Null", null],
  ["NULL", null],
  ["true", true],
  ["True", true],
  ["TRUE", true],
  ["false", false],
  ["False", false],
  ["FALSE", false],
]);
const LONGEST_WORD = 5;
const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;
const NINE = 0x39;

/**
 * What unquoted text means in YAML 1.2's core schema, held to what JSON can say: dates, `yes` and `.nan` stay
 * strings, `.inf` becomes the largest number, and an integer keeps every digit.
 */
export function plainValue(text: string): Json {
  if (text.length <= LONGEST_WORD) {
    const word = WORDS.get(text);
    if (word !== undefined) return word;
  }
  if (text.charCodeAt(0) > NINE) return text;
  if (INTEGER.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
  if (FLOAT.test(text)) return Number.isFinite(Number(text)) ? Number(text) : text;
  if (INFINITY.test(text)) return text.startsWith("-") ? -Number.MAX_VALUE : Number.MAX_VALUE;
  return text;
}
