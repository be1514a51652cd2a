import { getMember, isJsonObject, type Json, type JsonObject, outlineOf } from "@steadfast/json-schema";
import type { MediaType, Operation } from "@steadfast/openapi";
import { coerceScalar } from "../../contract/decode/coerce.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { idPropertyOf } from "../../resources/names.ts";
import type { Placement } from "../../resources/resources.ts";
import type { Keys } from "../knowledge/keys.ts";
import type { Values } from "./values.ts";

/** Where a body is going. */
export interface Destination {
  readonly operation: Operation;
  readonly media: MediaType;
  readonly placement: Placement;
  /** The values in its path. */
  readonly ids: readonly Json[];
}

/** What APIs look an item up by, when a POST means "get or create". */
const NATURAL_KEY = /^(?:name|slug|username|email|key)$/;

/**
 * A body that can only mean a new item, or the one in its path: an example's id may be that of a real item, which the
 * API would then overwrite. Gives `undefined` if the schema leaves no way to make sure of that.
 */
export function withOwnIdentity(values: Values, keys: Keys, destination: Destination, value: Json): Json | undefined {
  const { operation, media: { schema }, placement: { role, collection }, ids } = destination;
  if (collection === undefined || role === "read" || role === "list") return value;
  // An example that is already XML or a form cannot be edited.
  if (!isJsonObject(value)) return typeof value === "string" && /<id>|\bid=/i.test(value) ? undefined : value;
  const outline = outlineOf(values.engine, schema);
  const fits = (body: JsonObject): boolean => values.fits(schema, body);
  const renamed = (body: JsonObject, name: string): JsonObject[] =>
    Array.from(values.unusedLike(getMember(body, name) ?? null, outline.member(name).schemas[0]), (id) => {
      return { ...body, [name]: id };
    });

  const names = Object.keys(value);
  const inPath = keys.propertyAmong(names, collection);
  let body = value;
  for (const name of new Set([inPath, idPropertyOf(names, collection.noun)].flatMap((name) => name ?? []))) {
    const without = Object.fromEntries(Object.entries(body).filter(([key]) => key !== name));
    const asInPath = { ...body, [name]: coerceScalar(outline.member(name), serializeScalar(ids.at(-1) ?? null)) };
    // An id is best left to the API, but a name is often needed even where the schema does not say so.
    const asNew = /id$/i.test(name) ? [without, ...renamed(body, name)] : [...renamed(body, name), without];
    const chosen = (role !== "create" && name === inPath ? [asInPath, without] : asNew).find(fits);
    if (chosen === undefined) return undefined;
    body = chosen;
  }
  if (role !== "create" || operation.responses.some(({ status }) => status === "201")) return body;
  // With no 201 to tell a new item from an old one of the same name, the name must be new.
  return names.filter((name) => name !== inPath && NATURAL_KEY.test(name))
    .reduce((named, name) => renamed(named, name).find(fits) ?? named, body);
}
