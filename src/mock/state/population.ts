import { isJsonObject, type Json, type JsonObject, type Outline, Random, stringifyJson } from "@steadfast/json-schema";
import { coerceScalar } from "../../contract/decode/coerce.ts";
import type { Limits } from "../../limits.ts";
import { depthOf } from "../../resources/resources.ts";
import { Unanswerable } from "../unanswerable.ts";
import { seedOf } from "./ids.ts";
import type { Items } from "./items.ts";
import { type Model, type Place, placeIn } from "./model.ts";
import { addUsage, NO_USAGE, Shelf, type Usage } from "./shelf.ts";
import { type Population, stateFull } from "./store.ts";

/** What is generated for one collection. Its ids come first, since others refer to them without needing the items. */
interface Generated {
  readonly ids: readonly string[];
  shelf?: Shelf;
}

/** Generates a collection when it is first read, since nested ones multiply. It comes out the same every time. */
export class GeneratedPopulation implements Population {
  readonly #model: Model;
  readonly #items: Items;
  readonly #limits: Limits;
  readonly #cache = new Map<string, Generated>();
  #usage = NO_USAGE;

  constructor(model: Model, items: Items, limits: Limits) {
    this.#model = model;
    this.#items = items;
    this.#limits = limits;
  }

  shelf(path: string, count: number): Shelf | undefined {
    const known = this.#cache.get(`${count} ${path}`)?.shelf;
    const place = known === undefined ? this.#model.placeAt(path) : undefined;
    if (place === undefined) return known;
    const generated = this.#generated(place, count);
    const shelf = new Shelf();
    for (const [index, id] of generated.ids.entries()) {
      const item = this.#items.generate(place, id, index + 1);
      const linked = this.#link(item, place.kind.outline, place, count, new Random(seedOf(path, id)));
      const whole = { ...linked, ...this.#items.identity(place, id) };
      shelf.set(id, stringifyJson(whole));
      if (shelf.usageAt(path).bytes > this.#limits.stateBytes) throw stateFull("stateBytes", this.#limits);
    }
    this.#makeRoom({ items: 0, bytes: shelf.usageAt(path).bytes });
    return generated.shelf = shelf;
  }

  pathsUnder(item: string): string[] {
    return this.#model.pathsUnder(item);
  }

  #generated(place: Place, count: number): Generated {
    const key = `${count} ${place.path}`;
    let generated = this.#cache.get(key);
    if (generated === undefined) {
      generated = { ids: this.#ids(place, count) };
      this.#makeRoom({ items: count + 1, bytes: key.length });
      this.#cache.set(key, generated);
    }
    return generated;
  }

  /** Fewer where the schema has no more, as with an `enum`. */
  #ids(place: Place, count: number): string[] {
    const ids = new Set<string>();
    try {
      while (ids.size < count) ids.add(this.#items.newId(place, ids.size + 1, (id) => ids.has(id)));
    } catch (error) {
      if (!(error instanceof Unanswerable)) throw error;
    }
    return [...ids];
  }

  /** A full cache starts afresh, as anything in it can be made again. */
  #makeRoom(usage: Usage): void {
    this.#usage = addUsage(this.#usage, usage);
    if (this.#usage.items <= this.#limits.stateItems && this.#usage.bytes <= this.#limits.stateBytes) return;
    this.#cache.clear();
    this.#usage = usage;
  }

  /** A copy in which `author_id`, `author_ids` and `author.id` name authors that exist. */
  #link(object: JsonObject, outline: Outline, place: Place, count: number, random: Random): JsonObject {
    const linked = (name: string, value: Json, member: Outline): Json => {
      if (Array.isArray(value)) {
        const items = value.map((item, index) => linked(name.replace(/s$/, ""), item, member.item(index)));
        return member.accepts(items, "response") ? items : value;
      }
      if (!isJsonObject(value)) return value === null ? null : refer(name, member) ?? value;
      const inner = this.#link(value, member, place, count, random);
      const id = value.id === undefined ? undefined : refer(`${name}_id`, member.member("id"));
      return id === undefined ? inner : { ...inner, id };
    };
    const refer = (name: string, member: Outline): Json | undefined => {
      const ids = this.#idsReferredBy(name, place, count);
      const id = ids.length === 0 ? undefined : coerceScalar(member, random.pick(ids));
      return id !== undefined && member.accepts(id, "response") ? id : undefined;
    };
    return Object.fromEntries(
      Object.entries(object).map(([name, value]) => [name, linked(name, value, outline.member(name))]),
    );
  }

  /** A nested collection can be referred to only from under the same parents. */
  #idsReferredBy(name: string, { scope }: Place, count: number): readonly string[] {
    const kind = this.#model.kindOf(this.#model.resources.referredBy(name));
    if (kind === undefined) return [];
    const parent = scope.find(({ collection }) => collection === kind.collection);
    if (parent !== undefined) return [parent.id];
    const shared = scope.slice(0, depthOf(kind.collection));
    const isNear = shared.length === depthOf(kind.collection) &&
      shared.every(({ collection }) => kind.collection.key.startsWith(`${collection.key}/`));
    return isNear ? this.#generated(placeIn(kind, shared), count).ids : [];
  }
}
