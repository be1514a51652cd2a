import { getMember, isJsonObject, isNumeric, type Json, type JsonObject } from "@steadfast/json-schema";
import { wrapperAmong } from "../../resources/envelope.ts";
import { keyPropertyOf, namedKeyOf, possibleKeysOf, statedKeyOf } from "../../resources/keys.ts";
import type { Collection } from "../../resources/resources.ts";

/** What a path can hold. */
export type Id = string | number | bigint;

/** The members of an item that a path could hold. */
export type Fields = ReadonlyMap<string, Id>;

/** What an item's path holds. */
export interface Key {
  readonly value: Id;
  /** Whether the path could as well hold another field, and so lead to another item. */
  readonly isGuess: boolean;
}

export function isId(value: Json | undefined): value is Id {
  return value !== undefined && (isNumeric(value) || (typeof value === "string" && value !== ""));
}

/** The fields of an item, which may stand in a wrapper. */
export function fieldsOf(item: Json | undefined, collection: Collection): Fields {
  return fieldsAmong([item], collection);
}

/** The same for an entry of a list, which may be a connection's edge that holds its item as `node`. */
export function fieldsOfEntry(entry: Json | undefined, collection: Collection): Fields {
  return fieldsAmong([entry, isJsonObject(entry) ? entry.node : undefined], collection);
}

function fieldsAmong(values: readonly (Json | undefined)[], collection: Collection): Fields {
  const holders = values.filter(isJsonObject).flatMap((outer) => {
    const wrapper = wrapperAmong(Object.keys(outer), collection.noun);
    return [outer, wrapper === undefined ? undefined : getMember(outer, wrapper)].filter(isJsonObject);
  }).map(ownFieldsOf);
  // Beside an id, `data` is no wrapper but a field that holds something else.
  return holders.find((fields) => keyPropertyOf([...fields.keys()], collection) !== undefined) ??
    holders.find((fields) => possibleKeysOf([...fields.keys()], collection).length > 0) ?? new Map();
}

function ownFieldsOf(object: JsonObject): Fields {
  return new Map(Object.entries(object).flatMap(([name, value]) => isId(value) ? [[name, value] as const] : []));
}

/** Which field of an item its path holds: as the API has confirmed, or else as the spec suggests. */
export class Keys {
  readonly #confirmed = new Map<Collection, string>();

  confirm(collection: Collection, property: string): void {
    this.#confirmed.set(collection, property);
  }

  propertyAmong(properties: readonly string[], collection: Collection): string | undefined {
    const confirmed = this.#confirmed.get(collection);
    if (confirmed === undefined) return keyPropertyOf(properties, collection);
    return properties.includes(confirmed) ? confirmed : undefined;
  }

  of(fields: Fields, collection: Collection): Key | undefined {
    const names = [...fields.keys()];
    const property = this.propertyAmong(names, collection);
    const value = property === undefined ? undefined : fields.get(property);
    if (value === undefined) return undefined;
    const isStated = this.#confirmed.has(collection) || statedKeyOf(names, collection) !== undefined;
    const hasRival = collection.keySort !== undefined || possibleKeysOf(names, collection).length > 1;
    // An id such as `cus_4Qx` is no other item's name or number, where `7` may well be.
    return { value, isGuess: !isStated && hasRival && /^\d+$/.test(String(value)) };
  }

  /** The fields among which only a reading of the item can tell, the likeliest first. None where all is clear. */
  inDoubt(fields: Fields, collection: Collection): [property: string, value: Id][] {
    const names = [...fields.keys()];
    if (this.#confirmed.has(collection) || namedKeyOf(names, collection) !== undefined) return [];
    const possible = possibleKeysOf(names, collection);
    if (possible.length === 1 && this.of(fields, collection)?.isGuess === false) return [];
    return possible.flatMap((property) => [...fields].filter(([name]) => name === property));
  }
}
