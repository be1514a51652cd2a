import { isNumeric, type JsonNode } from "@steadfast/json-schema";
import { KEYWORDS } from "../../lint/schemas/keywords.ts";
import { listOf } from "../../lint/wording.ts";
import { type Draft, DraftObject } from "../draft.ts";
import type { Upgrade } from "./context.ts";

/** What says nothing of which values fit or which are made up, or was honoured beside `$ref` all along. */
const HARMLESS = [
  "title",
  "description",
  "deprecated",
  "externalDocs",
  "readOnly",
  "writeOnly",
  "nullable",
  "$comment",
];
const ANNOTATIONS = [...HARMLESS, "default", "examples", "example", "xml"];
/** The keywords that can refuse null whatever `type` says. */
const REFUSE_NULL = ["$ref", "allOf", "anyOf", "oneOf", "not", "const", "if"];
const BOUNDS = [["exclusiveMinimum", "minimum"], ["exclusiveMaximum", "maximum"]] as const;

/** Rewrites the keywords of one schema, not of its subschemas, as JSON Schema 2020-12 has them. */
export function upgradeSchema(schema: DraftObject, node: JsonNode, context: Upgrade): void {
  if (node.child("$ref").string !== undefined) setSiblingsAside(schema, node, context);
  for (const keyword of ["$id", "$schema"].filter((keyword) => schema.has(keyword))) {
    schema.rename(keyword, `x-${keyword.slice(1)}`);
    const message = `\`${keyword}\` had no effect and would gain one, so it is now \`x-${keyword.slice(1)}\``;
    context.tell("change", node.child(keyword), message);
  }
  for (const [flag, bound] of BOUNDS) {
    const [isExclusive, limit] = [schema.get(flag), node.child(bound).value];
    if (typeof isExclusive !== "boolean") continue;
    schema.delete(flag);
    if (isExclusive && limit !== undefined && isNumeric(limit)) schema.rename(bound, flag);
  }
  if (schema.get("type") === "file") {
    schema.delete("format");
    schema.splice("type", [["type", "string"], ["format", "binary"]]);
  }
  if (schema.get("format") === "byte" && !schema.has("contentEncoding")) schema.set("contentEncoding", "base64");
  if (Array.isArray(schema.get("items")) && !schema.has("prefixItems")) {
    schema.renameAll(new Map([["items", "prefixItems"], ["additionalItems", "items"]]));
  }
  const example = schema.get("example");
  if (example !== undefined && !schema.has("examples")) schema.splice("example", [["examples", [example]]]);
  upgradeNullable(schema, node, context);
}

function setSiblingsAside(schema: DraftObject, node: JsonNode, { tell }: Upgrade): void {
  const ignored = schema.extract((key) => key !== "$ref" && KEYWORDS.has(key) && !HARMLESS.includes(key));
  const [first] = ignored.keys();
  if (first === undefined) return;
  schema.set("x-ignored", ignored);
  const names = listOf([...ignored.keys()], "and");
  tell(
    "loss",
    node.child(first),
    `${names} beside \`$ref\` had no effect and would gain one: moved under \`x-ignored\``,
  );
}

function upgradeNullable(schema: DraftObject, node: JsonNode, { spec, tell }: Upgrade): void {
  const flags = spec.version === "2.0" ? ["nullable", "x-nullable"] : ["nullable"];
  const [flag = "allOf"] = schema.extract((key) => flags.includes(key)).keys();
  if (!spec.schemas.isNullable(node)) return;
  const members = schema.get("enum");
  if (Array.isArray(members) && !members.includes(null)) {
    return tell("loss", node.child(flag), `\`${flag}\` is left out: it had no effect, as \`enum\` does not list null`);
  }
  if (REFUSE_NULL.some((keyword) => schema.has(keyword))) return addNullVariant(schema, node, spec);
  const type = schema.get("type");
  const types = Array.isArray(type) ? type : [type ?? "null"];
  if (!types.includes("null")) schema.set("type", [...types, "null"]);
}

function addNullVariant(schema: DraftObject, node: JsonNode, spec: Upgrade["spec"]): void {
  const rest = schema.extract((key) => KEYWORDS.has(key) && !ANNOTATIONS.includes(key));
  const only = (keyword: string): Draft[] | undefined => {
    const list = rest.size === 1 ? rest.get(keyword) : undefined;
    return Array.isArray(list) ? list : undefined;
  };
  const variants = only("anyOf") ?? (only("allOf")?.length === 1 ? only("allOf") : undefined) ?? [rest];
  schema.set("anyOf", [...variants, DraftObject.of({ type: "null" })]);
  // These count through `$ref` and `allOf`, but not through `anyOf`.
  for (const flag of ["readOnly", "writeOnly"]) {
    if (spec.schemas.conjuncts(node).some((part) => part.child(flag).value === true)) schema.set(flag, true);
  }
}
