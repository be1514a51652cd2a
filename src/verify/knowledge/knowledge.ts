import { evaluate } from "@steadfast/json-pointer";
import { isJsonObject, type Json } from "@steadfast/json-schema";
import type { ApiResponse, Operation, Spec } from "@steadfast/openapi";
import { percentEncode } from "../../contract/percent.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { declaredResponse } from "../../contract/status.ts";
import { itemsPathIn } from "../../resources/envelope.ts";
import { namedKeyOf } from "../../resources/keys.ts";
import { type Collection, depthOf, Resources } from "../../resources/resources.ts";
import type { Answer } from "../answer/read.ts";
import { type Draft, isSafe } from "../request/draft.ts";
import type { Target } from "../target.ts";
import { Inventory, isSameId, type Item } from "./inventory.ts";
import { type Fields, fieldsOf, fieldsOfEntry, isId, Keys } from "./keys.ts";
import { type Exchange, Links, valueOf } from "./links.ts";

/** An item whose path is known up to its own key. */
export interface Sample {
  readonly collection: Collection;
  readonly scope: readonly Json[];
  readonly fields: Fields;
}

/** What the spec implies about an API's resources, and what its answers have shown so far. */
export class Knowledge {
  readonly resources: Resources;
  readonly inventory: Inventory = new Inventory();
  readonly keys: Keys = new Keys();
  readonly links: Links;
  readonly #target: Target;

  constructor(spec: Spec, target: Target) {
    this.resources = new Resources(spec);
    this.links = new Links(spec);
    this.#target = target;
  }

  /**
   * Whether a request that names an item of this collection could change it, as a refund changes its payment. Only a
   * creation that names an entry of a read-only catalogue is known not to.
   */
  couldChange(operation: Operation, collection: Collection): boolean {
    if (isSafe(operation.method)) return false;
    return this.resources.placementOf(operation).role !== "create" ||
      collection.operations.some(({ method }) => !isSafe(method));
  }

  /** Whether its items can be listed or named. A POST to any other, such as `/embeddings`, may be a mere action. */
  keepsItems(collection: Collection): boolean {
    return collection.idParameter !== undefined || this.resources.operationsOf(collection, "list").length > 0;
  }

  /** One item that a successful list or creation shows. */
  sampleIn(operation: Operation, draft: Draft, { status, body }: Answer): Sample | undefined {
    const { role, collection: own } = this.resources.placementOf(operation);
    const collection = this.resources.detourOf(operation)?.collection ?? own;
    if (collection === undefined || (role !== "list" && role !== "create") || status === 202) return undefined;
    const fields = role === "list"
      ? fieldsOfEntry(itemsIn(body, collection)[0], collection)
      : fieldsOfCreation(body, draft, collection);
    return { collection, scope: draft.ids.slice(0, depthOf(collection)), fields };
  }

  /** Takes in a successful answer. */
  learn(operation: Operation, draft: Draft, { status, headers, body }: Answer): void {
    const exchange = { values: draft.values, requestBody: draft.bodyValue, status, headers, body };
    const response = declaredResponse(operation, status);
    const { role, collection } = this.resources.placementOf(operation);
    this.links.follow(response, exchange);
    if (collection === undefined) return;
    if (role === "remove" && draft.owner !== undefined) this.inventory.remove(draft.owner);
    else if (role === "create") this.#learnCreation(operation, collection, draft, exchange);
    else if (role === "list") this.#learnList(collection, draft, body);

    // A detour is a guess, so what it shows may be read, and is never the run's own.
    const home = this.resources.detourOf(operation)?.collection;
    if (home === undefined) return;
    if (role === "list") this.#learnList(home, draft, body);
    else if (isJsonObject(body)) this.#learnItem(home, draft, body);
  }

  #learnList(collection: Collection, draft: Draft, body: Json | undefined): void {
    for (const item of itemsIn(body, collection)) this.#learnItem(collection, draft, item);
  }

  #learnItem(collection: Collection, draft: Draft, item: Json): void {
    const fields = fieldsOfEntry(item, collection);
    const key = isId(item) ? { value: item, isGuess: false } : this.keys.of(fields, collection);
    const scope = draft.ids.slice(0, depthOf(collection));
    if (key !== undefined) {
      this.inventory.addListed({ collection, ids: [...scope, key.value], fields, isGuess: key.isGuess });
    }
    // Whichever field turns out to be the key, this item must not pass for a new one.
    for (const [, id] of this.keys.inDoubt(fields, collection)) {
      this.inventory.addSeen({ collection, ids: [...scope, id] });
    }
  }

  #learnCreation(operation: Operation, collection: Collection, draft: Draft, exchange: Exchange): void {
    const { status, headers, body } = exchange;
    if (status !== 201 && !this.keepsItems(collection)) return;
    const parentPath = draft.target.replace(/\/?(?:\?.*)?$/s, "");
    const location = this.#target.childNamedBy(headers.get("location") ?? "", draft);
    // The body of a 202 describes the job that will create the item.
    const fields = status === 202 ? undefined : fieldsOfCreation(body, draft, collection);
    const key = fields && this.keys.of(fields, collection);
    const itemWith = (id: Json): Item => ({ collection, ids: [...draft.ids, id], fields });
    const response = declaredResponse(operation, status);
    const id = [location, key?.isGuess ? undefined : key?.value].find(isId) ??
      (status === 202 ? undefined : this.#linkedId(response, collection, exchange));
    if (id === undefined) {
      if (key !== undefined) this.inventory.addListed({ ...itemWith(key.value), isGuess: true });
      return this.inventory.addUnnamed(parentPath);
    }

    const saysItExisted = status === 200 && ["200", "201"].every((code) => declares(operation, code));
    if (saysItExisted || [id, key?.value ?? id].some((name) => this.inventory.hasSeen(itemWith(name)))) {
      return this.inventory.addReused(itemWith(id));
    }
    this.inventory.addCreated({ ...itemWith(id), path: `${parentPath}/${percentEncode(serializeScalar(id))}` });
  }

  /** Where names do not tell which field is the id, the links back into the collection do, if they agree. */
  #linkedId(response: ApiResponse | undefined, collection: Collection, exchange: Exchange): Json | undefined {
    const ids = this.links.of(response).flatMap(({ target, parameters }) => {
      const { slots, collection: reached, role } = this.resources.placementOf(target);
      if (reached !== collection || role === "list" || role === "create") return [];
      return parameters.filter(({ key }) => key.replace(/^path\./, "") === slots.at(-1)?.parameter)
        .filter(({ string }) => string?.startsWith("$response.") && !/parent|previous|source|original/i.test(string))
        .map((parameter) => valueOf(parameter, exchange));
    });
    return ids.every((id) => isSameId(id, ids[0])) ? ids.find(isId) : undefined;
  }
}

function declares({ responses }: Operation, status: string): boolean {
  return responses.some((response) => response.status === status);
}

function itemsIn(list: Json | undefined, { noun }: Collection): readonly Json[] {
  if (list === undefined) return [];
  const path = itemsPathIn(list, noun);
  const items = path && evaluate(list, path);
  return Array.isArray(items) ? items : [];
}

/** What was sent stands in for what the answer leaves out, unless the answer has the key that the path names. */
function fieldsOfCreation(answer: Json | undefined, { bodyValue }: Draft, collection: Collection): Fields {
  const shown = fieldsOf(answer, collection);
  const isNamed = namedKeyOf([...shown.keys()], collection) !== undefined;
  return isNamed ? shown : new Map([...fieldsOf(bodyValue, collection), ...shown]);
}
