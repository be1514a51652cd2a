import { canonicalJson, jsonEqual } from "../../json/equal.ts";
import { isJsonObject, type Json, type JsonType, jsonTypeOf } from "../../json/value.ts";
import { contradictionIn } from "../merge/contradiction.ts";
import type { Shape } from "../merge/shape.ts";
import { allowedTypes, impliedType, isContainer, listings, TYPES, typesNamed } from "../merge/types.ts";
import { plausibleFlag, typeSuggestedBy } from "../plausible/quantities.ts";
import { draftArray } from "../values/array.ts";
import { draftListed } from "../values/listed.ts";
import { draftNumber } from "../values/number.ts";
import { draftObject } from "../values/object.ts";
import { draftString } from "../values/string.ts";
import { nextChoice } from "./choices.ts";
import { type Draft, draftOf, Flaw } from "./draft.ts";
import { exampleFor, holdsValues } from "./examples.ts";
import type { Place } from "./place.ts";
import { decide, type Decision, isOpen, type Plan } from "./plan.ts";
import { findRepair, type Repair } from "./repairs.ts";
import type { Run } from "./run.ts";

/** Keeps the search within the call stack of every runtime. */
const MAX_NESTING = 250;
/** Past this depth, or under this share of the budget, even required values end as soon as they can. */
const CLOSING_DEPTH = 10;
const CLOSING_ALLOWANCE = 0.05;
/** How often one value is built anew under narrower schemas, and how often just by chance. */
const REBUILDS = 48;
const REDRAWS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** Chance rarely helps an object or array out of an ambiguity, and each try costs as much as the first. */
const FEW_REDRAWS: readonly number[] = [4];
/** What a look for contradictions costs, in steps of the search. */
const PROOF_STEPS = 10;

const NOTHING: Draft = draftOf(null, false);

/** Makes a value of a shape. Null is the last resort, unless an example asks for it or the result must end. */
export function draftValue(run: Run, shape: Shape, place: Place): Draft {
  const visits = place.example === undefined ? run.visits(shape) : 0;
  const allowsNull = (): boolean => !place.taken?.has("null") && run.fits(shape, null);
  const closing = place.closing || visits > 0 || place.depth > CLOSING_DEPTH || place.allowance < CLOSING_ALLOWANCE;
  const isSpent = place.closing || place.allowance < 1;
  if (isSpent && place.example === undefined && isContainer(shape) && allowsNull()) return draftOf(null, true);
  const size = run.size;
  run.trail.push(shape);
  const search = new Search(run);
  const draft = visits > 1 ? NOTHING : search.solve({ shape, decided: [], rivals: [] }, { ...place, closing });
  run.trail.pop();
  if (draft.flaw === Flaw.none) return draft;
  // A discriminator settles what would otherwise be ambiguous.
  if (draft.flaw === Flaw.ambiguous && run.fits(shape, draft.value)) return draftOf(draft.value, true);
  if (!allowsNull()) return draft;
  run.size = size;
  return draftOf(null, true);
}

/** The search for one value: settle its choices, build it, then repair what it breaks. */
class Search {
  readonly #run: Run;
  #rebuilds = REBUILDS;

  constructor(run: Run) {
    this.#run = run;
  }

