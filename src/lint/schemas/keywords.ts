import type { JsonNode, JsonType } from "@steadfast/json-schema";
import type { Spec, SpecVersion } from "@steadfast/openapi";

/** What a keyword's value must be. */
export type Shape =
  | "anchor"
  | "boolean"
  | "bound"
  | "count"
  | "data"
  | "dependencies"
  | "flags"
  | "id"
  | "items"
  | "list"
  | "names"
  | "namesByName"
  | "number"
  | "positive"
  | "schema"
  | "schemaList"
  | "schemaMap"
  | "string"
  | "type";

export interface Keyword {
  readonly shape: Shape;
  /** The versions that have it; none for a keyword that only older drafts of JSON Schema have. */
  readonly versions: readonly SpecVersion[];
  /** The only type of value that it says anything about. */
  readonly appliesTo?: JsonType;
}

const ALL: readonly SpecVersion[] = ["2.0", "3.0", "3.1", "3.2"];
const SINCE_3_0 = ALL.slice(1);
const SINCE_3_1 = ALL.slice(2);

const ROWS: readonly (readonly [string, Shape, readonly SpecVersion[], JsonType?])[] = [
  ["type", "type", ALL],
  ["$ref title description format", "string", ALL],
  // The last three are OpenAPI objects, which are held to the grammar.
  ["default example discriminator xml externalDocs", "data", ALL],
  ["enum", "list", ALL],
  ["readOnly", "boolean", ALL],
  ["allOf", "schemaList", ALL],
  ["minimum maximum", "number", ALL, "number"],
  ["exclusiveMinimum exclusiveMaximum", "bound", ALL, "number"],
  ["multipleOf", "positive", ALL, "number"],
  ["minLength maxLength", "count", ALL, "string"],
  ["pattern", "string", ALL, "string"],
  ["items", "items", ALL, "array"],
  ["minItems maxItems", "count", ALL, "array"],
  ["uniqueItems", "boolean", ALL, "array"],
  ["properties", "schemaMap", ALL, "object"],
  ["additionalProperties", "schema", ALL, "object"],
  ["required", "names", ALL, "object"],
  ["minProperties maxProperties", "count", ALL, "object"],
  ["nullable", "boolean", ["3.0"]],
  ["oneOf anyOf", "schemaList", SINCE_3_0],
  ["not", "schema", SINCE_3_0],
  ["writeOnly deprecated", "boolean", SINCE_3_0],
  ["$schema $comment $dynamicRef contentEncoding contentMediaType", "string", SINCE_3_1],
  ["$id", "id", SINCE_3_1],
  ["$anchor $dynamicAnchor", "anchor", SINCE_3_1],
  ["$vocabulary", "flags", SINCE_3_1],
  // 2020-12's meta-schema still has `definitions`, and references into it work.
  ["$defs definitions", "schemaMap", SINCE_3_1],
  ["const", "data", SINCE_3_1],
  ["examples", "list", SINCE_3_1],
  ["if then else contentSchema", "schema", SINCE_3_1],
  ["prefixItems", "schemaList", SINCE_3_1, "array"],
  ["contains unevaluatedItems", "schema", SINCE_3_1, "array"],
  ["minContains maxContains", "count", SINCE_3_1, "array"],
  ["patternProperties dependentSchemas", "schemaMap", SINCE_3_1, "object"],
  ["propertyNames unevaluatedProperties", "schema", SINCE_3_1, "object"],
  ["dependentRequired", "namesByName", SINCE_3_1, "object"],
  ["additionalItems", "schema", []],
  ["dependencies", "dependencies", []],
  ["$recursiveRef $recursiveAnchor", "data", []],
];

/** The keywords of every dialect that OpenAPI has used, and of the drafts between them. */
export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  ROWS.flatMap(([names, shape, versions, appliesTo]) =>
    names.split(" ").map((name) => [name, { shape, versions, appliesTo }] as const)
  ),
);

export const TYPE_NAMES: readonly JsonType[] = ["string", "number", "integer", "boolean", "array", "object", "null"];

const STANDARD_DIALECT = /^https?:\/\/(?:json-schema\.org\/draft\/2020-12\/|spec\.openapis\.org\/oas\/)/;

/** Whether `$schema` or `jsonSchemaDialect` puts a schema in a dialect whose keywords are not the ones listed here. */
export function isInOtherDialect(schema: JsonNode, spec: Spec): boolean {
  if (spec.version < "3.1") return false;
  let dialect: string | undefined;
  for (let node: JsonNode | undefined = schema; node !== undefined && dialect === undefined; node = node.parent) {
    dialect = node.child("$schema").string;
  }
  dialect ??= spec.root.child("jsonSchemaDialect").string;
  return dialect !== undefined && !STANDARD_DIALECT.test(dialect);
}
