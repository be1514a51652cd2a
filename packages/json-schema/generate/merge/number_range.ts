import type { JsonNode } from "../../json/node.ts";
import { type Decimal, isNumeric, parseNumber, toDecimal } from "../../json/number.ts";
import type { Json } from "../../json/value.ts";
import type { Shape } from "./shape.ts";

type Numeric = number | bigint;

/** One end of a range of numbers. */
export interface Bound {
  readonly value: Numeric;
  readonly exclusive: boolean;
}

/** A bound, with the keyword that sets it. */
export interface StatedBound extends Bound {
  readonly at: JsonNode;
}

/** The multiples `first * step` to `last * step`. An absent end is open. */
export interface Multiples {
  readonly step: Decimal;
  readonly first: bigint | undefined;
  readonly last: bigint | undefined;
}

/** The tightest lower or upper bound. It reads both the numeric and the boolean form of an exclusive one. */
export function boundOf(shape: Shape, end: "minimum" | "maximum"): StatedBound | undefined {
  const exclusiveKeyword = end === "minimum" ? "exclusiveMinimum" : "exclusiveMaximum";
  let tightest: StatedBound | undefined;
  for (const at of [...shape.uses(end), ...shape.uses(exclusiveKeyword)]) {
    const { value } = at;
    if (!isFiniteNumber(value)) continue;
    const exclusive = at.key === exclusiveKeyword || at.parent?.child(exclusiveKeyword).value === true;
    const known = tightest?.value ?? value;
    const [tighter, looser] = end === "minimum" ? [value > known, value < known] : [value < known, value > known];
    if (tightest === undefined || tighter || (!looser && exclusive)) tightest = { value, exclusive, at };
  }
  return tightest;
}

/** The smallest number that is a multiple of every `multipleOf`, and of 1 for integers. */
export function stepOf(shape: Shape, integer: boolean): Decimal | undefined {
  const steps = shape.uses("multipleOf").map(({ value }) => value).filter(isFiniteNumber).filter((step) => step > 0);
  if (integer) steps.push(1);
  return steps.length === 0 ? undefined : steps.map(toDecimal).reduce(leastCommonMultiple);
}

/** The multiples of a step between two bounds, in exact decimal arithmetic. */
export function multiplesBetween(step: Decimal, lower: Bound | undefined, upper: Bound | undefined): Multiples {
  return { step, first: lower && nearestInside(step, lower, 1n), last: upper && nearestInside(step, upper, -1n) };
}

/** Whether there is no multiple at all. */
export function isEmpty({ first, last }: Multiples): boolean {
  return first !== undefined && last !== undefined && first > last;
}

/** `factor * step`, without the noise of binary floating point. */
export function multiply({ digits, exponent }: Decimal, factor: bigint): Numeric {
  const product = digits * factor;
  const scale = 10n ** BigInt(Math.abs(exponent));
  if (exponent < 0 && product % scale !== 0n) return Number(`${product}e${exponent}`);
  return parseNumber(String(exponent < 0 ? product / scale : product * scale)) ?? 0;
}

function isFiniteNumber(value: Json | undefined): value is Numeric {
  return isNumeric(value) && (typeof value === "bigint" || Number.isFinite(value));
}

function nearestInside(step: Decimal, bound: Bound, inward: bigint): bigint {
  const [limit, unit] = aligned(toDecimal(bound.value), step);
  const factor = limit / unit;
  const margin = (factor * unit - limit) * inward;
  return margin < 0n || (margin === 0n && bound.exclusive) ? factor + inward : factor;
}

function leastCommonMultiple(a: Decimal, b: Decimal): Decimal {
  const [first, second] = aligned(a, b);
  let [divisor, rest] = [first, second];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return { digits: first / divisor * second, exponent: Math.min(a.exponent, b.exponent) };
}

function aligned(a: Decimal, b: Decimal): [bigint, bigint] {
  const shift = 10n ** BigInt(Math.abs(a.exponent - b.exponent));
  return a.exponent > b.exponent ? [a.digits * shift, b.digits] : [a.digits, b.digits * shift];
}
