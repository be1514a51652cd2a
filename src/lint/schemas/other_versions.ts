import { isJsonObject, isNumeric, type Json, type JsonNode, previewJson } from "@steadfast/json-schema";
import type { SpecVersion } from "@steadfast/openapi";
import type { Edit, Finding } from "../rule.ts";
import { describeVersion } from "../wording.ts";
import { KEYWORDS } from "./keywords.ts";
import { holderOf } from "./surroundings.ts";

/** A keyword, or a form of one, that belongs to another version. */
export type Misplacement = Pick<Finding, "at" | "part" | "message" | "help" | "fix">;

type Remedy = Pick<Finding, "help" | "fix">;

function remedy(description: string, ...edits: Edit[]): Remedy {
  return { help: description, fix: edits.length === 0 ? undefined : { description, edits } };
}

const set = (at: JsonNode, value: Json): Edit => ({ op: "set", at, value });
const remove = (at: JsonNode): Edit => ({ op: "remove", at });

/** Renames a keyword, unless that would overwrite another. */
function renamed(schema: JsonNode, name: string, to: string): Remedy {
  const help = `rename \`${name}\` to \`${to}\``;
  return schema.child(to).exists ? { help } : remedy(help, { op: "rename", at: schema.child(name), to });
}

/** For a keyword that the version does not have at all. */
export function misplacedKeyword(schema: JsonNode, name: string, version: SpecVersion): Misplacement {
  const message = `\`${name}\` is not a schema keyword of ${describeVersion(version)}`;
  return { at: schema.child(name), part: "key", message, ...replacementOf(schema, name, version) };
}

function replacementOf(schema: JsonNode, name: string, version: SpecVersion): Remedy {
  const keyword = schema.child(name);
  const { value = null } = keyword;
  if (name === "nullable") return version === "2.0" ? renamed(schema, name, "x-nullable") : nullableAsType(schema);
  if (name === "const" && !schema.child("enum").exists) {
    return remedy("write an `enum` of one value", set(schema.child("enum"), [value]), remove(keyword));
  }
  if (name === "examples") {
    const [only, ...others] = Array.isArray(value) ? value : [];
    if (only === undefined || others.length > 0 || schema.child("example").exists) return remedy("give one `example`");
    return remedy("write it as `example`", set(schema.child("example"), only), remove(keyword));
  }
  if (name === "$comment") return renamed(schema, name, "x-comment");
  if (version < "3.1") {
    const first = KEYWORDS.get(name)?.versions[0];
    return first === undefined ? {} : remedy(`remove it, or move the spec to ${describeVersion(first)}`);
  }
  if (name === "additionalItems") return remedy("use `items` beside `prefixItems`");
  if (name === "$recursiveRef") return remedy("use `$dynamicRef`");
  if (name === "$recursiveAnchor") return remedy("use `$dynamicAnchor`");
  const lists = keyword.members().map((member) => Array.isArray(member.value));
  if (lists.every((isList) => isList)) return renamed(schema, name, "dependentRequired");
  if (!lists.includes(true)) return renamed(schema, name, "dependentSchemas");
  return remedy("split it into `dependentRequired` and `dependentSchemas`");
}

function nullableAsType(schema: JsonNode): Remedy {
  const nullable = schema.child("nullable");
  const type = schema.child("type");
  const types = type.string === undefined ? type.strings : [type.string];
  if (nullable.value !== true || types.includes("null")) return remedy("remove `nullable`", remove(nullable));
  if (types.length === 0 || ["$ref", "allOf", "oneOf", "anyOf", "const"].some((name) => schema.child(name).exists)) {
    return remedy('allow null with a variant `{ type: "null" }` under `anyOf`');
  }
  const edits = [set(type, [...types, "null"]), remove(nullable)];
  const members = schema.child("enum");
  if (Array.isArray(members.value) && !members.value.includes(null)) edits.push(set(members, [...members.value, null]));
  return remedy(`write \`type: [${types.join(", ")}, "null"]\``, ...edits);
}

