import type { Json } from "./value.ts";

const NUMBER = /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?$/;

/** Reading and writing a `bigint` takes more than linear time, so an absurdly long integer is left to a double. */
const EXACT_INTEGER = /^-?[0-9]{1,10000}$/;

/** Whether a value is a JSON number, in either of its representations. */
export function isNumeric(value: Json | undefined): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** Reads text in JSON's number grammar, and nothing else. An integer past 2^53 becomes a `bigint`. */
export function parseNumber(text: string): number | bigint | undefined {
  if (!NUMBER.test(text)) return undefined;
  const number = Number(text);
  return Number.isSafeInteger(number) || !EXACT_INTEGER.test(text) ? number : BigInt(text);
}

/** A number as `digits` times ten to the `exponent`. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** The shortest decimal that reads back as the number, which is what its author wrote. */
export function toDecimal(number: number | bigint): Decimal {
  const [mantissa = "", exponent = "0"] = String(number).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Whether `value` is a multiple of a positive, finite `divisor` in decimal arithmetic: 19.99 is one of 0.01. */
export function isMultipleOf(value: number | bigint, divisor: number | bigint): boolean {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return false;
    if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % Number(divisor) === 0;
  }
  const dividend = toDecimal(value);
  const step = toDecimal(divisor);
  const exponent = Math.min(dividend.exponent, step.exponent);
  const scaled = (decimal: Decimal): bigint => decimal.digits * 10n ** BigInt(decimal.exponent - exponent);
  return scaled(dividend) % scaled(step) === 0n;
}
