import { getMember, type Json, type JsonObject, outlineOf, setMember } from "@steadfast/json-schema";
import type { Operation, Parameter } from "@steadfast/openapi";
import type { ParameterValues } from "../../contract/checked_request.ts";
import { pathParameterOf, type Slot } from "../../resources/resources.ts";
import { isSettableHeader } from "../credentials.ts";
import { type Creation, fieldFor, isSameId, type Item, referenceTo } from "../knowledge/inventory.ts";
import type { Knowledge } from "../knowledge/knowledge.ts";
import type { Target } from "../target.ts";
import { type Draft, isSafe, type Skip } from "./draft.ts";
import type { Wishes } from "./drafter.ts";
import type { Values } from "./values.ts";

/** An operation's parameters, filled in. */
export interface Binding extends Pick<Draft, "values" | "ids" | "owner" | "madeUp"> {
  /** Those whose values came from the user or the API, as in `path.id`. */
  readonly real: ReadonlySet<string>;
}

/**
 * The value of a parameter. A guess is a real id, but only its name says that it belongs here. A setting is made up
 * too, but names nothing that could be absent.
 */
interface Choice {
  readonly value: Json;
  readonly origin: "real" | "guessed" | "made-up" | "setting";
}

/** An action that changes an item's name or place. */
const MOVING = /[/:](?:rename|move|transfer)\/?$/i;

/** Headers that `fetch` adds to a request without them, each with a value such as it gives. */
const ADDED_BY_FETCH: ReadonlyMap<string, string> = new Map([["accept-language", "*"], ["user-agent", "Deno/2"]]);

/** Chooses the values of parameters, and with them what a request may touch. */
export class Binder {
  readonly #values: Values;
  readonly #knowledge: Knowledge;
  readonly #target: Target;
  readonly #given: Readonly<Record<string, Json>>;
  readonly #allowedPosts: ReadonlySet<Operation>;

  constructor(
    values: Values,
    knowledge: Knowledge,
    target: Target,
    given: Readonly<Record<string, Json>>,
    allowedPosts: ReadonlySet<Operation>,
  ) {
    this.#values = values;
    this.#knowledge = knowledge;
    this.#target = target;
    this.#given = given;
    this.#allowedPosts = allowedPosts;
  }

  bind(operation: Operation, { item, ids = [] }: Wishes): Binding | Skip {
    const { slots } = this.#knowledge.resources.placementOf(operation);
    const owner = isSafe(operation.method) ? undefined : item ?? this.#ownerOf(slots);
    const path = isSafe(operation.method)
      ? this.#pathToRead(operation, slots, ids)
      : this.#pathToWrite(operation, owner);
    if ("skip" in path) return path;

    const values: Record<keyof ParameterValues, JsonObject> = { path: {}, query: {}, header: {}, cookie: {} };
    const madeUp: string[] = [];
    const real = new Set<string>();
    const put = (location: keyof ParameterValues, name: string, { value, origin }: Choice): void => {
      setMember(values[location], name, value);
      if (origin === "real" || origin === "guessed") real.add(`${location}.${name}`);
      if (origin === "guessed" || origin === "made-up") madeUp.push(name);
    };
    slots.forEach(({ parameter }, index) => path[index] && put("path", parameter, path[index]));
    for (const parameter of operation.parameters) {
      if (parameter.in === "path") continue;
      const choice = this.#choose(operation, parameter);
      if (choice !== undefined) put(parameter.in === "querystring" ? "query" : parameter.in, parameter.name, choice);
    }
    return { values, ids: path.map(({ value }) => value), owner, madeUp, real };
  }

