import type { CheckedRequest } from "../../contract/checked_request.ts";
import { itemPath } from "./shelf.ts";
import type { Visit } from "./visit.ts";

/** The request's URL. A `Host` that no URL can hold is passed over. */
export function requestUrl({ request, path, query }: CheckedRequest): string {
  return URL.canParse(request.url) ? request.url : `http://localhost${path}${query}`;
}

/** The URL of an item that a call has created, ending in `/` or `.json` if the spec's path for it does. */
export function locationOf({ call: { checked, operation }, place }: Visit, id: string): string {
  const { operations, idParameter } = place.kind.collection;
  const asked = checked.path.replace(/(?:\.json|\/)$/, "");
  const depth = operation.path.replace(/\/?(?:[?#].*)?$/s, "").split("/").length - 1;
  const collection = operations.includes(operation) ? asked : asked.split("/").slice(0, -depth).join("/") + place.path;
  const template = operations.find(({ path }) => path.includes(`{${idParameter}}`))?.path ?? "";
  const ending = /\}(\/|\.json)$/.exec(template)?.[1] ?? "";
  return new URL(requestUrl(checked)).origin + itemPath(collection, id) + ending;
}
