import { type Json, type JsonNode, jsonTypeOf } from "@steadfast/json-schema";
import type { Field, ObjectType, SpecVersion } from "@steadfast/openapi";

const LONGEST_LIST = 10;

const NOUNS: Readonly<Record<ObjectType, string>> = {
  Callback: "callback",
  Components: "components object",
  Contact: "contact",
  Discriminator: "discriminator",
  Document: "document",
  Encoding: "encoding",
  Example: "example",
  ExternalDocs: "external docs object",
  Header: "header",
  Info: "info object",
  Items: "items object",
  License: "license",
  Link: "link",
  MediaType: "media type",
  OAuthFlow: "OAuth flow",
  OAuthFlows: "OAuth flows object",
  Operation: "operation",
  Parameter: "parameter",
  PathItem: "path item",
  Paths: "paths object",
  Reference: "reference",
  RequestBody: "request body",
  Response: "response",
  Responses: "responses object",
  Schema: "schema",
  SecurityRequirement: "security requirement",
  SecurityScheme: "security scheme",
  Server: "server",
  ServerVariable: "server variable",
  Tag: "tag",
  Xml: "XML object",
};

/** As in "path item". */
export function nounOf(type: ObjectType): string {
  return NOUNS[type];
}

function withArticle(noun: string): string {
  return `${/^[aeiouOX]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** As in "an operation". */
export function describeType(type: ObjectType): string {
  return withArticle(NOUNS[type]);
}

/** What a field holds, as in "a string" or "a list of parameters". */
export function describeField({ type, kind = "data", many }: Field): string {
  const plain = kind === "url" || kind === "email" ? "string" : kind === "data" ? "value" : kind;
  const noun = type === undefined ? plain : NOUNS[type];
  return many === undefined ? withArticle(noun) : `a ${many} of ${noun.replace(/dy$/, "die")}s`;
}

/** The JSON kind of a value, as in "a list". */
export function describeValue(value: Json | undefined): string {
  if (value === undefined || value === null) return "null";
  const type = jsonTypeOf(value);
  return withArticle(type === "array" ? "list" : type === "integer" ? "number" : type);
}

/** As in "OpenAPI 3.1". */
export function describeVersion(version: SpecVersion): string {
  return `${version === "2.0" ? "Swagger" : "OpenAPI"} ${version}`;
}

/** As in "`a`, `b` or `c`". */
export function listOf(names: readonly string[], conjunction: "and" | "or"): string {
  const quoted = names.slice(0, LONGEST_LIST).map((name) => `\`${name}\``);
  if (names.length > LONGEST_LIST) quoted.push(`${names.length - LONGEST_LIST} more`);
  const last = quoted.pop() ?? "";
  return quoted.length === 0 ? last : `${quoted.join(", ")} ${conjunction} ${last}`;
}

/** As in "`GET /pets`". */
export function operationSubject({ key, parent }: JsonNode): string {
  if (parent === undefined) return "the operation";
  const isAdditional = parent.key === "additionalOperations";
  const path = isAdditional ? parent.parent?.key : parent.key;
  return `\`${[isAdditional ? key : key.toUpperCase(), path].filter(Boolean).join(" ")}\``;
}

/** The words of a name in any convention, in lower case. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").replace(/([A-Z])([A-Z][a-z])/g, "$1 $2");
  return spaced.toLowerCase().split(/[-_ ]+/).filter((word) => word !== "");
}
