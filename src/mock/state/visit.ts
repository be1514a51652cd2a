import type { JsonObject } from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";
import type { Call } from "../call.ts";
import type { Items } from "./items.ts";
import type { Place } from "./model.ts";
import { Refusal } from "./refusal.ts";
import type { Shelf } from "./shelf.ts";
import type { Collection } from "./store.ts";

/** A call, and the collection that it is about in its namespace. */
export interface Visit {
  readonly call: Call;
  readonly place: Place;
  readonly collection: Collection;
  /** The collection as it was stored when the call came. */
  readonly shelf: Shelf;
  readonly items: Items;
  /** Where an item stood that was deleted not long ago. */
  rankOfDeleted(id: string): number | undefined;
}

/** A stored item. Throws `Refusal`. */
export function existing({ place, collection }: Visit, id: string): JsonObject {
  const item = collection.get(id);
  if (item === undefined) throw notFound(place, id);
  return item;
}

export function notFound({ path }: Place, id: string): Refusal {
  return new Refusal([404], `there is no \`${clip(id)}\` in \`${clip(path)}\``);
}
