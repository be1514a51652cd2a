import {
  isJsonObject,
  isRepeat,
  type Json,
  type JsonNode,
  type JsonType,
  parseNumber,
  previewJson,
} from "@steadfast/json-schema";
import { nearest } from "../../diagnostics/suggest.ts";
import { describeValue, listOf } from "../wording.ts";
import { KEYWORDS, type Shape, TYPE_NAMES } from "./keywords.ts";

/** A value that no dialect allows where it stands. */
export interface IllegalValue {
  readonly at: JsonNode;
  readonly message: string;
  readonly help?: string;
  /** Set for a schema or a `type` of the wrong JSON kind, which leaves nothing to work with. */
  readonly unusable?: boolean;
}

const NONE: readonly IllegalValue[] = [];

/** What other languages call the types. */
const TYPE_SYNONYMS: readonly (readonly [RegExp, JsonType])[] = [
  [/^(?:u?int\d*|long|short)$/i, "integer"],
  [/^(?:float\d*|double|decimal|numeric)$/i, "number"],
  [/^bool$/i, "boolean"],
  [/^(?:str|text|date|date-?time|uuid)$/i, "string"],
  [/^(?:list|set)$/i, "array"],
  [/^(?:map|dict|hash)$/i, "object"],
];

/** What is illegal in the keywords of a schema, leaving aside what stands inside its subschemas. */
export function illegalValuesIn(schema: JsonNode): readonly IllegalValue[] {
  const keywords = schema.value;
  if (!isJsonObject(keywords)) return NONE;
  let found = NONE;
  for (const name in keywords) {
    const shape = KEYWORDS.get(name)?.shape;
    if (shape === undefined || isPlainlyLegal(shape, keywords[name])) continue;
    found = found.concat(illegalValuesOf(schema.child(name), shape));
  }
  return found;
}

/** Settles nearly every keyword without making a node for it. */
function isPlainlyLegal(shape: Shape, value: Json | undefined): boolean {
  switch (shape) {
    case "data":
      return true;
    case "string":
      return typeof value === "string";
    case "boolean":
      return typeof value === "boolean";
    case "number":
      return isNumber(value);
    case "bound":
      return isNumber(value) || typeof value === "boolean";
    case "positive":
      return isNumber(value) && Number(value) > 0;
    case "count":
      return isNumber(value) && Number.isInteger(Number(value)) && Number(value) >= 0;
    case "anchor":
      return typeof value === "string" && /^[A-Za-z_][-\w.]*$/.test(value);
    case "list":
      return Array.isArray(value);
    case "type":
      return value === "file" || TYPE_NAMES.some((name) => name === value);
    case "schema":
    case "items":
      return isSchema(value);
    case "schemaList":
      return Array.isArray(value) && value.length > 0 && value.every(isSchema);
    case "schemaMap":
      return isJsonObject(value) && Object.values(value).every(isSchema);
    case "flags":
      return isJsonObject(value) && Object.values(value).every((flag) => typeof flag === "boolean");
    case "names":
      return Array.isArray(value) && value.every((name) => typeof name === "string");
    case "id":
      return typeof value === "string" && !/#./.test(value);
    case "namesByName":
    case "dependencies":
      return false;
  }
}

function illegalValuesOf(keyword: JsonNode, shape: Shape): IllegalValue[] {
  const { value, key } = keyword;
  switch (shape) {
    case "type":
      return illegalTypes(keyword);
    case "schema":
      return nonSchemas([keyword], () => `\`${key}\``);
    case "items":
      return nonSchemas(Array.isArray(value) ? keyword.items() : [keyword], () => "`items`");
    case "schemaList":
      if (!Array.isArray(value) || value.length === 0) return [mustBe(keyword, "a list of one or more schemas")];
      return nonSchemas(keyword.items(), () => `each member of \`${key}\``);
    case "schemaMap":
      if (!isJsonObject(value)) return [mustBe(keyword, "a map of schemas")];
      return nonSchemas(keyword.members(), (name) => `\`${name}\` under \`${key}\``);
    case "names":
      return illegalNames(keyword);
    case "namesByName":
      return isJsonObject(value)
        ? keyword.members().flatMap(illegalNames)
        : [mustBe(keyword, "a map of lists of names")];
    case "dependencies":
      return isJsonObject(value) ? [] : [mustBe(keyword, "a map")];
    default:
      return [mustBe(keyword, EXPECTED[shape], helpForScalar(keyword, shape))];
  }
}

