import type { Json } from "@steadfast/json-schema";
import { serializeScalar } from "../../contract/serialize.ts";
import { idPropertyOf } from "../../resources/names.ts";
import type { Collection } from "../../resources/resources.ts";
import type { Fields } from "./keys.ts";

/** Something that exists in the API. */
export interface Item {
  readonly collection: Collection;
  /** The value of each variable in its path, outermost first; its own id is the last. */
  readonly ids: readonly Json[];
  /** As far as an answer has shown them. */
  readonly fields?: Fields;
  /** Set when the last of `ids` may not be what its path holds. */
  readonly isGuess?: boolean;
}

/** An item that this run created. */
export interface Creation extends Item {
  /** Its path after the base URL. */
  readonly path: string;
}

/** How many of a collection's listed items are kept to choose from. */
const KEPT_OF_A_LIST = 10;

/** Whether two ids are written the same in a path. */
export function isSameId(a: Json | undefined, b: Json | undefined): boolean {
  return a !== undefined && b !== undefined && serializeScalar(a) === serializeScalar(b);
}

/** What a field or parameter such as `issue_id` must hold to name an item, whose path may hold its number. */
export function referenceTo(item: Item, name: string): Json {
  return (name === item.collection.idParameter ? undefined : fieldFor(item, name)) ?? item.ids.at(-1) ?? null;
}

/** The field of an item that a name such as `issue_id` stands for, if an answer showed it. */
export function fieldFor({ collection, fields = new Map() }: Item, name: string): Json | undefined {
  const property = idPropertyOf([...fields.keys()], collection.noun, name);
  return property === undefined ? undefined : fields.get(property);
}

function keyOf({ collection, ids }: Item): string {
  return JSON.stringify([collection.key, ...ids.map(serializeScalar)]);
}

/** What a run has seen in the API, and what of that is its own. */
export class Inventory {
  readonly #listed = new Map<Collection, Item[]>();
  readonly #seen = new Set<string>();
  /** Collections in which a creation answered with an item that was already there. */
  readonly #reused = new Set<Collection>();
  #created: Creation[] = [];
  /** The paths at which something was created that the answer did not name. */
  #unnamed: string[] = [];

  /** The paths of what the run has created and not deleted. */
  get leftBehind(): string[] {
    return [...this.#created.map(({ path }) => path), ...this.#unnamed];
  }

  listedIn(collection: Collection): readonly Item[] {
    return this.#listed.get(collection) ?? [];
  }

  createdIn(collection: Collection): Creation[] {
    return this.#created.filter((item) => item.collection === collection);
  }

  hasSeen(item: Item): boolean {
    return this.#seen.has(keyOf(item));
  }

  wasReused(collection: Collection): boolean {
    return this.#reused.has(collection);
  }

  /** Notes a path under which something may have been there before the run. */
  addSeen(item: Item): void {
    this.#seen.add(keyOf(item));
  }

  addListed(item: Item): void {
    if (this.hasSeen(item)) return;
    this.addSeen(item);
    const listed = this.listedIn(item.collection);
    if (listed.length < KEPT_OF_A_LIST) this.#listed.set(item.collection, [...listed, item]);
  }

  addCreated(item: Creation): void {
    this.addSeen(item);
    this.#created.push(item);
  }

  addUnnamed(parentPath: string): void {
    this.#unnamed.push(parentPath);
  }

  /** Many APIs answer a POST with the item of that name if there is one. It can be read, but is not the run's own. */
  addReused(item: Item): void {
    this.addListed(item);
    this.#reused.add(item.collection);
  }

  /** Forgets a deleted item, and what was under it. */
  remove(item: Creation): void {
    const stays = (path: string): boolean => !`${path}/`.startsWith(`${item.path}/`);
    this.#created = this.#created.filter(({ path }) => stays(path));
    this.#unnamed = this.#unnamed.filter(stays);
  }
}
