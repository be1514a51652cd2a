import {
  isJsonObject,
  type Json,
  type JsonNode,
  type JsonObject,
  type JsonType,
  jsonTypeOf,
  type SchemaEngine,
} from "@steadfast/json-schema";
import { listOf } from "../wording.ts";
import { TYPE_NAMES } from "./keywords.ts";
import { nearestParts } from "./parts.ts";

/** The types that a schema's own `type` names, with what they imply. Nothing when it is absent or illegal. */
export function statedTypes(keywords: JsonObject): JsonType[] | undefined {
  const { type } = keywords;
  if (type === undefined) return undefined;
  const types: JsonType[] = [];
  for (const word of Array.isArray(type) ? type : [type]) {
    const name = word === "file" ? "string" : TYPE_NAMES.find((name) => name === word);
    if (name === undefined) return undefined;
    types.push(name);
  }
  if (types.length === 0) return undefined;
  if (types.includes("number")) types.push("integer");
  if (isNullable(keywords)) types.push("null");
  return types;
}

/** Whether the author means to allow null, even if in another version's words. */
export function isNullable(keywords: Json | undefined): boolean {
  return isJsonObject(keywords) && (keywords.nullable === true || keywords["x-nullable"] === true);
}

/** The `type` that binds a schema: its own, or else the nearest that `$ref` or `allOf` brings in. */
export function bindingType(engine: SchemaEngine, schema: JsonNode): { at: JsonNode; types: JsonType[] } | undefined {
  const holder = schema.child("type").exists
    ? schema
    : nearestParts(engine, schema).find((conjunct) => conjunct.child("type").exists);
  const types = isJsonObject(holder?.value) ? statedTypes(holder.value) : undefined;
  if (holder === undefined || types === undefined) return undefined;
  return { at: holder.child("type"), types: isNullable(schema.value) ? [...types, "null"] : types };
}

/** A `type` keyword's value, as in "`string` or `null`". */
export function describeTypeKeyword(type: JsonNode): string {
  return listOf(type.string === undefined ? type.strings : [type.string], "or");
}

/** The members of `enum`, and the `const`, that the schema's type rules out. */
export function mistypedMembers(engine: SchemaEngine, schema: JsonNode): JsonNode[] {
  const constant = schema.child("const");
  const members = schema.child("enum").items();
  if (constant.exists) members.push(constant);
  const types = members.length === 0 ? undefined : bindingType(engine, schema)?.types;
  return types === undefined ? [] : members.filter(({ value = null }) => !types.includes(jsonTypeOf(value)));
}