const EXPECTED = {
  anchor: "a name that starts with a letter or `_` and goes on with letters, digits, `-`, `_` or `.`",
  boolean: "a boolean",
  bound: "a number, or before OpenAPI 3.1 a boolean",
  count: "a whole number, 0 or more",
  data: "a value",
  flags: "a map of booleans",
  id: "a URI with no fragment",
  list: "a list",
  number: "a number",
  positive: "a number above 0",
  string: "a string",
};

function helpForScalar({ key, value }: JsonNode, shape: Shape): string | undefined {
  if (key === "$ref" && value === null) return "put the reference in quotes: in YAML, `#` starts a comment";
  if (shape === "string") return typeof value === "object" ? undefined : "put the value in quotes";
  if (typeof value !== "string") return undefined;
  const unquoted = value === "true" || value === "false" ? value === "true" : parseNumber(value);
  return isPlainlyLegal(shape, unquoted) ? "remove the quotes" : undefined;
}

function mustBe(at: JsonNode, expected: string, help?: string): IllegalValue {
  return { at, message: `\`${at.key}\` must be ${expected}, found ${previewJson(at.value ?? null, 40)}`, help };
}

function nonSchemas(nodes: readonly JsonNode[], subject: (key: string) => string): IllegalValue[] {
  return nodes.filter(({ value }) => !isSchema(value)).map((at) => {
    const message = `${subject(at.key)} must be a schema, found ${describeValue(at.value)}`;
    return { at, message, help: helpForNonSchema(at), unusable: true };
  });
}

function helpForNonSchema({ key, string, parent }: JsonNode): string | undefined {
  if (parent?.key === "properties" && KEYWORDS.has(key)) {
    return `if the keyword \`${key}\` is meant, move it out of \`properties\``;
  }
  return TYPE_NAMES.some((name) => name === string) ? `write \`{ type: ${string} }\`` : undefined;
}

function illegalNames(list: JsonNode): IllegalValue[] {
  if (!Array.isArray(list.value)) {
    const help = list.value === true
      ? "list the property's name under `required` in the schema that holds it"
      : undefined;
    return [mustBe(list, "a list of property names", help)];
  }
  return list.items().filter(({ string }) => string === undefined).map((at) => {
    return { at, message: `each name in \`${list.key}\` must be a string, found ${describeValue(at.value)}` };
  });
}

/** The entries of a list of names that an earlier entry has. */
export function repeatedNames(list: JsonNode): IllegalValue[] {
  const seen = new Set<string>();
  return list.items().filter(({ string }) => string !== undefined && isRepeat(seen, string)).map((at) => {
    return { at, message: `\`${list.key}\` lists \`${at.string}\` more than once`, help: "remove one of the two" };
  });
}

function illegalTypes(type: JsonNode): IllegalValue[] {
  if (type.string !== undefined) return [unknownType(type)];
  if (!Array.isArray(type.value)) {
    const help = type.value === null ? 'write `"null"` in quotes if that type is meant' : undefined;
    return [{ ...mustBe(type, "the name of a type", help), unusable: true }];
  }
  if (type.value.length === 0) return [mustBe(type, "the name of a type, or a list of one or more")];
  const unknown = type.items().filter(({ value }) => !TYPE_NAMES.some((name) => name === value));
  return unknown.length > 0 ? unknown.map(unknownType) : repeatedNames(type);
}

function unknownType(at: JsonNode): IllegalValue {
  const word = at.string;
  if (word === undefined) {
    const help = at.value === null ? 'write `"null"` in quotes' : undefined;
    return { at, message: `each name in \`type\` must be a string, found ${describeValue(at.value)}`, help };
  }
  const meant = TYPE_SYNONYMS.find(([synonyms]) => synonyms.test(word))?.[1] ?? nearest(word, TYPE_NAMES);
  const help = meant === undefined ? `use ${listOf(TYPE_NAMES.slice(0, -1), "or")}` : `did you mean \`${meant}\`?`;
  return { at, message: `\`${word}\` is not a type`, help };
}

function isNumber(value: Json | undefined): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

function isSchema(value: Json | undefined): boolean {
  return typeof value === "boolean" || isJsonObject(value);
}
