import { getMember, type Json, type JsonObject, lookalike, type Outline, Random } from "@steadfast/json-schema";
import { coerceScalar } from "../../contract/decode/coerce.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { MOCK_CODES } from "../codes.ts";
import type { Generation } from "../generation.ts";
import { Unanswerable } from "../unanswerable.ts";
import { idIn, type Kind } from "./kind.ts";
import type { Place } from "./model.ts";

/** How many draws may find only ids that are taken. */
const DRAWS = 200;
/** What a path can hold with no escapes. */
const PLAIN = /^[\w~-][\w.~-]*$/;

/** A seed that belongs to some words, for what must come out the same whenever it is made. FNV-1a. */
export function seedOf(...words: readonly (string | number)[]): number {
  let hash = 0x811c9dc5;
  for (const character of words.join("\n")) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash >>> 0;
}

/** Whether an id can stand in an item's path. */
export function fitsPath({ idParameter }: Kind, id: string): boolean {
  return id !== "" && idParameter.accepts(coerceScalar(idParameter, id), "request");
}

/** An item with its id under the name and in the type that one of its forms has for it. */
export function withId(item: JsonObject, form: Outline, kind: Kind, id: string): JsonObject {
  const shown = idIn(form, kind);
  if (shown === undefined) return item;
  const own = getMember(item, shown.name);
  if (own !== undefined && shown.member.accepts(own, "response")) return item;
  return { ...item, [shown.name]: coerceScalar(shown.member, id) };
}

/** The id of the `ordinal`th item of a collection. It fits each form of the item and the path, if any can. */
export function newId(place: Place, ordinal: number, isTaken: (id: string) => boolean, generation: Generation): string {
  const { kind, path } = place;
  const outlines = [...kind.idForms, kind.idParameter];
  const fits = (id: string) => (form: Outline): boolean => form.accepts(coerceScalar(form, id));
  const fitsItem = (id: string): boolean => kind.idForms.slice(0, 1).every(fits(id));
  let nearest: string | undefined;
  // Counting goes on past the numbers that clients have chosen.
  let next = ordinal;
  while (isTaken(countOf(outlines, next))) next++;
  for (let draw = 0; draw < DRAWS; draw++) {
    const seed = seedOf(path, ordinal, draw);
    const free = candidates(outlines, kind.collection.noun, next + draw * draw, seed, generation)
      .filter((id) => id !== "" && !isTaken(id));
    const fitting = free.filter((id) => kind.idForms.every(fits(id)) && fitsPath(kind, id));
    const id = fitting.find((each) => PLAIN.test(each)) ?? fitting[0];
    if (id !== undefined) return id;
    nearest ??= free.find((id) => fitsItem(id) && fitsPath(kind, id)) ?? free.find(fitsItem);
    // Schemas that agree on nothing are the spec's fault, and then that of the fullest form must hold.
    if (nearest !== undefined && draw >= 3 && outlines.every(({ enumValues }) => enumValues.length === 0)) break;
  }
  if (nearest !== undefined) return nearest;
  throw new Unanswerable(MOCK_CODES.stateFull, {
    message: `no free id is left in \`${path}\`: its schema allows too few`,
    path: "state",
    help: "delete an item first",
  });
}

/** A value for a second identifier of an item, such as the `id` of one that is found by its `slug`. */
export function otherId(outline: Outline, place: Place, ordinal: number, generation: Generation): Json | undefined {
  return candidates([outline], place.kind.collection.noun, ordinal, seedOf(place.path, ordinal, "other"), generation)
    .map((id) => coerceScalar(outline, id)).find((id) => outline.accepts(id));
}

function countOf(outlines: readonly Outline[], ordinal: number): string {
  const lowest = Math.max(1, ...outlines.map((outline) => Math.ceil(outline.keyword("minimum")?.number ?? 1)));
  return String(BigInt(Math.min(lowest, Number.MAX_SAFE_INTEGER)) + BigInt(ordinal - 1));
}

/** Best first: a count for a number, then something like the spec's example, then whatever the schemas give. */
function candidates(
  outlines: readonly Outline[],
  noun: string,
  ordinal: number,
  seed: number,
  generation: Generation,
): string[] {
  const isNumber = outlines.some((outline) => outline.declares("integer") && !outline.declares("string"));
  const count = countOf(outlines, ordinal);
  const name = `${noun}_id`;
  const random = new Random(seed + generation.options.generator.seed);
  const samples = outlines.flatMap((outline) => {
    const example = outline.keyword("example")?.string ?? outline.keyword("examples")?.child(0).string;
    return example !== undefined && /\d/.test(example) && example.length >= 8 ? [lookalike(example, random)] : [];
  });
  const generated = outlines.flatMap((outline) => outline.schemas.slice(0, 1))
    .map((schema) => serializeScalar(generation.value(schema, { index: seed, name })));
  return isNumber ? [count, ...generated] : [...samples, ...generated, count];
}
