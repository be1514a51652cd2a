import type { Token } from "./syntax.ts";

/** A JSON value. An integer that a double cannot hold exactly is a `bigint`; every other number is a `number`. */
export type Json = null | boolean | number | bigint | string | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  /** Its members, by name. */
  [name: string]: Json;
}

const ARRAY_INDEX = /^(?:0|[1-9][0-9]*)$/;

/**
 * Takes one step into a value, or gives `undefined` where there is nothing. Only a value's own members count:
 * `length`, `constructor`, `-` and `01` name nothing in an array.
 */
export function memberOf(value: Json | undefined, token: Token): Json | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (!Array.isArray(value)) return Object.hasOwn(value, token) ? value[token] : undefined;
  return typeof token === "number" || ARRAY_INDEX.test(token) ? value[Number(token)] : undefined;
}

/** Finds the value that the tokens name, or `undefined` where there is none. */
export function evaluate(document: Json, tokens: readonly Token[]): Json | undefined {
  return tokens.reduce<Json | undefined>(memberOf, document);
}
