import { getMember, isJsonObject, type Json, type JsonNode, previewJson } from "@steadfast/json-schema";
import { type Field, grammarOf, type ObjectType, type SpecVersion, VERSIONS } from "@steadfast/openapi";
import { didYouMean } from "../../../../diagnostics/suggest.ts";
import { describeField, describeValue, describeVersion, listOf } from "../../../wording.ts";
import type { Context } from "./codes.ts";

/** Checks what one field of an object holds. Nodes are made only for a fault: most specs have none. */
export function checkValue(owner: JsonNode, name: string, field: Field, type: ObjectType, context: Context): void {
  const { version } = context;
  const value = isJsonObject(owner.value) ? getMember(owner.value, name) : undefined;
  if (field.many === undefined) {
    if (!fits(value, field, version)) reportMisfit(owner.child(name), field, type, context);
    return;
  }
  const elements = field.many === "list" ? Array.isArray(value) && value : isJsonObject(value) && Object.values(value);
  if (elements === false && field.type !== undefined && owner.child(name).child("$ref").string !== undefined) {
    return reportReferencedMap(owner.child(name).child("$ref"), field, context);
  }
  if (elements === false) return reportWrongKind(owner.child(name), field, type, context);
  if (elements.every((element) => fits(element, field, version))) return;

  const container = owner.child(name);
  for (const element of [...container.items(), ...container.members()]) {
    if (fits(element.value, field, version)) continue;
    if (element.key === "$ref" && element.string !== undefined) reportReferencedMap(element, field, context);
    else reportMisfit(element, { ...field, many: undefined }, type, context);
  }
}

function hasKind(value: Json | undefined, { type, kind }: Field, version: SpecVersion): boolean {
  if (type !== undefined) {
    return isJsonObject(value) || (type === "Schema" && typeof value === "boolean" && version >= "3.1");
  }
  if (kind === "number") return typeof value === "number" || typeof value === "bigint";
  return kind === "data" || (kind === "boolean" ? typeof value === "boolean" : typeof value === "string");
}

function fits(value: Json | undefined, field: Field, version: SpecVersion): boolean {
  if (!hasKind(value, field, version)) return false;
  if (typeof value !== "string") return true;
  if (field.kind === "url") return isUrlReference(value) && (version !== "2.0" || /^([a-z][\w+.-]*:|\/)/i.test(value));
  if (field.kind === "email") return /^[^\s@<>:]+@[^\s@<>]+$/.test(value);
  return field.values?.includes(value) ?? true;
}

/** Whether text is a URL, absolute or relative. Letters beyond ASCII pass, as they do in browsers. */
function isUrlReference(text: string): boolean {
  if (/[\s<>"\\{}]|%(?![\da-f]{2})|^:/i.test(text)) return false;
  return !/^https?:/i.test(text) || (/^https?:\/\/[^/]/i.test(text) && URL.canParse(text));
}

function reportMisfit(node: JsonNode, field: Field, type: ObjectType, context: Context): void {
  const { string: text } = node;
  if (text === undefined || !hasKind(text, field, context.version)) return reportWrongKind(node, field, type, context);
  const expected = field.values ? listOf(field.values, "or") : field.kind === "url" ? "a URL" : "an email address";

  context.report({
    code: "E1102",
    message: `${describePlace(node)} must be ${expected}, found ${previewJson(text)}`,
    at: node,
    help: adviceOnChoice(node, field, type),
  });
}

function adviceOnChoice({ key, string: text = "" }: JsonNode, field: Field, type: ObjectType): string | undefined {
  if (type === "Parameter" && key === "in" && (text === "body" || text === "formData")) {
    return "describe it under the operation's `requestBody`";
  }
  const home = VERSIONS.find((version) => grammarOf(type, version).fields.get(key)?.values?.includes(text));
  return home === undefined
    ? didYouMean(text, field.values ?? [])
    : `choose another: this one is from ${describeVersion(home)}`;
}

function reportWrongKind(node: JsonNode, field: Field, type: ObjectType, context: Context): void {
  const { value = null } = node;
  const isTopLevel = field.type === "Info" || field.type === "Paths" || (type === "Info" && field.required);
  const isLaterSchema = field.type === "Schema" && field.many === undefined && typeof value === "boolean";
  const isUnusable = field.many === undefined && (field.type === "PathItem" || field.type === "Schema") &&
    !isLaterSchema;
  const found = typeof value === "object" ? describeValue(value) : previewJson(value);
  context.report({
    code: isTopLevel ? "E1003" : isUnusable ? "E1006" : "E1102",
    message: `${describePlace(node)} must be ${describeField(field)}, found ${found}`,
    at: node,
    part: value === null && !Array.isArray(node.parent?.value) ? "key" : undefined,
    help: isLaterSchema
      ? "write `{}` for any value: boolean schemas came with OpenAPI 3.1"
      : adviceOnKind(value, field),
  });
}

function adviceOnKind(value: Json, { type, kind, many }: Field): string | undefined {
  if (many === "list") return value === null ? "write `[]` for an empty list" : "start each item with `- `";
  if (many !== undefined || value === null) return undefined;
  if (kind === "string" && typeof value !== "object") return "put it in quotes";
  if (kind === "boolean" && typeof value === "string") return "write `true` or `false`, without quotes";
  if (typeof value !== "string") return undefined;
  if (type === "Discriminator") return `write \`propertyName: ${value}\` under it`;
  if (type === "ExternalDocs") return `write \`url: ${value}\` under it`;
  if (type === "Tag") return `write \`name: ${value}\``;
  if (type === "SecurityRequirement") return `write \`${value}: []\``;
  if (type !== undefined && value.includes("#/")) return `write \`$ref: ${JSON.stringify(value)}\``;
  return undefined;
}

function reportReferencedMap(reference: JsonNode, field: Field, { report }: Context): void {
  report({
    code: "E1136",
    message: `a \`$ref\` cannot stand for ${describeField(field)}`,
    at: reference,
    part: "key",
    help: "write each entry here, and give it a `$ref` of its own",
  });
}

function describePlace({ key, parent }: JsonNode): string {
  return parent !== undefined && Array.isArray(parent.value) ? `each item of \`${parent.key}\`` : `\`${key}\``;
}
