import { isJsonObject, type JsonNode, type JsonObject } from "@steadfast/json-schema";
import {
  fieldOf,
  grammarOf,
  type ObjectGrammar,
  type ObjectType,
  type SpecVersion,
  VERSIONS,
} from "@steadfast/openapi";
import { didYouMean } from "../../../../diagnostics/suggest.ts";
import { isMisspelt } from "../../../misspelling.ts";
import { isResponseField } from "../../../strays.ts";
import { describeType, describeVersion, listOf, nounOf } from "../../../wording.ts";
import type { Context } from "./codes.ts";
import { checkValue } from "./values.ts";

/** Swagger 2.0 has these schema keywords outside schemas, too; the rules about schemas judge their values. */
const INLINE_KEYWORDS = new Set([
  ...["format", "default", "enum", "pattern", "multipleOf", "uniqueItems", "minItems", "maxItems"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength"],
]);

const OPENAPI_KEYWORDS = ["discriminator", "xml", "externalDocs"];

/** Holds an object to the grammar of its type: no field unknown, missing or of the wrong kind. */
export function checkFields(node: JsonNode, object: JsonObject, type: ObjectType, context: Context): void {
  const grammar = grammarOf(type, context.version);
  const isInlineSchema = type === "Parameter" || type === "Header" || type === "Items";
  const unknown: string[] = [];
  for (const name in object) {
    // One that stands in place of a status code is reported as that.
    if (type === "Responses" && isResponseField(name)) continue;
    const field = fieldOf(grammar, name);
    if (field === undefined) {
      if (!name.startsWith("x-")) unknown.push(name);
    } else if (!isInlineSchema || !INLINE_KEYWORDS.has(name)) {
      checkValue(node, name, field, type, context);
    }
  }
  if (unknown.length > 0) reportUnknown(node, unknown, type, context);
  for (const name of grammar.required) {
    // `operation-responses` has an operation's.
    if (object[name] === undefined && name !== "responses") reportMissing(node, name, type, context);
  }
}

/** `subject` says what kind of object needs the field, where its type alone does not. */
export function reportMissing(
  node: JsonNode,
  name: string,
  type: ObjectType,
  context: Context,
  subject?: string,
): void {
  if (isMisspelt(node, name)) return;
  // What belongs there is written as another version has it, or a level too high, and is reported as that.
  if (
    (name === "type" || name === "content") && node.members().some(({ key }) => key === "schema" || key.includes("/"))
  ) return;
  context.report({
    code: type === "Document" || type === "Info" ? "E1003" : "E1100",
    message: `${subject ?? describeObject(node, type)} lacks the required field \`${name}\``,
    at: node,
    part: "key",
  });
}

/** As in "parameter `limit`" or "response `200`". */
export function describeObject(node: JsonNode, type: ObjectType): string {
  const isKeyed = ["Response", "Header", "SecurityScheme", "ServerVariable", "Link", "OAuthFlow"].includes(type);
  const name = type === "Parameter" ? node.child("name").string : isKeyed ? node.key : undefined;
  return name ? `${nounOf(type)} \`${name}\`` : `the ${nounOf(type)}`;
}

function reportUnknown(node: JsonNode, names: readonly string[], type: ObjectType, context: Context): void {
  const { version, report } = context;
  const takesSchema = version !== "2.0" && (type === "Parameter" || type === "Header" || type === "MediaType");
  const lacksValue = type === "Example" && !node.members().some(({ key }) => /^value$|Value$/.test(key)) &&
    !isMisspelt(node, "value");
  // Fields that belong one level down are one fault, however many they are.
  const [home, strays] = lacksValue ? ["value", names] : ["schema", takesSchema ? names.filter(isSchemaKeyword) : []];
  if (strays[0] !== undefined) {
    report({
      code: "E1101",
      message: `${describeObject(node, type)} has ${listOf(strays, "and")} outside \`${home}\``,
      at: node.child(strays[0]),
      part: "key",
      help: `move ${strays.length > 1 ? "them" : "it"} under \`${home}\``,
    });
  }
  const grammar = grammarOf(type, version);
  for (const name of lacksValue ? [] : names.filter((name) => !strays.includes(name))) {
    report({
      code: "E1101",
      message: `\`${name}\` is not a field of ${describeType(type)} in ${describeVersion(version)}`,
      at: node.child(name),
      part: "key",
      help: adviceOnUnknown(node, name, type, grammar, version),
    });
  }
}

function isSchemaKeyword(name: string): boolean {
  return INLINE_KEYWORDS.has(name) ||
    ["type", "items", "properties", "nullable", "oneOf", "anyOf", "allOf"].includes(name);
}

function adviceOnUnknown(
  node: JsonNode,
  name: string,
  type: ObjectType,
  grammar: ObjectGrammar,
  version: SpecVersion,
): string {
  const homes = VERSIONS.filter((other) => grammarOf(type, other).fields.has(name));
  const later = homes.find((other) => other > version);
  if (later !== undefined) return `remove it, or upgrade the spec: it came with ${describeVersion(later)}`;
  if (homes.length > 0) return replacementFor(name) ?? "remove it: it belongs to Swagger 2.0";
  if (type === "Header" && (name === "name" || name === "in")) return "remove it: a header is named by its key";
  const absent = [...grammar.fields.keys()].filter((field) => !node.child(field).exists);
  const advice = didYouMean(name, absent);
  if (advice !== undefined) return advice;
  if (grammar.fields.has("content") && name.includes("/")) return "move it under `content`";
  if (type === "RequestBody" && name === "schema") return "move it under `content`, by media type";
  if (type === "Operation" && /^\d{3}$/.test(name)) return "move it under `responses`";
  if (type === "PathItem" && grammarOf("Operation", version).fields.has(name)) return "move it into an operation";
  return `remove it, or make it an extension: \`x-${name}\``;
}

function replacementFor(swaggerField: string): string | undefined {
  if (["host", "basePath", "schemes"].includes(swaggerField)) return "use `servers`";
  if (["consumes", "produces", "schema", "examples"].includes(swaggerField)) return "use `content`, by media type";
  if (swaggerField === "collectionFormat") return "use `style` and `explode`";
  if (swaggerField === "definitions") return "move it to `components.schemas`";
  if (swaggerField === "securityDefinitions") return "move it to `components.securitySchemes`";
  if (swaggerField === "parameters" || swaggerField === "responses") return "move it under `components`";
  return ["flow", "authorizationUrl", "tokenUrl", "scopes"].includes(swaggerField) ? "use `flows`" : undefined;
}

/** Checks the fields that OpenAPI adds to a schema. The keywords of JSON Schema have rules of their own. */
export function checkSchemaFields(schema: JsonNode, context: Context): void {
  for (const name of OPENAPI_KEYWORDS) {
    if (!isJsonObject(schema.value) || schema.value[name] === undefined) continue;
    const field = grammarOf("Schema", context.version).fields.get(name);
    if (field !== undefined) checkValue(schema, name, field, "Schema", context);
  }
}

/** Checks a Reference Object, which stands for an object of the expected type. */
export function checkReference(node: JsonNode, expected: ObjectType, context: Context): void {
  const { version, report } = context;
  if (expected === "Schema" || expected === "PathItem" || !isJsonObject(node.value)) return;
  const { fields } = grammarOf("Reference", version);
  for (const name in node.value) {
    const field = fields.get(name);
    if (field !== undefined) checkValue(node, name, field, "Reference", context);
  }
  // A reference to an operation is so common that only the style rule `path-item-refs` remarks on it.
  if (grammarOf(expected, version).referable || expected === "Operation") return;
  if (context.follow(node, expected) === undefined) return;
  report({
    code: "E1136",
    message: `${describeVersion(version)} allows no \`$ref\` in place of ${describeType(expected)}`,
    at: node.child("$ref"),
    part: "key",
    help: "write it in place",
  });
}
