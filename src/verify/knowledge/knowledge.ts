import { evaluate } from "@steadfast/json-pointer";
import { getMember, isJsonObject, isNumeric, type Json } from "@steadfast/json-schema";
import type { ApiResponse, Operation, Spec } from "@steadfast/openapi";
import { percentEncode } from "../../contract/percent.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { declaredResponse } from "../../contract/status.ts";
import { itemsPathIn, wrapperAmong } from "../../resources/envelope.ts";
import { idPropertyOf } from "../../resources/names.ts";
import { type Collection, depthOf, Resources } from "../../resources/resources.ts";
import type { Answer } from "../answer/read.ts";
import { type Draft, isSafe } from "../request/draft.ts";
import type { Target } from "../target.ts";
import { Inventory, isSameId } from "./inventory.ts";
import { type Exchange, Links, valueOf } from "./links.ts";

/** What the spec implies about an API's resources, and what its answers have shown so far. */
export class Knowledge {
  readonly resources: Resources;
  readonly inventory: Inventory = new Inventory();
  readonly links: Links;
  /** The paths at which something was created that the answer did not name. */
  readonly unnamedCreations: string[] = [];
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

  /** Takes in a successful answer. */
  learn(operation: Operation, draft: Draft, { status, headers, body }: Answer): void {
    const exchange = { values: draft.values, requestBody: draft.bodyValue, status, headers, body };
    const response = declaredResponse(operation, status);
    const { role, collection } = this.resources.placementOf(operation);
    this.links.follow(response, exchange);
    if (collection === undefined) return;
    if (role === "remove" && draft.owner !== undefined) this.inventory.remove(draft.owner);
    else if (role === "create") this.#learnCreation(operation, collection, draft, exchange);
    else if (role === "list" && body !== undefined) this.#learnList(collection, draft, body);

    // A detour is a guess, so what it shows may be read, and is never the run's own.
    const home = this.resources.detourOf(operation)?.collection;
    if (home === undefined || body === undefined) return;
    if (role === "list") this.#learnList(home, draft, body);
    else if (isJsonObject(body)) this.#learnItem(home, draft, body);
  }

  #learnList(collection: Collection, draft: Draft, body: Json): void {
    const path = itemsPathIn(body, collection.noun);
    const items = path && evaluate(body, path);
    for (const item of Array.isArray(items) ? items : []) this.#learnItem(collection, draft, item);
  }

  #learnItem(collection: Collection, draft: Draft, item: Json): void {
    // A connection's edge holds its item as `node`.
    const node = isJsonObject(item) ? item.node : undefined;
    const id = isId(item) ? item : idOf(item, collection) ?? idOf(node, collection);
    const scope = draft.ids.slice(0, depthOf(collection));
    if (id !== undefined) this.inventory.addListed({ collection, ids: [...scope, id] });
  }

  #learnCreation(operation: Operation, collection: Collection, draft: Draft, exchange: Exchange): void {
    const { status, headers, body } = exchange;
    if (status !== 201 && !this.keepsItems(collection)) return;
    const parentPath = draft.target.replace(/\/?(?:\?.*)?$/s, "");
    const location = this.#target.childNamedBy(headers.get("location") ?? "", draft);
    // The body of a 202 describes the job that will create the item.
    const named = [location, status === 202 ? undefined : idOf(body, collection) ?? idOf(draft.bodyValue, collection)];
    const response = declaredResponse(operation, status);
    const id = named.find(isId) ?? (status === 202 ? undefined : this.#linkedId(response, collection, exchange));
    if (id === undefined) return void this.unnamedCreations.push(parentPath);

    const itemWith = (id: Json): { collection: Collection; ids: Json[] } => ({ collection, ids: [...draft.ids, id] });
    const saysItExisted = status === 200 && ["200", "201"].every((code) => declares(operation, code));
    if (saysItExisted || [id, ...named.filter(isId)].some((name) => this.inventory.hasSeen(itemWith(name)))) {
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

function isId(value: Json | undefined): value is string | number | bigint {
  return value !== undefined && (isNumeric(value) || (typeof value === "string" && value !== ""));
}

/** The id of an item, which may stand in a wrapper. */
function idOf(item: Json | undefined, { noun, idParameter }: Collection): Json | undefined {
  if (!isJsonObject(item)) return undefined;
  const wrapper = wrapperAmong(Object.keys(item), noun);
  const [inner, outer] = [wrapper === undefined ? undefined : getMember(item, wrapper), item].map((holder) => {
    if (!isJsonObject(holder)) return undefined;
    const property = idPropertyOf(Object.keys(holder), noun, idParameter);
    return property === undefined ? undefined : getMember(holder, property);
  });
  // Beside an id, `data` is no wrapper but a field that holds something else.
  return isId(outer) ? outer : isId(inner) ? inner : undefined;
}
