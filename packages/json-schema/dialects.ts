import type { Keyword } from "./compile/keyword.ts";
import type { JsonNode } from "./json/node.ts";
import { allOf, dependentSchemas, ifThenElse, not } from "./keywords/applicators.ts";
import { additionalItems, contains, items, maxItems, minItems, prefixItems } from "./keywords/arrays.ts";
import { constKeyword, enumKeyword } from "./keywords/enum.ts";
import { format } from "./keywords/format.ts";
import { exclusiveMaximum, exclusiveMinimum, maximum, minimum, multipleOf } from "./keywords/numbers.ts";
import { maxProperties, minProperties, propertyNames } from "./keywords/objects.ts";
import { additionalProperties, patternProperties, properties } from "./keywords/properties.ts";
import { dynamicRef, recursiveRef, ref } from "./keywords/references.ts";
import { dependencies, dependentRequired, required } from "./keywords/required.ts";
import { maxLength, minLength, pattern } from "./keywords/strings.ts";
import { type } from "./keywords/type.ts";
import { unevaluatedItems, unevaluatedProperties } from "./keywords/unevaluated.ts";
import { anyOf, oneOf } from "./keywords/unions.ts";
import { uniqueItems } from "./keywords/unique_items.ts";

/** The language that schemas are written in. OpenAPI 3.2 uses `openapi-3.1`. */
export type Dialect = "2020-12" | "openapi-3.1" | "openapi-3.0" | "swagger-2.0";

/** Which way a value travels, which decides what `readOnly` and `writeOnly` mean. */
export type Direction = "request" | "response";

type KeywordTable = ReadonlyMap<string, { readonly keyword: Keyword; readonly order: number }>;

/** What a dialect means. */
export interface DialectRules {
  readonly keywords: KeywordTable;
  readonly refSiblingsApply: boolean;
  /** Whether `$schema` and `jsonSchemaDialect` can choose another dialect. */
  readonly honoursMetaSchema: boolean;
  /** The keywords that allow null when they are true. */
  readonly nullableFlags: readonly string[];
}

/** A keyword that checks nothing itself, and is read by one beside it. */
function modifier(name: string): Keyword {
  return { name, compile: () => undefined };
}

/** In the order of checking: cheap assertions first, and `unevaluated*` last, when all else has been evaluated. */
const VOCABULARIES: Readonly<Record<string, readonly Keyword[]>> = {
  validation: [
    ...[type, constKeyword, enumKeyword, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf],
    ...[minLength, maxLength, pattern, minItems, maxItems, uniqueItems, minProperties, maxProperties],
    ...[required, dependentRequired, modifier("minContains"), modifier("maxContains")],
  ],
  "format-assertion": [format],
  core: [ref, dynamicRef, recursiveRef],
  applicator: [
    ...[properties, patternProperties, additionalProperties, propertyNames, dependentSchemas, dependencies],
    ...[prefixItems, items, additionalItems, contains],
    ...[allOf, anyOf, oneOf, not, ifThenElse, modifier("then"), modifier("else")],
  ],
  openapi: [modifier("discriminator")],
  unevaluated: [unevaluatedItems, unevaluatedProperties],
};

const STANDARD_VOCABULARY = "https://json-schema.org/draft/2020-12/vocab/";
const OLDER_DRAFT = /^https?:\/\/json-schema\.org\/draft-0[3-7]\/schema#?$/;

function tableOf(isInUse: (vocabulary: string) => boolean): KeywordTable {
  const keywords = Object.entries(VOCABULARIES).flatMap(([name, members]) => isInUse(name) ? members : []);
  return new Map(keywords.map((keyword, order) => [keyword.name, { keyword, order }]));
}

/**
 * The rules of a dialect. Real specs mix the forms of the OpenAPI versions, so each of those dialects reads the
 * others' keywords too, and they differ only where one text has two meanings.
 */
export function rulesForDialect(dialect: Dialect, assertFormats: boolean): DialectRules {
  const isOpenApi = dialect !== "2020-12";
  const isModern = dialect === "2020-12" || dialect === "openapi-3.1";
  return {
    keywords: tableOf((name) => (name !== "format-assertion" || assertFormats) && (name !== "openapi" || isOpenApi)),
    refSiblingsApply: isModern,
    honoursMetaSchema: isModern,
    nullableFlags: isOpenApi ? ["nullable", ...(dialect === "swagger-2.0" ? ["x-nullable"] : [])] : [],
  };
}

/** The rules under a `$schema`. One that is unknown, or names no vocabularies, changes nothing. */
export function rulesForMetaSchema(base: DialectRules, uri: string, find: () => JsonNode | undefined): DialectRules {
  if (OLDER_DRAFT.test(uri)) return { ...base, refSiblingsApply: false };
  if (/^https:\/\/(?:json-schema\.org\/draft|spec\.openapis\.org\/oas)\//.test(uri)) return base;
  const declared = find()?.child("$vocabulary").members().map((vocabulary) => vocabulary.key) ?? [];
  if (!declared.some((name) => name.startsWith(STANDARD_VOCABULARY))) return base;
  const keywords = tableOf((name) =>
    name === "core" || declared.includes(STANDARD_VOCABULARY + name) ||
    (name === "format-assertion" && base.keywords.has("format")) ||
    (name === "openapi" && base.keywords.has("discriminator"))
  );
  return { ...base, keywords };
}
