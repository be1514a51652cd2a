import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Outline,
  outlineOf,
  setMember,
} from "@steadfast/json-schema";
import { coerceScalar } from "../../contract/decode/coerce.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { propertiesNaming } from "../../resources/item.ts";
import { wordsOf } from "../../resources/names.ts";
import { Generation } from "../generation.ts";
import type { MockOptions } from "../options.ts";
import { newId, otherId, seedOf } from "./ids.ts";
import { idIn, type Kind } from "./kind.ts";
import type { Model, Place } from "./model.ts";
import { isMarked } from "./sent.ts";

const CREATED = /^(?:date_|time_)?(?:creat(?:ed?|ion)|inserted)(?:_(?:at|on|date|time|timestamp))?$/;
const UPDATED = /^(?:date_|time_|last_)?(?:updated?|modified)(?:_(?:at|on|date|time|timestamp))?$/;
/** Moments that have not come for what has just been made. */
const ENDED = /^(?:archived|cancell?ed|closed|deleted|discarded|expired|failed|revoked)(?:_(?:at|on))?$/;
/** A count of seconds since 1970 stays below this for three thousand years. */
const MOST_SECONDS = 1e11;

/** Makes and mends items. Whatever it gives fits the item's schema, if anything can. */
export class Items {
  readonly #model: Model;
  readonly #withExamples: Generation;
  readonly #withoutExamples: Generation;

  constructor(model: Model, options: MockOptions) {
    this.#model = model;
    this.#withExamples = new Generation(model.spec.schemas, options, true);
    this.#withoutExamples = new Generation(model.spec.schemas, options, false);
  }

