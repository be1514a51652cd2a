import { type Outline, outlineOf } from "@steadfast/json-schema";
import type { Operation, Spec } from "@steadfast/openapi";
import { successOutlineOf } from "./envelope.ts";
import { itemOutlineIn, propertiesNaming } from "./item.ts";
import { keyPropertyOf } from "./keys.ts";
import { wordsOf } from "./names.ts";
import type { Collection, Resources, Role } from "./resources.ts";

/** What an operation does to a collection that its path alone does not lead to. */
export interface Detour {
  readonly collection: Collection;
  readonly role: Role;
}

/** The last segments of `/pet/findByStatus` and `/user/createWithList`, but not of `/user/addRole`. */
const VERBS: Partial<Record<Role, RegExp>> = {
  list: /^(?:find|search|list|all|filter|query)(?: all)?(?: by .+)?$/,
  create: /^(?:create|add|new)(?: with .+)?$/,
};

/** The operations that are other ways to the items of a collection. */
export function findDetours(spec: Spec, resources: Resources): Map<Operation, Detour> {
  const { collections } = resources;
  const byKey = new Map(collections.map((collection) => [collection.key, collection]));
  const withItems = collections.filter(({ idParameter }) => idParameter !== undefined)
    .sort((a, b) => b.key.length - a.key.length);
  const byPath = new Map(withItems.flatMap((home) => home.operations.map(({ path }) => [path, home] as const)));

  /** `/pets` beside `/pet/{id}`, and `/posts/{id}/comments` beside `/comments/{id}` if a comment names its post. */
  const isNamesake = (operation: Operation, role: Role, own: Collection, home: Collection): boolean => {
    if (home.noun !== own.noun || !own.key.startsWith(`${parentOf(home.key)}/`)) return false;
    if (parentOf(home.key) === parentOf(own.key)) return resources.operationsOf(home, role).length === 0;
    const parent = resources.placementOf(operation).slots.at(-1);
    const [read] = resources.operationsOf(home, "read");
    if (parent === undefined || read === undefined || `${parent.collection.key}/{}` !== parentOf(own.key)) return false;
    const item = itemOutlineIn(successOutlineOf(spec.schemas, read), "read", home);
    return item !== undefined && propertiesNaming(item, parent.parameter, parent.collection).length > 0;
  };

  const detourOf = (operation: Operation): Detour | undefined => {
    const { collection: own, role } = resources.placementOf(operation);
    if (own === undefined || role === undefined) return changeByBody(spec, operation, byPath.get(operation.path));
    if (own.idParameter !== undefined) return undefined;
    const verb = wordsOf(own.key.slice(parentOf(own.key).length)).join(" ");
    const collection = VERBS[role]?.test(verb)
      ? byKey.get(parentOf(own.key))
      : withItems.find((home) => isNamesake(operation, role, own, home));
    return collection && { collection, role };
  };

  return new Map(spec.operations.flatMap((operation) => {
    const detour = detourOf(operation);
    return detour === undefined ? [] : [[operation, detour] as const];
  }));
}

/** `PUT /pet`, whose body says which item is meant. */
function changeByBody(spec: Spec, operation: Operation, collection: Collection | undefined): Detour | undefined {
  const role = operation.method === "PUT" ? "replace" : operation.method === "PATCH" ? "update" : undefined;
  if (role === undefined || collection === undefined) return undefined;
  const body = outlineOf(spec.schemas, operation.requestBody?.content[0]?.schema);
  return namesItem(itemOutlineIn(body, role, collection), collection) ? { collection, role } : undefined;
}

function namesItem(body: Outline | undefined, collection: Collection): boolean {
  const name = body && keyPropertyOf(body.propertyNames, collection);
  return body !== undefined && name !== undefined && body.member(name).keyword("readOnly")?.boolean !== true;
}

function parentOf(key: string): string {
  return key.slice(0, key.lastIndexOf("/"));
}
