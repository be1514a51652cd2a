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
  return Object.entries(value).map(([name, member]) => name + (explode ? "=" : ",") + serializeScalar(member)).join(
    ",",
  );
}

/** An object as `application/x-www-form-urlencoded` with the default encoding: arrays repeat, objects go as JSON. */
export function serializeForm(value: Json): string {
  if (!isJsonObject(value)) return serializeScalar(value);
  const form = new URLSearchParams();
  for (const [name, member] of Object.entries(value)) {
    for (const item of Array.isArray(member) ? member : [member]) form.append(name, serializeScalar(item));
  }
  return form.toString();
}