  newId(place: Place, ordinal: number, isTaken: (id: string) => boolean): string {
    return newId(place, ordinal, isTaken, this.#withoutExamples);
  }

  /** An item out of nothing. Only the first follows the spec's examples, so that the rest differ. */
  generate(place: Place, id: string, ordinal: number): JsonObject {
    const [schema] = place.kind.schemas;
    const generation = ordinal === 1 ? this.#withExamples : this.#withoutExamples;
    const value = schema && generation.value(schema, { index: seedOf(place.path, id) });
    const item = {
      ...isJsonObject(value) ? value : {},
      ...this.#otherIds(place, ordinal),
      ...this.identity(place, id),
    };
    return place.kind.schemas.length > 1 ? this.mend(place, id, item) : item;
  }

  /** An item of what a client sent, with what a server would add. `request` outlines what it could have sent. */
  create(place: Place, id: string, ordinal: number, sent: JsonObject, request: Outline): JsonObject {
    const { kind } = place;
    const otherIds = this.#otherIds(place, ordinal);
    const item = this.mend(place, id, { ...exampleOf(kind), ...otherIds, ...sent }, true);
    const identity = { ...otherIds, ...this.identity(place, id) };
    for (const name of Object.keys(item).filter((name) => !Object.hasOwn(sent, name))) {
      if (Object.hasOwn(identity, name)) continue;
      const words = wordsOf(name).join("_");
      const own = request.property(name);
      if (CREATED.test(words) || UPDATED.test(words)) stamp(item, name, kind);
      else if (ENDED.test(words)) leaveUnset(item, name, kind.outline, undefined);
      else if (own !== undefined && !isMarked(own, "readOnly")) leaveUnset(item, name, kind.outline, own);
    }
    // Each member was judged alone, and a schema may tie them together.
    return kind.outline.accepts(item, "response") ? item : this.mend(place, id, item);
  }

  /** An item after a change, which cannot move it or give it another id. */
  change(place: Place, id: string, before: JsonObject, after: JsonObject): JsonObject {
    const item = this.mend(place, id, after);
    for (const name of Object.keys(item)) {
      const isUntouched = getMember(after, name) === getMember(before, name);
      if (isUntouched && UPDATED.test(wordsOf(name).join("_"))) stamp(item, name, place.kind);
    }
    return item;
  }

  /** What any form of an item keeps of some data, with what each of them requires. */
  mend(place: Place, id: string, data: JsonObject, addsOptional = false): JsonObject {
    const identity = this.identity(place, id);
    // Where a schema takes both `7` and `"7"`, or there is none, the client's form stays.
    for (const [name, value] of Object.entries(identity)) {
      const own = getMember(data, name) ?? value;
      const isSame = typeof own !== "object" && serializeScalar(own) === serializeScalar(value);
      if (isSame && place.kind.outline.member(name).accepts(own, "response")) setMember(identity, name, own);
    }
    const index = seedOf(place.path, id);
    let item: JsonObject | undefined;
    for (const schema of place.kind.schemas) {
      const like = { ...data, ...item, ...identity };
      const optional = addsOptional && this.#withExamples.options.generator.optional;
      const form = this.#withExamples.value(schema, { like, index, optional });
      item = { ...isJsonObject(form) ? form : {}, ...item };
    }
    return item ?? { ...data, ...identity };
  }

  /** The members that an item's path settles: its id, and those that name its parents. */
  identity({ kind, scope, within = [] }: Place, id: string): JsonObject {
    const identity: JsonObject = {};
    const outlines = kind.schemas.map((schema) => outlineOf(this.#model.spec.schemas, schema));
    const memberOf = (name: string): Outline | undefined =>
      outlines.map((outline) => outline.property(name)).find((member) => member !== undefined);
    const settle = (name: string, text: string, member = kind.idParameter): void => {
      const value = coerceScalar(member, text);
      if (member.accepts(value, "response")) setMember(identity, name, value);
    };
    for (const { name: parameter, id: parent, collection } of [...scope, ...within]) {
      for (const name of propertiesNaming(kind.outline, parameter, collection)) settle(name, parent, memberOf(name));
    }
    if (kind.idProperty !== undefined) settle(kind.idProperty, id, memberOf(kind.idProperty));
    // Another form of the item may have another name for it, as a receipt's `petId`.
    for (const { name, member } of outlines.flatMap((outline) => idIn(outline, kind) ?? [])) {
      if (name !== kind.idProperty && kind.outline.property(name) === undefined) settle(name, id, member);
    }
    return identity;
  }

  #otherIds(place: Place, ordinal: number): JsonObject {
    const outline = place.kind.idProperty === "id" ? undefined : place.kind.outline.property("id");
    const id = outline && otherId(outline, place, ordinal, this.#withoutExamples);
    return id === undefined ? {} : { id };
  }
}

/** What the client chose not to send is not made up: it has its default, or is as empty as the schema allows. */
export function leaveUnset(item: JsonObject, name: string, outline: Outline, request: Outline | undefined): void {
  const member = outline.member(name);
  const preset = (request?.keyword("default") ?? member.keyword("default"))?.value;
  const fits = (value: Json): boolean => member.accepts(value, "response");
  if (preset !== undefined && fits(preset)) return setMember(item, name, preset);
  if (!outline.requires(name)) return void delete item[name];
  const empties: Json[] = [null, ...member.declares("array") ? [[]] : [], ...member.declares("object") ? [{}] : []];
  const empty = empties.find(fits);
  if (empty !== undefined) setMember(item, name, empty);
}

/** The spec's example of a whole item. One of a union may be of another variant than the client means. */
function exampleOf({ outline }: Kind): JsonObject | undefined {
  const example = (outline.keyword("example") ?? outline.keyword("examples")?.child(0))?.value;
  const isUnion = ["oneOf", "anyOf", "discriminator"].some((keyword) => outline.keyword(keyword) !== undefined);
  return isJsonObject(example) && !isUnion ? example : undefined;
}

/** Sets a member to the present, in the form that it has. */
function stamp(item: JsonObject, name: string, { outline }: Kind): void {
  const now = new Date();
  const text = now.toISOString();
  const old = item[name];
  const forms = typeof old === "number"
    ? [old > MOST_SECONDS ? now.getTime() : Math.floor(now.getTime() / 1000)]
    : typeof old === "string" && /^\d{4}-/.test(old)
    ? [old.length > 10 ? text : text.slice(0, 10)]
    : [];
  const value = forms.find((form) => outline.member(name).accepts(form, "response"));
  if (value !== undefined) setMember(item, name, value);
}
