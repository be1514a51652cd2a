import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  previewJson,
  stringifyJson,
} from "@steadfast/json-schema";
import { clip } from "../../diagnostics/wording.ts";
import { ControlError, demandShape } from "../control_error.ts";
import { Unanswerable } from "../unanswerable.ts";
import { Shelf } from "./shelf.ts";
import { type Contents, readItem, type Store } from "./store.ts";

const VERSION = 1;

export const EMPTY_SNAPSHOT: JsonObject = { version: VERSION, collections: {} };

const CONTENTS_PROPERTIES: JsonObject = {
  populate: { type: "integer", minimum: 0, description: "Generated items in each collection that is not listed." },
  collections: {
    type: "object",
    description: "By path, such as `/users/7/posts`: the items, oldest first.",
    propertyNames: { pattern: "^/" },
    additionalProperties: {
      type: "array",
      items: {
        type: "object",
        required: ["id", "item"],
        properties: { id: { type: ["string", "integer"] }, item: { type: "object" } },
        additionalProperties: false,
      },
    },
  },
  added: {
    type: "object",
    description: "By path: how many items a collection has ever had, where some are gone. New ids go on from there.",
    additionalProperties: { type: "integer", minimum: 0, maximum: 2 ** 48 },
  },
};

export const SNAPSHOT_SCHEMA: JsonObject = {
  type: "object",
  required: ["version", "collections"],
  properties: {
    version: { const: VERSION, description: "Of this format." },
    ...CONTENTS_PROPERTIES,
    namespaces: {
      type: "object",
      description: "The same for each namespace, by name.",
      propertyNames: { minLength: 1 },
      additionalProperties: {
        type: "object",
        required: ["collections"],
        properties: CONTENTS_PROPERTIES,
        additionalProperties: false,
      },
    },
  },
  additionalProperties: false,
};

/** The state of one namespace, or else of all. */
export function takeSnapshot(store: Store, namespace: string | undefined): JsonObject {
  const others = namespace === undefined ? store.names.filter((name) => name !== "") : [];
  const namespaces = Object.fromEntries(others.map((name) => [name, contentsToJson(store.contents(name))]));
  return {
    version: VERSION,
    ...contentsToJson(store.contents(namespace ?? "")),
    ...others.length > 0 && { namespaces },
  };
}

/** Replaces the state of one namespace, or else of all. Throws `ControlError`, and then nothing has changed. */
export function restoreSnapshot(store: Store, snapshot: Json, namespace: string | undefined): void {
  const { own, others } = readSnapshot(store, snapshot);
  if (namespace !== undefined && others.size > 0) {
    throw new ControlError("a snapshot with `namespaces` cannot go into one namespace", "name no namespace");
  }
  withinLimits(() => store.replace(new Map([[namespace ?? "", own], ...others]), namespace));
}

/** Makes a snapshot what every namespace starts from and is reset to. Throws `ControlError`. */
export function startFromSnapshot(store: Store, snapshot: Json, populate: number): void {
  const { own, others } = readSnapshot(store, snapshot);
  withinLimits(() => store.startFrom({ ...own, populate: populate || own.populate }, others));
}

function withinLimits(change: () => void): void {
  try {
    change();
  } catch (error) {
    throw error instanceof Unanswerable ? new ControlError(error.message, "raise that limit") : error;
  }
}

function contentsToJson({ populate, shelves }: Contents): JsonObject {
  const collections: JsonObject = {};
  const added: JsonObject = {};
  for (const [path, shelf] of shelves) {
    collections[path] = Array.from(shelf.entries, ([id, { text }]) => ({ id, item: readItem(text) }));
    if (shelf.added > shelf.entries.size) added[path] = shelf.added;
  }
  return { ...populate > 0 && { populate }, collections, ...Object.keys(added).length > 0 && { added } };
}

function readSnapshot(store: Store, snapshot: Json): { own: Contents; others: Map<string, Contents> } {
  const { version, namespaces } = objectOr(snapshot);
  if (version !== undefined && version !== VERSION) {
    throw new ControlError(`the snapshot has version ${previewJson(version)}, and only version ${VERSION} can be read`);
  }
  demandShape("the snapshot", SNAPSHOT_SCHEMA, snapshot);
  const others = Object.entries(objectOr(namespaces)).map(([name, each]) => [name, readContents(store, each)] as const);
  return { own: readContents(store, snapshot), others: new Map(others) };
}

function readContents(store: Store, written: Json): Contents {
  const { populate = 0, collections, added } = objectOr(written);
  const shelves = new Map<string, Shelf>();
  for (const [path, entries] of Object.entries(objectOr(collections))) {
    const shelf = new Shelf();
    for (const { id, item } of Array.isArray(entries) ? entries.map(objectOr) : []) {
      if (shelf.entries.has(String(id))) {
        throw new ControlError(`the snapshot has the id \`${clip(String(id))}\` twice in \`${clip(path)}\``);
      }
      shelf.set(String(id), stringifyJson(objectOr(item)));
    }
    shelf.added = Math.max(shelf.added, Number(getMember(objectOr(added), path) ?? 0));
    shelves.set(path, shelf);
  }
  withinLimits(() => store.checkPopulate(Number(populate)));
  return { populate: Number(populate), shelves };
}

function objectOr(value: Json | undefined): JsonObject {
  return isJsonObject(value) ? value : {};
}
