/**
 * JSON Schema 2020-12 and the OpenAPI dialects: validate values, explain failures, and generate valid values.
 *
 * @module
 */
export { type JsonDocument, JsonNode } from "./json/node.ts";
export {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type JsonType,
  jsonTypeOf,
  setMember,
} from "./json/value.ts";
