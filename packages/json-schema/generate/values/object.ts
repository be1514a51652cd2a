import { canonicalJson } from "../../json/equal.ts";
import { getMember, isJsonObject, type JsonObject, setMember } from "../../json/value.ts";
import { fileStem } from "../../references/uri.ts";
import { countsOf } from "../merge/counts.ts";
import type { Shape } from "../merge/shape.ts";
import { fieldName, newSubject } from "../plausible/field.ts";
import { type Draft, Flaw } from "../search/draft.ts";
import type { Place } from "../search/place.ts";
import type { Run } from "../search/run.ts";
import { budgetFor } from "./budget.ts";
import { endPage } from "./last_page.ts";
import { RANDOM_TEXT_REDRAWS } from "./string.ts";

/** How many invented names may be turned down in a row before an object gives up on growing. */
const NAME_TRIES = 8;
/** Past this many names the words have run out, and looking for another is wasted work. */
const WORDED_NAMES = 1000;

/** Makes an object: its example's members, the required ones, optional ones within budget, then invented ones. */
export function draftObject(run: Run, shape: Shape, place: Place): Draft {
  const { direction, optional } = run.settings;
  const { min, max } = countsOf(shape, "Properties");
  run.needRoom(Math.min(min, max));
  const proposed = isJsonObject(place.example?.value) ? place.example.value : undefined;
  const isData = proposed !== undefined && place.example?.isData === true;
  const example = isData ? describedPart(run, shape, proposed) : proposed;
  const names = [...new Set([...Object.keys(example ?? {}), ...shape.declared, ...shape.required])]
    .filter((name) => !shape.member(name).isHidden(direction));
  const budget = budgetFor(run, shape, place, names);
  const addsOptional = example === undefined || place.example?.incomplete === true;
  const builder = new ObjectBuilder(run, shape, place, budget.share, example);

  let room = max - names.filter((name) => shape.required.has(name)).length;
  const spare: string[] = [];
  for (const name of names) {
    const isProposed = example !== undefined && Object.hasOwn(example, name);
    if (shape.required.has(name)) builder.demand(name);
    else if (room > 0 && (isProposed || (addsOptional && budget.chosen.has(name)))) room -= builder.offer(name) ? 1 : 0;
    else spare.push(name);
    // Such a draft will be thrown away, and finishing it could take exponential time.
    if (builder.flaw === Flaw.broken && place.closing) return { value: builder.object, flaw: Flaw.broken };
  }
  for (const name of spare) if (builder.count < min) builder.offer(name);

  const showsEntry = optional && example === undefined && !place.closing && builder.count === 0 && isMap(shape);
  const wanted = Math.max(min, showsEntry ? 1 : 0, place.redraws > 8 ? builder.count + 1 : 0);
  builder.invent(Math.min(wanted, max));
  if (direction !== "request" && !isData) endPage(run, shape, place.name, builder.object);
  return { value: builder.object, flaw: builder.count < min || builder.count > max ? Flaw.broken : builder.flaw };
}

/** Data less the members that a schema with `properties` has no word for, and the nulls that it does not allow. */
function describedPart(run: Run, shape: Shape, data: JsonObject): JsonObject {
  const isOpen = shape.declared.size === 0 ||
    ["additionalProperties", "patternProperties", "unevaluatedProperties"].some((name) => shape.uses(name).length > 0);
  return Object.fromEntries(
    Object.entries(data).filter(([name, value]) =>
      (isOpen || shape.declared.has(name) || shape.required.has(name)) &&
      (value !== null || run.fits(shape.member(name), null))
    ),
  );
}

function isMap(shape: Shape): boolean {
  return shape.declared.size === 0 &&
    [...shape.uses("additionalProperties"), ...shape.uses("patternProperties")]
      .some(({ value }) => isJsonObject(value) && Object.keys(value).length > 0);
}

