import { isJsonObject, type JsonObject, parseJson, stringifyJson } from "@steadfast/json-schema";
import { describeLimit, limitAdvice } from "../../diagnostics/limit.ts";
import type { Limits } from "../../limits.ts";
import { MOCK_CODES } from "../codes.ts";
import { Unanswerable } from "../unanswerable.ts";
import { addUsage, itemPath, NO_USAGE, Shelf, type Usage } from "./shelf.ts";

/** The items at one path, such as `/users/7/posts`, in the order in which they came. Items go in and out as copies. */
export interface Collection {
  readonly size: number;
  has(id: Id): boolean;
  get(id: Id): JsonObject | undefined;
  ids(): string[];
  list(): JsonObject[];
  /** Adds an item, or replaces one in its place. Past a limit it throws and changes nothing. */
  set(id: Id, item: JsonObject): void;
  /** The same for several: all of them, or past a limit none. */
  setAll(items: ReadonlyMap<Id, JsonObject>): void;
  /** Removes an item and every collection under it. Tells whether there was one. */
  delete(id: Id): boolean;
}

/** An id counts by its text, so `7` and `"7"` are the same. */
export type Id = string | number | bigint;

/** What one namespace holds. */
export interface State {
  /** Any path will do. The inferred operations use their own, without the server's base path. */
  collection(path: string): Collection;
}

/** Collections by path. One that is not among them has `populate` generated items. */
export interface Contents {
  readonly populate: number;
  readonly shelves: ReadonlyMap<string, Shelf>;
}

/** Makes the collections of a populated state, the same each time. */
export interface Population {
  shelf(path: string, count: number): Shelf | undefined;
  /** The collections directly under an item's path, or at the top for an empty one. */
  pathsUnder(item: string): string[];
}

/** What a namespace has written, over what it started from. */
interface Namespace {
  readonly base: Contents;
  readonly shelves: Map<string, Shelf>;
}

const EMPTY = new Shelf();
const NOTHING: Contents = { populate: 0, shelves: new Map() };

/** The state of every namespace. They share what they start from, and copy a collection when they first change it. */
export class Store {
  /** Absent unless collections are inferred. */
  population: Population | undefined;
  readonly #limits: Limits;
  readonly #namespaces = new Map<string, Namespace>();
  /** The ranks of deleted items, oldest first. */
  readonly #deleted = new Map<string, number>();
  #starts: ReadonlyMap<string, Contents> = new Map();
  #usage = NO_USAGE;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** The state of a namespace; the empty name is that of requests that name none. Only writing makes one. */
  namespace(name = ""): State {
    return { collection: (path) => this.#collection(name, path.startsWith("/") ? path : `/${path}`) };
  }