  #pathToRead(operation: Operation, slots: readonly Slot[], wished: readonly Json[]): Choice[] {
    const { inventory, links } = this.#knowledge;
    const named = slots.map(({ parameter: name }, index) => {
      return wished[index] ?? this.#givenFor(operation, name) ?? links.valueFor(operation, "path", name);
    });
    const typed = (value: Json, index: number): Json =>
      this.#values.asTypeOf(pathParameterOf(operation, slots[index]?.parameter), value);
    const agrees = ({ ids }: Item): boolean =>
      ids.every((id, index) => named[index] === undefined || isSameId(id, named[index]));
    const fits = ({ ids }: Item): boolean =>
      ids.every((id, index) =>
        this.#values.fits(pathParameterOf(operation, slots[index]?.parameter)?.schema, typed(id, index))
      );
    // An item brings the ids of all that it is under, so the innermost one is looked for first.
    const items = [...slots].reverse()
      .flatMap(({ collection }) => [...inventory.createdIn(collection), ...inventory.listedIn(collection)]).filter(
        agrees,
      );
    const item = items.find(fits);
    return slots.map(({ parameter: name }, index) => {
      const value = named[index] ?? item?.ids[index];
      const origin = named[index] === undefined && item?.isGuess ? "guessed" : "real";
      if (value !== undefined) return { value: typed(value, index), origin };
      return this.#invent(operation, name, pathParameterOf(operation, name));
    });
  }

  #ownerOf(slots: readonly Slot[]): Creation | undefined {
    return slots.flatMap(({ collection }) => this.#knowledge.inventory.createdIn(collection).slice(0, 1)).at(-1);
  }

  /** A path that leads to the run's own item or under it, or to where a new one may be made. */
  #pathToWrite(operation: Operation, owner: Creation | undefined): Choice[] | Skip {
    const { resources, inventory } = this.#knowledge;
    const { slots, role, collection: own } = resources.placementOf(operation);
    const addsItem = role === "create" && own !== undefined && this.#knowledge.keepsItems(own);
    if (role !== "create" && slots.length === 0 && !this.#allowedPosts.has(operation)) {
      const remedy = operation.method === "POST" ? ", and `--allow-post` does not name it" : "";
      return { skip: `it may change what this run did not create${remedy}` };
    }
    if (owner !== undefined && MOVING.test(operation.path) && !isKnownById(owner)) {
      return { skip: "it would give the item another path, under which the run could not delete it" };
    }
    const path: Choice[] = [];
    for (const [index, { parameter: name, collection }] of slots.entries()) {
      const parameter = pathParameterOf(operation, name);
      // Something such as an organisation, which the API cannot create, may be named as the place for new items.
      const isScope = addsItem && resources.operationsOf(collection, "create").length === 0;
      const value = owner?.ids[index] ?? (isScope ? this.#givenFor(operation, name) : undefined);
      if (value !== undefined) path.push({ value: this.#values.asTypeOf(parameter, value), origin: "real" });
      else if (this.#isChoice(parameter) && (owner !== undefined || isScope)) {
        path.push(this.#invent(operation, name, parameter));
      } else if (inventory.wasReused(collection)) {
        return { skip: `creating an item in \`${collection.key}\` gave one that was already there` };
      } else return { skip: `this run created nothing for \`${name}\` to name` };
    }
    return path;
  }

  #choose(operation: Operation, parameter: Parameter): Choice | undefined {
    const { name, in: location } = parameter;
    if (this.#target.additionFor(parameter) || (location === "header" && !isSettableHeader(name))) return undefined;
    const linked = isSafe(operation.method) ? this.#knowledge.links.valueFor(operation, location, name) : undefined;
    const value = this.#givenFor(operation, name) ?? linked;
    if (value !== undefined) return { value: this.#values.asTypeOf(parameter, value), origin: "real" };
    const added = location === "header" ? ADDED_BY_FETCH.get(name.toLowerCase()) : undefined;
    const isNeeded = parameter.required || (added !== undefined && !this.#values.fits(parameter.schema, added));
    return isNeeded ? this.#invent(operation, name, parameter) : undefined;
  }

  /** An id from the collection that the name refers to, else an example or a generated value. */
  #invent(operation: Operation, name: string, parameter: Parameter | undefined): Choice {
    const { resources, inventory } = this.#knowledge;
    const collection = resources.referredBy(name);
    const items = collection === undefined
      ? []
      : [...inventory.createdIn(collection), ...isSafe(operation.method) ? inventory.listedIn(collection) : []];
    const guess = items.map((item) => this.#values.asTypeOf(parameter, referenceTo(item, name)))
      .find((id) => this.#values.fits(parameter?.schema, id));
    if (guess !== undefined) return { value: guess, origin: "guessed" };
    if (parameter === undefined) return { value: "1", origin: "made-up" };
    const value = this.#values.forParameter(parameter);
    if (collection !== undefined && this.#knowledge.couldChange(operation, collection) && !this.#isChoice(parameter)) {
      const unused = [...this.#values.unusedLike(value, parameter.schema)];
      return { value: unused.find((id) => this.#values.fits(parameter.schema, id)) ?? null, origin: "made-up" };
    }
    const looksUp = /(?:id|token)$/i.test(name) || operation.responses.some(({ status }) => status === "404");
    const mayBeAbsent = parameter.in === "path" || (parameter.in === "query" && looksUp);
    return { value, origin: mayBeAbsent && !this.#isChoice(parameter) ? "made-up" : "setting" };
  }

  #isChoice(parameter: Parameter | undefined): boolean {
    return outlineOf(this.#values.engine, parameter?.schema).enumValues.length > 0;
  }

  #givenFor({ operationId }: Operation, name: string): Json | undefined {
    return getMember(this.#given, `${operationId}.${name}`) ?? getMember(this.#given, name);
  }
}

/** For an item that showed no id, only its path parameter can say. */
function isKnownById(item: Item): boolean {
  const id = fieldFor(item, "id");
  return id === undefined ? item.collection.keySort === "id" : isSameId(id, item.ids.at(-1));
}