  solve(plan: Plan, place: Place): Draft {
    const run = this.#run;
    if (run.nesting >= MAX_NESTING) return NOTHING;
    const example = exampleFor(run, plan.shape, place);
    if (example !== undefined && !holdsValues(example.value)) {
      if (!isTaken(place, example.value)) return draftOf(example.value, true);
      place = { ...place, example: undefined };
    } else if (example !== place.example) place = { ...place, example };

    run.nesting++;
    const choice = nextChoice(run, plan, place);
    const draft = choice === undefined
      ? run.firstFit(typesToTry(plan.shape, place), (type) => this.#buildAndRepair(plan, place, type))
      : this.#choose(plan, place, choice);
    run.nesting--;
    return draft ?? NOTHING;
  }

  #choose(plan: Plan, place: Place, { about, options }: Decision): Draft | undefined {
    return this.#run.firstFit(options, (option) => {
      const draft = this.solve(decide(plan, about, option), place);
      // Going back costs more the more schemas must be merged anew.
      if (draft.flaw !== Flaw.none) this.#run.afford(plan.shape.parts.length);
      return draft;
    });
  }

  #buildAndRepair(plan: Plan, place: Place, type: JsonType): Draft {
    const run = this.#run;
    const size = run.size;
    const first = this.#build(plan, place, type);
    if (!first.mendable) return first.draft;
    run.size = size;
    const repaired = this.#repair(plan, place, first.draft, first.repair);
    if (place.example?.isData && first.draft.flaw === Flaw.ambiguous) {
      // Data that fits two variants is still the data, so a way out may add to it and nothing more.
      const isWhole = repaired.flaw === Flaw.none && includes(repaired.value, first.draft.value, place.example.value);
      return isWhole ? repaired : draftOf(first.draft.value, true);
    }
    if (repaired.flaw === Flaw.none) return repaired;
    const isLongShot = repaired.flaw === Flaw.ambiguous && holdsValues(repaired.value);
    const redraw = (redraws: number): Draft =>
      this.#build(plan, { ...place, example: undefined, redraws: place.redraws + redraws }, type).draft;
    return run.firstFit(isLongShot ? FEW_REDRAWS : REDRAWS, redraw, repaired) ?? repaired;
  }

  #repair(plan: Plan, place: Place, draft: Draft, repair: Repair | undefined): Draft {
    const run = this.#run;
    if (repair === undefined || !isOpen(plan, repair.about)) return draft;
    return run.firstFit(repair.options, (option) => {
      if (this.#rebuilds <= 0 || !run.afford(PROOF_STEPS)) return undefined;
      const narrower = decide(plan, repair.about, option);
      if (contradictionIn(narrower.shape, run.settings.direction, 1) !== undefined) return undefined;
      this.#rebuilds--;
      return this.solve(narrower, place);
    }, draft) ?? draft;
  }

  #build(plan: Plan, place: Place, type: JsonType): { draft: Draft; mendable: boolean; repair?: Repair } {
    const { value, flaw } = draftOfType(this.#run, plan, place, type);
    if (flaw === Flaw.broken || !hasType(plan.shape, value)) return { draft: draftOf(value, false), mendable: false };
    const repair = findRepair(this.#run, plan, value);
    const ownFlaw = isTaken(place, value) ? Flaw.broken : repair?.flaw ?? Flaw.none;
    const mendable = ownFlaw !== Flaw.none && listings(plan.shape).length === 0;
    return { draft: { value, flaw: Math.max(flaw, ownFlaw) }, mendable, repair };
  }
}

/** Whether a value has all that an earlier draft kept of some data. */
function includes(value: Json, draft: Json, data: Json): boolean {
  if (!isJsonObject(value) || !isJsonObject(draft) || !isJsonObject(data)) return jsonEqual(value, draft);
  return Object.entries(draft).every(([name, kept]) =>
    !Object.hasOwn(data, name) || (Object.hasOwn(value, name) && jsonEqual(value[name] ?? null, kept))
  );
}

function isTaken({ taken }: Place, value: Json): boolean {
  return taken !== undefined && taken.size > 0 && taken.has(canonicalJson(value));
}

function hasType(shape: Shape, value: Json): boolean {
  return shape.refusal === undefined && (allowedTypes(shape)?.includes(jsonTypeOf(value)) ?? true);
}

function typesToTry(shape: Shape, place: Place): JsonType[] {
  const allowed = allowedTypes(shape);
  // Listed values are picked whatever their type, so one try covers them all.
  if (listings(shape).length > 0) return [allowed?.find((type) => type !== "null") ?? "null"];
  if (allowed?.length === 0) return shape.uses("type").flatMap((use) => typesNamed(use) ?? []).slice(0, 1);
  const candidates = (allowed ?? TYPES).filter((type) => type !== "null");
  if (candidates.length < 2) return candidates;
  const hints = [
    place.example && jsonTypeOf(place.example.value),
    ...allowed === undefined ? [impliedType(shape), typeSuggestedBy(place.name)] : [],
  ];
  return [...new Set([...hints.flatMap((hint) => candidates.filter((type) => type === hint)), ...candidates])];
}

function draftOfType(run: Run, plan: Plan, place: Place, type: JsonType): Draft {
  const listed = listings(plan.shape)[0];
  if (listed === undefined) return draftUnlisted(run, plan.shape, place, type);
  const draft = draftListed(run, plan, place, listed.values);
  if (draft.flaw === Flaw.none || type === "null" || hasType(plan.shape, draft.value)) return draft;
  // Where `type` and `enum` disagree, a client is more likely to depend on the type.
  const isSpelledOut = type === "string" && !holdsValues(draft.value) && draft.value !== null;
  return draftOf(isSpelledOut ? String(draft.value) : draftUnlisted(run, plan.shape, place, type).value, false);
}

function draftUnlisted(run: Run, shape: Shape, place: Place, type: JsonType): Draft {
  switch (type) {
    case "object":
      return draftObject(run, shape, place);
    case "array":
      return draftArray(run, shape, place);
    case "integer":
    case "number":
      return draftNumber(run, shape, place, type === "integer");
    case "boolean":
      return draftOf(place.redraws > 0 ? run.random.next() < 0.5 : plausibleFlag(place.name, run.random), true);
    default:
      return draftString(run, shape, place);
  }
}
