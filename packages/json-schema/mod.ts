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
export { canonicalJson, jsonEqual } from "./json/equal.ts";
export { isNumeric, parseNumber } from "./json/number.ts";
export { parseIfJson, parseJson } from "./json/parse.ts";
export { type JsonLimits, JsonSyntaxError, type JsonVisitor, scanJson, stringAt } from "./json/scan.ts";
export { previewJson, stringifyJson } from "./json/stringify.ts";
export { toBase64 } from "./base64.ts";
export { appendTo, isRepeat } from "./collections.ts";
export { isError } from "./is_error.ts";
export { LimitError } from "./limit_error.ts";
export { perObject } from "./memo.ts";
export { Registry, type RegistryOptions, type Resolution, type Resource } from "./references/registry.ts";
export { Outline, outlineOf } from "./outline.ts";
export type { SchemaNames } from "./compile/reader.ts";
export type { Validator } from "./compile/validator.ts";
export type { Dialect, Direction } from "./dialects.ts";
export { type EngineOptions, SchemaEngine } from "./engine.ts";
export { describeError } from "./errors/describe.ts";
export { isContentKeyword, type SchemaError } from "./errors/schema_error.ts";
export { isKnownFormat } from "./formats/mod.ts";
export { compilePattern, type Pattern } from "./pattern/compile.ts";
export { type ForeignSyntax, foreignSyntaxIn } from "./pattern/foreign.ts";
export type { Discriminator } from "./unions/discriminator.ts";
export {
  type Contradiction,
  findContradiction,
  findPropertyClashes,
  generate,
  type GenerateOptions,
  isNextPageName,
  lookalike,
  Random,
} from "./generate/mod.ts";
export { fileStem } from "./references/uri.ts";
