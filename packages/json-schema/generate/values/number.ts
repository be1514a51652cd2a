import { canonicalJson } from "../../json/equal.ts";
import { type Decimal, toDecimal } from "../../json/number.ts";
import {
  type Bound,
  boundOf,
  isEmpty,
  type Multiples,
  multiplesBetween,
  multiply,
  stepOf,
} from "../merge/number_range.ts";
import type { Shape } from "../merge/shape.ts";
import { plausibleRange } from "../plausible/quantities.ts";
import { type Draft, draftOf } from "../search/draft.ts";
import type { Place } from "../search/place.ts";
import type { Run } from "../search/run.ts";

/** How many steps from a bound a value may lie when the plausible range is out of reach. */
const NEAR = 100n;
const LONG_LIST = 20;

/** Makes a number within the bounds, as near as they allow to what the field's name suggests. */
export function draftNumber(run: Run, shape: Shape, place: Place, integer: boolean): Draft {
  const [lower, upper] = [boundOf(shape, "minimum"), boundOf(shape, "maximum")];
  const format = shape.uses("format")[0]?.string ?? "";
  const usual = plausibleRange(place, format, integer);
  const step = stepOf(shape, integer || INTEGER_FORMAT.test(format)) ??
    finestStep(place.redraws > 0 ? 3 : usual.decimals, lower, upper);
  const stated = multiplesBetween(step, lower, upper);
  if (isEmpty(stated)) return draftOf(lower?.value ?? 0, false);
  const representable = overlap(stated, multiplesBetween(step, ...formatBounds(format)));
  const allowed = isEmpty(representable) ? stated : representable;

  // Each late redraw looks ten times as far, and a long list needs more values than the usual range has.
  const stray = place.redraws > 3 ? 10 ** Math.min(place.redraws - 3, 9) : 0;
  const takenCount = place.taken?.size ?? 0;
  const reach = Math.max(stray, 2 * takenCount - LONG_LIST);
  const wanted = multiplesBetween(step, inclusive(usual.min - stray), inclusive(usual.max + reach));
  const [first, last] = window(allowed, wanted, NEAR + BigInt(reach));

  const span = Math.min(Number(last - first), Number.MAX_SAFE_INTEGER - 1);
  // A long list counts upward, since random draws would keep landing among the numbers that it has used.
  let factor = first + BigInt(takenCount > LONG_LIST ? Math.min(takenCount, span) : run.random.integer(0, span));
  for (let probes = takenCount; probes > 0; probes--) {
    if (!place.taken?.has(canonicalJson(multiply(step, factor)))) break;
    factor = factor === allowed.last ? allowed.first ?? first - BigInt(probes) : factor + 1n;
  }
  return draftOf(multiply(step, factor), true);
}

const INTEGER_FORMAT = /^(u?)int(8|16|32|64)$/;

function inclusive(value: number | bigint): Bound {
  return { value, exclusive: false };
}

function formatBounds(format: string): [Bound | undefined, Bound | undefined] {
  const [, unsigned, bits] = INTEGER_FORMAT.exec(format) ?? [];
  if (bits === undefined) return [undefined, undefined];
  const count = 1n << BigInt(bits);
  const least = unsigned ? 0n : -count / 2n;
  return [inclusive(least), inclusive(least + count - 1n)];
}

/** A power of ten with the usual number of decimals, or more where the bounds are close together. */
function finestStep(decimals: number, lower: Bound | undefined, upper: Bound | undefined): Decimal {
  const usual = { digits: 1n, exponent: -decimals };
  if (lower === undefined || upper === undefined) return usual;
  const { first = 0n, last = 0n } = multiplesBetween(usual, lower, upper);
  if (last - first >= 9n) return usual;
  return {
    digits: 1n,
    exponent: Math.min(-decimals, ...[lower, upper].map(({ value }) => toDecimal(value).exponent)) - 1,
  };
}

function overlap(a: Multiples, b: Multiples): Multiples {
  return {
    step: a.step,
    first: a.first === undefined || (b.first !== undefined && b.first > a.first) ? b.first : a.first,
    last: a.last === undefined || (b.last !== undefined && b.last < a.last) ? b.last : a.last,
  };
}

/** The factors to draw from: those that are both allowed and wanted, or else the allowed ones that come nearest. */
function window(allowed: Multiples, wanted: Multiples, near: bigint): [bigint, bigint] {
  let range = overlap(allowed, wanted);
  if (isEmpty(range)) {
    const { first = 0n } = range;
    const isAbove = allowed.last !== undefined && first > allowed.last;
    const around = isAbove ? { first: allowed.last - near, last: allowed.last } : { first, last: first + near };
    range = overlap(allowed, { step: allowed.step, ...around });
  }
  return [range.first ?? 0n, range.last ?? 0n];
}
