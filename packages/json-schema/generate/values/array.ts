import { canonicalJson } from "../../json/equal.ts";
import type { JsonNode } from "../../json/node.ts";
import type { Json } from "../../json/value.ts";
import { clamp, countsOf, matchesWanted, type Span } from "../merge/counts.ts";
import type { Shape } from "../merge/shape.ts";
import { isContainer } from "../merge/types.ts";
import { singular } from "../plausible/field.ts";
import { type Draft, Flaw } from "../search/draft.ts";
import type { Place } from "../search/place.ts";
import type { Run } from "../search/run.ts";

/** A use of `contains`, and how many items match it so far. */
interface Quota extends Span {
  readonly schema: JsonNode;
  found: number;
}

/** Unless they must be unique, only so many items are made to differ. */
const DIFFERING_ITEMS = 100;
/** After this many unique items, an array is taken to have no shortage of them. */
const SAMPLE_OF_UNIQUE = 1000;

/** Makes an array of the wanted length, or as near to it as the schema allows. Its items differ where they can. */
export function draftArray(run: Run, shape: Shape, place: Place): Draft {
  const counts = countsOf(shape, "Items");
  const examples = Array.isArray(place.example?.value) ? place.example.value : undefined;
  const length = clamp(examples?.length ?? wantedLength(run, shape, place), counts);
  const unique = shape.says("uniqueItems");

  const quotas = shape.uses("contains").map((schema) => ({ schema, ...matchesWanted(schema), found: 0 }));
  for (const { min } of [counts, ...quotas]) run.needRoom(Math.min(min, counts.max));
  const [start, { tupleLength }] = [run.size, shape];
  const isShort = (): boolean => quotas.some(({ found, min }) => found < min);
  const name = singular(place.name);
  const items: Json[] = [];
  let taken = unique || (examples === undefined && length > 1) ? new Set<string>() : undefined;
  let flaw: number = Flaw.none;

  for (let index = 0; index < length || (isShort() && index < counts.max); index++) {
    const size = run.size;
    const example = examples?.[index];
    const itemPlace: Place = {
      ...place,
      name,
      copies: place.copies * Math.max(1, length),
      later: place.later || (index > 0 && example === undefined),
      example: example === undefined ? undefined : { incomplete: false, ...place.example, value: example },
      taken,
    };
    let item = draftItem(run, shape, index, quotas, itemPlace);
    if (!unique && taken?.size && (item.flaw !== Flaw.none || item.value === null)) {
      // The items have run out of ways to differ.
      [taken, run.size] = [undefined, size];
      item = draftItem(run, shape, index, quotas, { ...itemPlace, taken });
    }
    const matched = quotas.filter(({ schema }) => run.matches(schema, item.value));
    const isInVain = index >= Math.max(length, tupleLength) && !matched.some(({ found, min }) => found < min);
    if (index >= counts.min && (item.flaw !== Flaw.none || isInVain)) {
      run.size = size;
      break;
    }
    items.push(item.value);
    taken = unique || index < DIFFERING_ITEMS ? taken?.add(canonicalJson(item.value)) : undefined;
    for (const quota of matched) quota.found++;
    flaw = Math.max(flaw, item.flaw);
    // Each further item would repeat a search that has failed.
    if (flaw === Flaw.broken && (place.closing || !run.afford(0))) break;
    // Refuse early what is far too large. Items vary in size, hence the margin, and unique ones may yet run out.
    if (examples === undefined && index >= tupleLength && (!unique || index >= SAMPLE_OF_UNIQUE)) {
      run.needRoom((run.size - start) / items.length * (length - items.length) / 2);
    }
  }
  const isMet = items.length >= counts.min && quotas.every(({ found, min, max }) => found >= min && found <= max);
  return { value: items, flaw: isMet ? flaw : Flaw.broken };
}

function wantedLength(run: Run, shape: Shape, place: Place): number {
  if (place.closing && isContainer(shape.item(0))) return 0;
  const length = run.random.integer(run.settings.arrayMin, run.settings.arrayMax);
  if (place.redraws > 3) return run.random.integer(0, Math.min(length, 10) + 2);
  return length === 0 ? 0 : Math.max(length, shape.tupleLength);
}

function draftItem(run: Run, array: Shape, index: number, quotas: readonly Quota[], place: Place): Draft {
  const full = quotas.filter(({ found, max }) => found >= max);
  const item = array.item(index).and(full.map(({ schema }) => schema.withValue({ not: schema.value ?? true })));
  const plain = item.roots.length > 0 ? item : item.and(array.uses("unevaluatedItems"));
  const short = quotas.filter(({ found, min }) => found < min).map(({ schema }) => schema);
  if (short.length === 0) return run.draft(plain, place);
  const options = [item.and(short), ...short.length > 1 ? short.map((schema) => item.and([schema])) : [], plain];
  return run.firstFit(options, (option) => run.draft(option, place)) ?? run.draft(plain, place);
}