  /** The names of the namespaces that have been written to, or have a start of their own. */
  get names(): string[] {
    return [...new Set([...this.#starts.keys(), ...this.#namespaces.keys()])];
  }

  /** Forgets all. From now on a namespace starts from its own contents, if it has any, or else from the common ones. */
  startFrom(common: Contents, own: ReadonlyMap<string, Contents> = new Map()): void {
    this.checkPopulate(common.populate);
    const starts = new Map([["", common], ...own]);
    this.#check([...starts.values()].reduce((sum, { shelves }) => addUsage(sum, usageOf(shelves)), NO_USAGE), own.size);
    this.#starts = starts;
    this.reset();
  }

  /** Throws if one collection of so many generated items would be past the limit. */
  checkPopulate(count: number): void {
    this.#check({ items: count, bytes: 0 });
  }

  /** Takes one namespace, or all, back to the start. */
  reset(name?: string): void {
    this.replace(new Map(), name);
  }

  /** Resets one namespace, or all, and fills those given. Past a limit it throws and changes nothing. */
  replace(contents: ReadonlyMap<string, Contents>, only?: string): void {
    const leaving = only === undefined ? [...this.#namespaces.keys()] : this.#namespaces.has(only) ? [only] : [];
    let usage = this.#usage;
    for (const name of leaving) usage = addUsage(usage, usageOf(this.#namespaces.get(name)?.shelves), -1);
    for (const { shelves } of contents.values()) usage = addUsage(usage, usageOf(shelves));
    this.#check(usage, this.#namespaces.size - leaving.length + contents.size);
    for (const name of leaving) this.#namespaces.delete(name);
    for (const [name, { populate, shelves }] of contents) {
      this.#namespaces.set(name, { base: { populate, shelves: new Map() }, shelves: new Map(shelves) });
    }
    this.#usage = usage;
  }

  /** All that a namespace holds, less the nested collections that are still as they were generated. */
  contents(name: string): Contents {
    const { base = this.#startOf(name), shelves } = this.#namespaces.get(name) ?? {};
    const generated = base.populate > 0 ? this.population?.pathsUnder("") : undefined;
    const paths = [...generated ?? [], ...base.shelves.keys(), ...shelves?.keys() ?? []];
    return { populate: base.populate, shelves: new Map(paths.map((path) => [path, this.shelf(name, path)])) };
  }

  /** A collection as it is stored, to be read only. */
  shelf(name: string, path: string): Shelf {
    const { base = this.#startOf(name), shelves } = this.#namespaces.get(name) ?? {};
    return shelves?.get(path) ?? base.shelves.get(path) ??
      (base.populate > 0 ? this.population?.shelf(path, base.populate) : undefined) ?? EMPTY;
  }

  /** Where an item stood that was deleted not long ago. */
  rankOfDeleted(name: string, path: string, id: string): number | undefined {
    return this.#deleted.get(deletionKey(name, path, id));
  }

  #startOf(name: string): Contents {
    return this.#starts.get(name) ?? this.#starts.get("") ?? NOTHING;
  }

  #collection(name: string, path: string): Collection {
    const shelf = (): Shelf => this.shelf(name, path);
    return {
      get size(): number {
        return shelf().entries.size;
      },
      has: (id) => shelf().entries.has(String(id)),
      get(id): JsonObject | undefined {
        const entry = shelf().entries.get(String(id));
        return entry && readItem(entry.text);
      },
      ids: () => [...shelf().entries.keys()],
      list: () => Array.from(shelf().entries.values(), ({ text }) => readItem(text)),
      set: (id, item) => this.#set(name, path, new Map([[id, item]])),
      setAll: (items) => this.#set(name, path, items),
      delete: (id) => this.#delete(name, path, String(id)),
    };
  }

  #set(name: string, path: string, items: ReadonlyMap<Id, JsonObject>): void {
    if (![...items.values()].every(isJsonObject)) throw new TypeError(`an item of \`${path}\` must be an object`);
    const texts = new Map(Array.from(items, ([id, item]) => [String(id), stringifyJson(item)]));
    const before = this.shelf(name, path);
    const growth = [...texts].reduce((sum, [id, text]) => addUsage(sum, before.growthBy(id, text)), NO_USAGE);
    const shelf = this.#writable(name, path, growth);
    for (const [id, text] of texts) shelf.set(id, text);
  }

  #delete(name: string, path: string, id: string): boolean {
    const shelf = this.shelf(name, path);
    const rank = shelf.entries.get(id)?.rank;
    if (rank === undefined) return false;
    this.#writable(name, path, shelf.growthBy(id, undefined)).delete(id);
    this.#deleted.set(deletionKey(name, path, id), rank);
    const [oldest = ""] = this.#deleted.keys();
    if (this.#deleted.size > this.#limits.deletedIds) this.#deleted.delete(oldest);
    this.#clearUnder(name, itemPath(path, id));
    return true;
  }

  #clearUnder(name: string, item: string): void {
    const { base = this.#startOf(name), shelves = new Map<string, Shelf>() } = this.#namespaces.get(name) ?? {};
    const isUnder = (path: string): boolean => path.startsWith(`${item}/`);
    for (const [path, shelf] of shelves) {
      if (isUnder(path) && shelves.delete(path)) this.#usage = addUsage(this.#usage, shelf.usageAt(path), -1);
    }
    // What the namespace started with would show again if the id came back, so it is covered over.
    const generated = base.populate > 0 ? this.population?.pathsUnder(item) : undefined;
    for (const path of new Set([...base.shelves.keys(), ...generated ?? []].filter(isUnder))) {
      shelves.set(path, new Shelf());
      this.#usage = addUsage(this.#usage, EMPTY.usageAt(path));
    }
  }

  /** The namespace's own copy of a collection, with room taken for a change to it. */
  #writable(name: string, path: string, growth: Usage): Shelf {
    const namespace = this.#namespaces.get(name) ?? { base: this.#startOf(name), shelves: new Map<string, Shelf>() };
    const own = namespace.shelves.get(path);
    const shelf = own ?? this.shelf(name, path).copy();
    const usage = addUsage(addUsage(this.#usage, growth), own === undefined ? shelf.usageAt(path) : NO_USAGE);
    const isShrinking = own !== undefined && growth.items <= 0 && growth.bytes <= 0;
    if (!isShrinking) this.#check(usage, this.#namespaces.size + (this.#namespaces.has(name) ? 0 : 1));
    this.#usage = usage;
    this.#namespaces.set(name, namespace);
    namespace.shelves.set(path, shelf);
    return shelf;
  }

  #check({ items, bytes }: Usage, namespaces = 0): void {
    const amounts = [["stateItems", items], ["stateBytes", bytes], ["namespaces", namespaces]] as const;
    for (const [limit, amount] of amounts) if (amount > this.#limits[limit]) throw stateFull(limit, this.#limits);
  }
}

/** The refusal of something that would take the state past a limit. */
export function stateFull(limit: keyof Limits, limits: Limits): Unanswerable {
  return new Unanswerable(MOCK_CODES.stateFull, {
    message: `the state would pass ${describeLimit(limit, limits[limit])}`,
    path: "state",
    expected: limits[limit],
    help: `\`POST /_x-steady/reset\` frees room, and ${limitAdvice(limit)}`,
  });
}

/** The item that a shelf holds as text. */
export function readItem(text: string): JsonObject {
  const item = parseJson(text);
  return isJsonObject(item) ? item : {};
}

function usageOf(shelves: ReadonlyMap<string, Shelf> = new Map()): Usage {
  return [...shelves].reduce((usage, [path, shelf]) => addUsage(usage, shelf.usageAt(path)), NO_USAGE);
}

function deletionKey(name: string, path: string, id: string): string {
  return `${name}\n${path}\n${id}`;
}
