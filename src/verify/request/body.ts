import {
  isJsonObject,
  type Json,
  type JsonObject,
  type Outline,
  outlineOf,
  parseNumber,
  setMember,
  stringifyJson,
} from "@steadfast/json-schema";
import type { MediaType, Operation } from "@steadfast/openapi";
import { kindOf, type MediaKind } from "../../contract/media_type.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import type { SerializedContent } from "../../mock/answer.ts";
import { encodeContent } from "../../mock/encode/encode.ts";
import { sampleFile } from "../../mock/encode/files/mod.ts";
import { negotiate, type Offer } from "../../mock/negotiate.ts";
import { referredNouns } from "../../resources/names.ts";
import { isSameId, referenceTo } from "../knowledge/inventory.ts";
import type { Knowledge } from "../knowledge/knowledge.ts";
import { withOwnIdentity } from "./identity.ts";
import type { Binding } from "./parameters.ts";
import type { Values } from "./values.ts";

/** One body that could be sent. */
export interface Body extends Pick<SerializedContent, "mediaType" | "body"> {
  readonly value: Json;
  /** The fields that should name something that exists, and were made up. */
  readonly madeUp: readonly string[];
}

/** The kinds of content that can best be written from a schema come first. */
const PREFERRED: readonly MediaKind[] = ["json", "form", "multipart", "xml"];

/** Content in the order in which it is best tried. */
export function byPreference(content: readonly MediaType[]): MediaType[] {
  const rank = ({ name }: MediaType): number => PREFERRED.indexOf(kindOf(name)) + 1 || PREFERRED.length + 1;
  return [...content].sort((a, b) => rank(a) - rank(b));
}

/** Writes the bodies of requests, so that they name the run's own items and overwrite no other. */
export class BodyWriter {
  readonly #values: Values;
  readonly #knowledge: Knowledge;

  constructor(values: Values, knowledge: Knowledge) {
    this.#values = values;
    this.#knowledge = knowledge;
  }

  /** The bodies that could be sent, best first. */
  *candidates(operation: Operation, binding: Binding): Generator<Body> {
    const { resources, keys } = this.#knowledge;
    const placement = resources.placementOf(operation);
    for (const media of byPreference(operation.requestBody?.content ?? [])) {
      const offer = negotiate(this.#values.engine, [media], undefined);
      if (offer === undefined) continue;
      for (const drawn of this.#values.forContent(media)) {
        const madeUp: string[] = [];
        const linked = this.#withOwnReferences(operation, drawn, outlineOf(this.#values.engine, media.schema), madeUp);
        const value = withOwnIdentity(this.#values, keys, { operation, media, placement, ids: binding.ids }, linked);
        if (value === undefined) continue;
        yield { ...this.#encode(offer, value), value, madeUp: [...madeUp, ...otherItemsIn(value, binding)] };
      }
    }
  }

  /** The names in an operation's likeliest body that refer to other items. */
  referencesOf(operation: Operation): string[] {
    const [media] = byPreference(operation.requestBody?.content ?? []);
    const [value] = media === undefined ? [] : this.#values.forContent(media);
    return referencesIn(value);
  }

  #withOwnReferences(operation: Operation, value: Json, outline: Outline, madeUp: string[], name = ""): Json {
    const within = (inner: Json, shape: Outline, key: string): Json =>
      this.#withOwnReferences(operation, inner, shape, madeUp, key);
    if (Array.isArray(value)) return value.map((item, index) => within(item, outline.item(index), singular(name)));
    if (isJsonObject(value)) {
      const copy: JsonObject = {};
      for (const [key, member] of Object.entries(value)) setMember(copy, key, within(member, outline.member(key), key));
      return copy;
    }
    if (!isReference(name, value) || outline.enumValues.length > 0) return value;
    const collection = this.#knowledge.resources.referredBy(name);
    const created = collection === undefined ? [] : this.#knowledge.inventory.createdIn(collection);
    const fits = (id: Json): boolean => outline.accepts(id, "request");
    const own = created.map((item) => alike(value, referenceTo(item, name))).find(fits);
    if (own !== undefined) return own;
    madeUp.push(name);
    if (collection === undefined || !this.#knowledge.couldChange(operation, collection)) return value;
    // An example's id may be that of a real item. Null names none, and if it is not allowed the body is not sent.
    return [...this.#values.unusedLike(value, outline.schemas[0])].find(fits) ?? null;
  }

  #encode({ declared, mediaType, parsed }: Offer, value: Json): Pick<Body, "mediaType" | "body"> {
    const kind = kindOf(mediaType);
    const file = kind === "binary" ? sampleFile(parsed.essence) : undefined;
    if (file !== undefined) return { mediaType, body: file };
    if (kind === "ndjson" || kind === "json-seq") {
      const mark = kind === "json-seq" ? "\u001e" : "";
      const lines = (Array.isArray(value) ? value : [value]).map((item) => `${mark}${stringifyJson(item)}\n`);
      return { mediaType, body: typeof value === "string" ? value : lines.join("") };
    }
    const content = encodeContent(this.#values.engine, { kind: "value", mediaType, value, declared });
    return { mediaType: content.mediaType, body: content.body };
  }
}

/** A field that is called as a variable of the path, and differs from it, names another such item. */
function otherItemsIn(body: Json, { values: { path } }: Binding): string[] {
  return Object.entries(isJsonObject(body) ? body : {})
    .filter(([name, value]) => Object.hasOwn(path, name) && !isSameId(value, path[name])).map(([name]) => name);
}

function isReference(name: string, value: Json): boolean {
  return typeof value !== "object" && typeof value !== "boolean" && referredNouns(name).length > 0;
}

/** What each of `pet_ids` is called. */
function singular(name: string): string {
  return name.replace(/s$/, "");
}

function referencesIn(value: Json | undefined, name = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => referencesIn(item, singular(name)));
  if (isJsonObject(value)) return Object.entries(value).flatMap(([key, member]) => referencesIn(member, key));
  return value !== undefined && isReference(name, value) ? [name] : [];
}

/** An id as text or as a number, whichever the value that it replaces is. */
function alike(model: Json, id: Json): Json {
  return typeof model === "string" ? serializeScalar(id) : typeof id === "string" ? parseNumber(id) ?? id : id;
}
