import type { Shape } from "../merge/shape.ts";
import { isContainer, likelyType } from "../merge/types.ts";
import type { Place } from "../search/place.ts";
import type { Run } from "../search/run.ts";

/** Optional objects and arrays stop at this depth, and need at least this allowance. */
const OPTIONAL_DEPTH = 5;
const LEAST_SHARE = 3;
/** Lists up to this long have items as full as a single one. Longer ones share that much among their items. */
const FULL_COPIES = 20;
/** Even the poorest object gets a few scalars, so that it looks like something. */
const LEAST_SCALARS = 4;

/** How an object spends its allowance. */
export interface Budget {
  /** The optional properties to generate. */
  readonly chosen: ReadonlySet<string>;
  /** The allowance of each member that holds other values. */
  readonly share: number;
}

/** Chooses among an object's properties: all at the top level, and below it scalars first, while the allowance lasts. */
export function budgetFor(run: Run, shape: Shape, place: Place, names: readonly string[]): Budget {
  const containers = names.filter((name) => isContainer(shape.member(name)));
  const scalarCount = names.length - containers.length;
  const share = Math.max(place.allowance - scalarCount, place.allowance / 4) / Math.max(1, containers.length);
  if (!run.settings.optional) return { chosen: new Set(), share };
  if (place.redraws > 3) {
    return { chosen: new Set(names.filter(() => !place.closing && run.random.next() < 0.5)), share };
  }
  if (place.depth === 0) return { chosen: new Set(names), share };

  const scaled = (allowance: number, copies: number): number => allowance * Math.min(1, FULL_COPIES / copies);
  const isAffordable = (member: Shape): boolean => {
    const copies = place.copies * (likelyType(member) === "array" ? Math.max(1, run.settings.arrayMax) : 1);
    return scaled(share, copies) >= LEAST_SHARE && run.visits(member) === 0;
  };
  const room = place.closing ? LEAST_SCALARS : Math.max(LEAST_SCALARS, scaled(place.allowance, place.copies));
  const nested = new Set(containers);
  const scalars = names.filter((name) => !nested.has(name)).slice(0, room);
  const goesDeeper = !place.closing && place.depth < OPTIONAL_DEPTH;
  return {
    chosen: new Set([...scalars, ...containers.filter((name) => goesDeeper && isAffordable(shape.member(name)))]),
    share,
  };
}
