import type { SchemaEngine } from "@steadfast/json-schema";
import type { Operation, Parameter, Spec } from "@steadfast/openapi";
import { parseTemplate, type Segment } from "../contract/routing/template.ts";
import { type Detour, findDetours } from "./detours.ts";
import { itemsPathOf, successOutlineOf } from "./envelope.ts";
import { type KeySort, keySortOf } from "./keys.ts";
import { idPropertyOf, isPlural, nounOf, referredNouns, wordsOf } from "./names.ts";

/** What an operation does to its collection. `update` is a PATCH, or a POST to the item. */
export type Role = "list" | "create" | "read" | "replace" | "update" | "remove";

/** Items of one kind under one path. */
export interface Collection {
  /** Its path without the names of variables, as in `/pets/{}/toys`. */
  readonly key: string;
  /** What one item is called, as a plain name. */
  readonly noun: string;
  /** The name of the variable that picks an item, if any path has one. */
  readonly idParameter: string | undefined;
  /** What that variable says that it is, if it does. */
  readonly keySort: KeySort | undefined;
  /** Those with a role in it, in the spec's order. */
  readonly operations: readonly Operation[];
}

/** A variable of a path, and the collection whose item it picks. */
export interface Slot {
  readonly parameter: string;
  readonly collection: Collection;
}

/** Where an operation stands among the collections. */
export interface Placement {
  /** One for each variable of its path, outermost first. */
  readonly slots: readonly Slot[];
  /** Both are absent for the rest: singletons, actions, searches. */
  readonly collection?: Collection;
  readonly role?: Role;
}

interface Draft extends Collection {
  idParameter: string | undefined;
  keySort: KeySort | undefined;
  readonly operations: Operation[];
}

const ITEM_ROLES: ReadonlyMap<string, Role> = new Map([
  ["GET", "read"],
  ["PUT", "replace"],
  ["PATCH", "update"],
  ["POST", "update"],
  ["DELETE", "remove"],
]);
const CREATING_VERBS = /^(?:create|add|new|insert|upload|register)$/;
/** A POST that is called so acts on what is there, whatever its path looks like. */
const ACTING_VERBS = new RegExp(
  "^(?:update|upsert|modify|edit|set|replace|patch|delete|remove|destroy|purge|clear|reset|cancel|revoke|rotate|" +
    "disable|enable|archive|close|merge|move|restart|stop|flush)$",
);

/** The collections that a spec's paths imply, nested ones too, and each operation's place among them. */
export class Resources {
  readonly #engine: SchemaEngine;
  readonly #drafts = new Map<string, Draft>();
  readonly #placements = new Map<Operation, Placement>();
  readonly #byNoun = new Map<string, Collection>();
  readonly #detours: ReadonlyMap<Operation, Detour>;

