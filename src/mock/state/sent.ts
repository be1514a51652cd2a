import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Outline,
  outlineOf,
  setMember,
} from "@steadfast/json-schema";
import { declaredMedia, matchMedia } from "../../contract/body/content.ts";
import { coerceScalar } from "../../contract/decode/coerce.ts";
import { fileNameIn } from "../../contract/decode/field_reader.ts";
import { parseMediaType } from "../../contract/media_type.ts";
import { serializeScalar } from "../../contract/serialize.ts";
import { wrapperOf } from "../../resources/item.ts";
import { keyPropertyOf } from "../../resources/keys.ts";
import { plainName } from "../../resources/names.ts";
import type { Call } from "../call.ts";
import type { Kind } from "./kind.ts";
import { Refusal } from "./refusal.ts";

/** A request's body, out of its wrapper if it has one. */
export interface Sent {
  readonly value: Json | undefined;
  readonly outline: Outline;
  /** Its `type/subtype`. */
  readonly essence: string;
}

export function sentWith({ spec, operation, checked }: Call, kind: Kind): Sent {
  const content = operation.requestBody?.content ?? [];
  const type = parseMediaType(checked.request.headers.get("content-type") ?? "");
  const media = (type && matchMedia(declaredMedia(content), type)?.media) ?? content[0];
  // `POST /pet/{petId}?name=Rex` has its fields in the query.
  const takesQuery = operation.requestBody === undefined;
  const inQuery = Object.entries(checked.parameters.query).filter(([name]) => kind.outline.property(name));
  const body = {
    value: takesQuery && inQuery.length > 0 ? Object.fromEntries(inQuery) : checked.body?.value,
    outline: outlineOf(spec.schemas, media?.schema),
    essence: type?.essence ?? "",
  };
  const wrapper = wrapperOf(body.outline, kind.collection.noun);
  if (wrapper === undefined || kind.outline.property(wrapper) || !isJsonObject(body.value)) return body;
  return { ...body, value: body.value[wrapper], outline: body.outline.member(wrapper) };
}

/** The item that a body means, where the path names none. Throws `Refusal`. */
export function idInBody(call: Call, kind: Kind): string {
  const { value, outline } = sentWith(call, kind);
  const name = keyPropertyOf(outline.propertyNames, kind.collection) ?? "id";
  const id = (isJsonObject(value) ? getMember(value, name) : undefined) ?? null;
  if (typeof id === "object") throw new Refusal([400, 422, 404], `the body has no \`${name}\` to name an item by`);
  return serializeScalar(id);
}

export function isMarked(outline: Outline, keyword: "readOnly" | "writeOnly"): boolean {
  return outline.keyword(keyword)?.boolean === true;
}

/** What an item takes from a body: nothing that is the server's to set, and nothing that must never come back. */
export function fieldsOf({ value, outline }: Pick<Sent, "value" | "outline">, kind: Kind): JsonObject {
  const fields = storable(value ?? {}, outline, kind.outline);
  if (!isJsonObject(fields)) return {};
  const upload = Object.values(fields).map(fileNameIn).find((name) => name !== undefined);
  const filename = kind.outline.propertyNames.find((name) => plainName(name) === "filename");
  return upload === undefined || filename === undefined ? fields : { [filename]: upload, ...fields };
}

function storable(value: Json, request: Outline, item: Outline): Json {
  if (Array.isArray(value)) return value.map((each, index) => storable(each, request.item(index), item.item(index)));
  if (!isJsonObject(value)) return value === null ? null : inTypeOf(item, value);
  const kept: JsonObject = {};
  for (const [name, member] of Object.entries(value)) {
    const [asked, shown] = [request.member(name), item.member(name)];
    const isServers = isMarked(request.property(name) ?? shown, "readOnly");
    if (isServers || isMarked(asked, "writeOnly") || isMarked(shown, "writeOnly")) continue;
    setMember(kept, name, storable(member, asked, shown));
  }
  return kept;
}

/** A request may take `"5"` or `5` where the answer has only the other. */
function inTypeOf(outline: Outline, value: string | number | bigint | boolean): Json {
  if (outline.accepts(value, "response")) return value;
  const coerced = coerceScalar(outline, String(value));
  return outline.accepts(coerced, "response") ? coerced : value;
}
