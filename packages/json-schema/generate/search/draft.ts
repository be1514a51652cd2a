import type { Json } from "../../json/value.ts";

/** What is wrong with a value, from least to most. */
export const Flaw = {
  none: 0,
  /** It fits, but for matching more than one variant of a `oneOf`. */
  ambiguous: 1,
  broken: 2,
} as const;

/** A generated value, which may be only a best effort. */
export interface Draft {
  readonly value: Json;
  /** One of `Flaw`. */
  readonly flaw: number;
}

/** A draft that either fits or is broken. */
export function draftOf(value: Json, fits: boolean): Draft {
  return { value, flaw: fits ? Flaw.none : Flaw.broken };
}

/** The draft with the lesser flaw; the first, if they are equal. */
export function better(first: Draft | undefined, second: Draft): Draft {
  return first === undefined || second.flaw < first.flaw ? second : first;
}
