import { isJsonObject, type Json, stringifyJson } from "@steadfast/json-schema";

/** A value as the text of one field. What has no plain form goes as JSON. */
export function serializeScalar(value: Json): string {
  if (value === null) return "";
  return typeof value === "string" ? value : stringifyJson(value);
}

/** OpenAPI's `simple` style, without percent-encoding, as headers take it. */
export function serializeSimple(value: Json, explode: boolean): string {
  if (Array.isArray(value)) return value.map(serializeScalar).join(",");
  if (!isJsonObject(value)) return serializeScalar(value);
  const separator = explode ? "=" : ",";
  return Object.entries(value).map(([name, member]) => name + separator + serializeScalar(member)).join(",");
}