/** For a keyword that the version has, when its value is in another version's form. */
export function misplacedForm(
  schema: JsonNode,
  name: string,
  value: Json,
  version: SpecVersion,
): Misplacement | undefined {
  const lacks = (form: string, cure: Remedy): Misplacement => {
    return { at: schema.child(name), message: `${describeVersion(version)} has no ${form}`, ...cure };
  };
  switch (name) {
    case "exclusiveMinimum":
    case "exclusiveMaximum":
      if (typeof value === "boolean" && version >= "3.1") {
        return lacks(`boolean \`${name}\``, boundAsNumber(schema, name));
      }
      return isNumeric(value) && version < "3.1" ? lacks(`numeric \`${name}\``, boundAsFlag(schema, name)) : undefined;
    case "type":
      if (value === "file" && version !== "2.0") return lacks("type `file`", fileAsString(schema));
      if (value === "file" && (holderOf(schema) !== undefined || schema.parent?.child("in").value === "body")) {
        return lacks("type `file` but for a whole response or a form field", fileAsString(schema));
      }
      if (version !== "3.0") return undefined;
      if (value === "null") return lacks("type `null`", remedy("write `nullable: true` beside another type"));
      return Array.isArray(value) && value.length > 0 ? lacks("list of types", typesAsOne(schema)) : undefined;
    case "items":
      return Array.isArray(value) && version !== "2.0"
        ? lacks("list under `items`", tupleAsPrefix(schema, version))
        : undefined;
    case "required":
      if (version >= "3.1" || !Array.isArray(value) || value.length > 0) return undefined;
      return lacks("empty `required`", remedy("remove `required`", remove(schema.child(name))));
    case "discriminator":
      if (version !== "2.0" || !isJsonObject(value)) return undefined;
      return lacks("object under `discriminator`", discriminatorAsName(schema.child(name)));
    default:
      return undefined;
  }
}

/** For `true` or `false` in place of a schema before 3.1. */
export function misplacedBoolean(at: JsonNode, version: SpecVersion): Misplacement {
  const message = `${describeVersion(version)} has no boolean schemas`;
  if (at.parent?.key === "properties" && KEYWORDS.get(at.key) !== undefined) {
    return { at, message, help: `if the keyword \`${at.key}\` is meant, move it out of \`properties\`` };
  }
  if (at.value === true) return { at, message, ...remedy("write `{}`", set(at, {})) };
  return { at, message, ...(version === "3.0" && remedy("write `{ not: {} }`", set(at, { not: {} }))) };
}

function inclusiveBound(schema: JsonNode, exclusive: string): JsonNode {
  return schema.child(exclusive === "exclusiveMinimum" ? "minimum" : "maximum");
}

function boundAsNumber(schema: JsonNode, name: string): Remedy {
  const flag = schema.child(name);
  const bound = inclusiveBound(schema, name);
  if (flag.value === false || bound.value === undefined) return remedy(`remove \`${name}\``, remove(flag));
  const description = `write \`${name}: ${previewJson(bound.value)}\` in place of \`${bound.key}\``;
  return remedy(description, set(flag, bound.value), remove(bound));
}

function boundAsFlag(schema: JsonNode, name: string): Remedy {
  const exclusive = schema.child(name);
  const { value = null } = exclusive;
  const bound = inclusiveBound(schema, name);
  const help = `write \`${bound.key}: ${previewJson(value)}\` and \`${name}: true\``;
  return bound.exists ? { help } : remedy(help, set(bound, value), set(exclusive, true));
}

function fileAsString(schema: JsonNode): Remedy {
  const edits = [set(schema.child("type"), "string"), set(schema.child("format"), "binary")];
  return remedy("write `type: string` and `format: binary`", ...edits);
}

function typesAsOne(schema: JsonNode): Remedy {
  const type = schema.child("type");
  const [only, ...others] = type.strings.filter((name) => name !== "null");
  if (only === undefined || others.length > 0) return remedy("write a variant for each type under `anyOf`");
  if (!type.strings.includes("null")) return remedy(`write \`type: ${only}\``, set(type, only));
  return remedy(`write \`type: ${only}\` and \`nullable: true\``, set(type, only), set(schema.child("nullable"), true));
}

function tupleAsPrefix(schema: JsonNode, version: SpecVersion): Remedy {
  if (version === "3.0") return remedy("give one schema for all the items");
  if (schema.child("additionalItems").exists) return remedy("write `prefixItems`, and `items` for `additionalItems`");
  return renamed(schema, "items", "prefixItems");
}

function discriminatorAsName(discriminator: JsonNode): Remedy {
  const name = discriminator.child("propertyName").string;
  if (name === undefined || discriminator.members().length > 1) return remedy("give only the property's name");
  return remedy(`write \`discriminator: ${name}\``, set(discriminator, name));
}
