import type { Json } from "../../json/value.ts";
import { type Field, fieldName, newSubject } from "../plausible/field.ts";
import type { Random } from "../random.ts";

/** About how many values a body may spend on optional properties below its top level. */
const ALLOWANCE = 800;

/** A value that the spec or the caller proposes. */
export interface Example {
  readonly value: Json;
  /** Whether it is known to be wrong or partial, so that optional properties may be added to it. */
  readonly incomplete: boolean;
  /** Whether it is the caller's data rather than the spec's, and so is to be changed as little as can be. */
  readonly isData?: boolean;
}

/** Where in the result a value is wanted, and what follows from that. */
export interface Place extends Field {
  /** How many objects enclose it. */
  readonly depth: number;
  /** Its share of the budget for optional properties. */
  readonly allowance: number;
  /** How many such places there are: the product of the lengths of the enclosing arrays. */
  readonly copies: number;
  /** Whether the value should end as soon as it legally can, because it recurs or lies too deep. */
  readonly closing: boolean;
  /** Whether it lies in an array's second or later item. */
  readonly later: boolean;
  /** How many draws for it, or for what encloses it, were turned down. Each one strays further from the usual. */
  readonly redraws: number;
  /** The part of an enclosing example that stands here. */
  readonly example: Example | undefined;
  /** The canonical text of values that it must differ from. */
  readonly taken: ReadonlySet<string> | undefined;
}

/** The place of a whole result. */
export function rootPlace(name: string, random: Random): Place {
  return {
    name: fieldName(name),
    subject: newSubject("", random),
    depth: 0,
    allowance: ALLOWANCE,
    copies: 1,
    closing: false,
    later: false,
    redraws: 0,
    example: undefined,
    taken: undefined,
  };
}
