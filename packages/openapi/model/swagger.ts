import { formatFragment } from "@steadfast/json-pointer";
import type { JsonNode, JsonObject } from "@steadfast/json-schema";
import type { Spec } from "../spec.ts";
import { schemaAt } from "./context.ts";
import { loneExample } from "./examples.ts";
import type { DeclaredParameter } from "./operation.ts";
import { readCollectionFormat } from "./style.ts";
import type { Encoding, Example, MediaType, RequestBody } from "./types.ts";

const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

/** Makes a request body of Swagger 2.0's `body` parameter, or else of its `formData` parameters. */
export function swaggerRequestBody(
  context: Pick<Spec, "root" | "follow">,
  operation: JsonNode,
  parameters: readonly DeclaredParameter[],
): RequestBody | undefined {
  const consumes = mediaTypesOf(context, operation, "consumes");
  const body = parameters.find((parameter) => parameter.in === "body")?.node;
  if (body === undefined) return formBody(parameters.filter((parameter) => parameter.in === "formData"), consumes);
  return {
    node: body,
    required: body.child("required").value === true,
    content: (consumes.length > 0 ? consumes : [JSON_TYPE])
      .map((name) =>
        mediaType(name, body, schemaAt(body.child("schema")), loneExample(body.child("x-examples").child(name)))
      ),
  };
}

/** One media type for each that is produced or has an example. Without a schema, only the examples have a body. */
export function swaggerResponseContent(
  context: Pick<Spec, "root" | "follow">,
  operation: JsonNode,
  response: JsonNode,
): MediaType[] {
  const schema = schemaAt(response.child("schema"));
  const type = schema && context.follow(schema).child("type").string;
  const examples = response.child("examples").members().filter(({ key }) => key.includes("/"));
  const names = schema === undefined ? [] : mediaTypesOf(context, operation, "produces");
  for (const { key } of examples) if (!names.some((name) => essenceOf(name) === essenceOf(key))) names.push(key);
  if (schema !== undefined && names.length === 0) names.push(type === "file" ? "application/octet-stream" : JSON_TYPE);

  return names.map((name) => {
    const example = examples.find(({ key }) => key === name) ??
      examples.find(({ key }) => essenceOf(key) === essenceOf(name));
    return mediaType(name, response, schema, example === undefined ? [] : responseExample(example, type));
  });
}

/** An example is "what such a response would look like", so many write an object or array as a string of JSON. */
function responseExample(node: JsonNode, schemaType: string | undefined): Example[] {
  const isWireForm = /json/i.test(node.key) && schemaType !== "string" && /^\s*[{[]/.test(node.string ?? "");
  return isWireForm ? [{ name: undefined, node, value: undefined, serialized: node.string }] : loneExample(node);
}

function formBody(fields: readonly DeclaredParameter[], consumes: readonly string[]): RequestBody | undefined {
  const first = fields[0]?.node;
  if (first === undefined) return undefined;
  const required = fields.filter(({ node }) => node.child("required").value === true).map(({ name }) => name);
  // Each property refers to its parameter, so that a diagnostic about a field points there.
  const properties: JsonObject = Object.fromEntries(
    fields.map(({ name, node }) => [name, { $ref: node.document.uri + formatFragment(node.tokens) }]),
  );
  const schema = (first.parent ?? first).withValue({ type: "object", properties, required });
  const encoding = new Map(fields.map(({ name, node }) => [name, fieldEncoding(node)]));

  const declared = consumes.filter((name) => [FORM, MULTIPART].includes(essenceOf(name)));
  const implied = fields.some(({ node }) => node.child("type").value === "file") ? [MULTIPART] : [FORM, MULTIPART];
  return {
    node: first,
    required: required.length > 0,
    content: (declared.length > 0 ? declared : implied).map((name) => ({
      ...mediaType(name, first, schema, []),
      encoding,
    })),
  };
}

function fieldEncoding(node: JsonNode): Encoding {
  const { style, explode } = readCollectionFormat(node, "query");
  const isList = node.child("type").value === "array" && node.child("items").child("type").value !== "file";
  return { node, contentType: undefined, style: isList ? style : undefined, explode, headers: [] };
}

function mediaType(name: string, node: JsonNode, schema: JsonNode | undefined, examples: Example[]): MediaType {
  return { name, node, schema, itemSchema: undefined, examples, encoding: new Map() };
}

/** The operation's list replaces the document's, also when it is empty. */
function mediaTypesOf(
  context: Pick<Spec, "root" | "follow">,
  operation: JsonNode,
  field: "consumes" | "produces",
): string[] {
  const list = (operation.child(field).exists ? operation : context.root).child(field);
  return list.string === undefined ? [...new Set(list.strings)] : [list.string];
}

function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, "").trim().toLowerCase();
}