class ObjectBuilder {
  readonly object: JsonObject = {};
  count = 0;
  flaw: number = Flaw.none;
  readonly #run: Run;
  readonly #shape: Shape;
  readonly #names: Shape;
  readonly #inside: Place;
  readonly #example: JsonObject | undefined;
  readonly #isData: boolean | undefined;

  constructor(run: Run, shape: Shape, place: Place, share: number, example: JsonObject | undefined) {
    this.#run = run;
    this.#shape = shape;
    this.#names = shape.names;
    this.#example = example;
    this.#isData = place.example?.isData;
    const subject = newSubject(nounFor(shape, place), run.random, shape.declared);
    this.#inside = {
      ...place,
      subject,
      depth: place.depth + 1,
      allowance: share,
      example: undefined,
      taken: undefined,
    };
  }

  /** Adds a member, whether or not a fitting value is found. */
  demand(name: string): void {
    const { value, flaw } = this.#draft(name, this.#memberShape(name));
    this.flaw = Math.max(this.flaw, this.#run.fits(this.#names, name) ? flaw : Flaw.broken);
    setMember(this.object, name, value);
    this.count++;
  }

  /** Adds a member if it is allowed and a fitting value is found. */
  offer(name: string): boolean {
    const run = this.#run;
    const member = this.#memberShape(name);
    if (member.refusal !== undefined || !run.fits(this.#names, name)) return false;
    const size = run.size;
    const { value, flaw } = this.#draft(name, member);
    if (flaw !== Flaw.none) {
      run.size = size;
      return false;
    }
    setMember(this.object, name, value);
    this.count++;
    return true;
  }

  /** Adds members with invented names until there are `wanted` in all. */
  invent(wanted: number): void {
    const [run, anchor] = [this.#run, this.#shape.parts[0]];
    if (this.count >= wanted || anchor === undefined) return;
    const patterns = this.#shape.uses("patternProperties").flatMap((use) => use.members());
    const kinds = [...patterns.map(({ key }): JsonObject => ({ type: "string", pattern: key })), { type: "string" }]
      .map((schema) => this.#names.and([anchor.withValue(schema)]));
    const taken = new Set([...Object.keys(this.object), ...this.#shape.declared].map(canonicalJson));
    for (const kind of kinds) {
      for (let misses = 0; this.count < wanted && misses < NAME_TRIES && (misses === 0 || run.afford(1));) {
        const size = run.size;
        const redraws = taken.size > WORDED_NAMES ? RANDOM_TEXT_REDRAWS : this.#inside.redraws;
        const { value, flaw } = run.draft(kind, { ...this.#inside, name: "label", taken, redraws });
        run.size = size;
        if (flaw !== Flaw.none || typeof value !== "string") break;
        taken.add(canonicalJson(value));
        misses = this.offer(value) ? 0 : misses + 1;
      }
    }
  }

  #memberShape(name: string): Shape {
    const member = this.#shape.member(name);
    // A condition or dependency may yet evaluate a required name, and a repair sees to it if none does.
    const isLeftOver = member.roots.length === 0 && !this.#shape.required.has(name);
    return isLeftOver ? member.and(this.#shape.uses("unevaluatedProperties")) : member;
  }

  #draft(name: string, member: Shape): Draft {
    const value = this.#example && getMember(this.#example, name);
    const example = value === undefined ? undefined : { value, incomplete: false, isData: this.#isData };
    return this.#run.draft(member, { ...this.#inside, name: fieldName(name), example });
  }
}

/** What an object is: the name of its schema among the components or as a file, or else that of its field. */
function nounFor(shape: Shape, place: Place): string {
  const named = shape.parts.find(({ parent }) => /^(schemas|definitions|\$defs)$/.test(parent?.key ?? ""));
  if (named !== undefined) return fieldName(named.key);
  const file = shape.parts.find(({ parent, document }) => parent === undefined && /\.(json|ya?ml)$/.test(document.uri));
  return file === undefined ? place.name : fieldName(fileStem(file.document.uri));
}