  constructor(spec: Spec) {
    this.#engine = spec.schemas;
    const paths = spec.operations.map((operation) => {
      const segments = segmentsOf(operation);
      return { operation, segments, slots: this.#slotsOf(operation, segments) };
    });
    const gets = new Map(
      paths.filter(({ operation }) => operation.method === "GET").map((path) => [keyOf(path.segments), path.operation]),
    );
    for (const { operation, segments, slots } of paths) {
      const isItem = (segments.at(-1)?.variables.length ?? 0) > 0;
      const role = isItem ? itemRoleOf(operation, segments) : this.#roleOf(operation, segments, gets);
      const collection = role && this.#draftAt(isItem ? segments.slice(0, -1) : segments);
      collection?.operations.push(operation);
      this.#placements.set(operation, { slots, collection, role });
    }
    for (const collection of this.collections.sort((a, b) => b.key.length - a.key.length)) {
      this.#byNoun.set(collection.noun, collection);
    }
    this.#detours = findDetours(spec, this);
  }

  /** Those in which some operation has a role. */
  get collections(): Collection[] {
    return [...this.#drafts.values()].filter(({ operations }) => operations.length > 0);
  }

  placementOf(operation: Operation): Placement {
    return this.#placements.get(operation) ?? { slots: [] };
  }

  /** A collection's operations with one role. */
  operationsOf(collection: Collection, role: Role): Operation[] {
    return collection.operations.filter((operation) => this.placementOf(operation).role === role);
  }

  /** Where an operation acts on another collection than its path's, or on an item that its path does not name. */
  detourOf(operation: Operation): Detour | undefined {
    return this.#detours.get(operation);
  }

  /** A collection's operations with one role, and those that have it by a detour. */
  reaching(collection: Collection, role: Role): Operation[] {
    const others = [...this.#detours].filter(([, to]) => to.collection === collection && to.role === role);
    return [...this.operationsOf(collection, role), ...others.map(([operation]) => operation)];
  }

  /** The collection that a field or parameter such as `account_id` refers to; of several, the one nearest the root. */
  referredBy(name: string): Collection | undefined {
    return referredNouns(name).map((noun) => this.#byNoun.get(noun)).find((collection) => collection !== undefined);
  }

  #slotsOf(operation: Operation, segments: readonly Segment[]): Slot[] {
    return segments.flatMap(({ variables }, index) =>
      variables.map((parameter, position) => {
        // In `{id}.{format}` only the first variable picks an item.
        const collection = this.#draftAt(segments.slice(0, index), position === 0 ? "" : `#${position}`);
        collection.idParameter ??= parameter;
        const declared = parameter === collection.idParameter ? pathParameterOf(operation, parameter) : undefined;
        if (declared !== undefined) collection.keySort ??= keySortOf(declared, collection.noun);
        return { parameter, collection };
      })
    );
  }

  #draftAt(segments: readonly Segment[], suffix = ""): Draft {
    const key = keyOf(segments) + suffix;
    const draft = this.#drafts.get(key) ??
      { key, noun: nounOf(nameOf(segments)), idParameter: undefined, keySort: undefined, operations: [] };
    this.#drafts.set(key, draft);
    return draft;
  }

  /** For a path that ends in a literal. */
  #roleOf(operation: Operation, segments: readonly Segment[], gets: ReadonlyMap<string, Operation>): Role | undefined {
    const [key, name] = [keyOf(segments), nameOf(segments)];
    const hasItems = this.#drafts.get(key)?.idParameter !== undefined;
    const get = operation.method === "GET" ? operation : gets.get(key);
    const read = get && successOutlineOf(this.#engine, get);
    const isDescribed = read !== undefined && read.propertyNames.length > 0;
    const isList = read !== undefined &&
      (itemsPathOf(read, nounOf(name)) !== undefined || (hasItems && (isPlural(name) || !isDescribed)));
    if (operation.method === "GET") return isList || (!isDescribed && isPlural(name)) ? "list" : undefined;
    if (operation.method !== "POST") return undefined;
    const verbs = [operation.operationId, operation.node.child("summary").string, name]
      .flatMap((text) => wordsOf(text ?? "").slice(0, 1)).concat(hasItems ? [] : wordsOf(name).slice(-1));
    if (verbs.some((verb) => ACTING_VERBS.test(verb))) return undefined;
    // A POST to what reads as one thing, such as `/settings`, changes it.
    if (isList || isDescribed) return isList ? "create" : undefined;
    if (verbs.some((verb) => CREATING_VERBS.test(verb))) return "create";
    // No one sign is enough: some frameworks answer every POST with 201.
    const signs = [
      hasItems,
      isPlural(name),
      operation.responses.some(({ status }) => status === "201"),
      idPropertyOf(successOutlineOf(this.#engine, operation).propertyNames, nounOf(name)) !== undefined,
    ];
    return signs.filter(Boolean).length >= 2 ? "create" : undefined;
  }
}

/** What an operation declares for a variable of its path. */
export function pathParameterOf({ parameters }: Operation, name: string | undefined): Parameter | undefined {
  return parameters.find((parameter) => parameter.in === "path" && parameter.name === name);
}

/** How many variables a collection's path has. */
export function depthOf({ key }: Collection): number {
  return key.split("{}").length - 1;
}

/** `/pets/{id}:cancel` is an action, where `/pets/{id}.json` is the item. */
function itemRoleOf({ method }: Operation, segments: readonly Segment[]): Role | undefined {
  return segments.at(-1)?.literals.at(-1)?.includes(":") ? undefined : ITEM_ROLES.get(method);
}

function segmentsOf({ path }: Operation): readonly Segment[] {
  const { segments } = parseTemplate(path);
  return segments.at(-1)?.literals.join("{}") === "" ? segments.slice(0, -1) : segments;
}

function keyOf(segments: readonly Segment[]): string {
  return `/${segments.map(({ literals }) => literals.join("{}").replace(/\.json$/, "")).join("/")}`;
}

function nameOf(segments: readonly Segment[]): string {
  return segments.at(-1)?.literals.join("").replace(/\.json$/, "") ?? "";
}
