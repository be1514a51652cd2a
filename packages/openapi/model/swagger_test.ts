import assert from "node:assert/strict";
import { placeOf, specFrom } from "../../../tests/support/spec.ts";

async function operationOf(operation: string, rest = "") {
  const spec = await specFrom(
    `swagger: "2.0"\npaths:\n  /a:\n    post:\n${operation.replace(/^/gm, "      ")}\n${rest}`,
  );
  assert.ok(spec.operations[0]);
  return { spec, operation: spec.operations[0] };
}

Deno.test("servers are made of schemes, host and basePath", async () => {
  const serversOf = async (text: string) => (await specFrom(`swagger: "2.0"\n${text}`)).servers;
  assert.deepEqual(await serversOf("host: a.example\nbasePath: /v1\nschemes: [http, https]"), [
    "http://a.example/v1",
    "https://a.example/v1",
  ]);
  assert.deepEqual(await serversOf("basePath: v1"), ["/v1"]);
  assert.deepEqual(await serversOf(""), []);
});

Deno.test("collectionFormat becomes a style, and a parameter is its own schema", async () => {
  const formats = ["csv", "ssv", "tsv", "pipes", "multi"].map((f) =>
    `- {name: ${f}, in: query, type: array, collectionFormat: ${f}}`
  );
  const { operation } = await operationOf(`parameters:\n${formats.join("\n")}\n- {name: h, in: header, type: array}`);
  assert.deepEqual(operation.parameters.map(({ style, explode }) => [style, explode]), [
    ["form", false],
    ["spaceDelimited", false],
    ["tabDelimited", false],
    ["pipeDelimited", false],
    ["form", true],
    ["simple", false],
  ]);
  assert.equal(operation.parameters[0]?.schema?.pointer, "/paths/~1a/post/parameters/0");
});

Deno.test("a body parameter takes the nearest `consumes`, or JSON", async () => {
  const body = "parameters: [{name: b, in: body, required: true, schema: {type: object}}]";
  const typesOf = async (own: string, rest: string) => {
    const { operation } = await operationOf(`${body}\n${own}`, rest);
    assert.deepEqual([operation.parameters, operation.requestBody?.required], [[], true]);
    return operation.requestBody?.content.map(({ name }) => name);
  };
  assert.deepEqual(await typesOf("", ""), ["application/json"]);
  assert.deepEqual(await typesOf("", "consumes: [text/xml]"), ["text/xml"]);
  assert.deepEqual(await typesOf("consumes: [text/csv]", "consumes: [text/xml]"), ["text/csv"]);
});

Deno.test("formData parameters become one object whose errors point at the parameters", async () => {
  const { spec, operation } = await operationOf(
    "parameters:\n- {name: photo, in: formData, type: file, required: true}\n- $ref: '#/parameters/A size'",
    "parameters:\n  A size: {name: sizes, in: formData, type: array, maxItems: 1}\nconsumes: [application/json]",
  );
  const [form, ...others] = operation.requestBody?.content ?? [];
  assert.ok(form?.schema);
  assert.deepEqual([form.name, others, operation.requestBody?.required], ["multipart/form-data", [], true]);
  assert.deepEqual([form.encoding.get("sizes")?.style, form.encoding.get("sizes")?.explode], ["form", false]);
  const validator = spec.schemas.compile(form.schema, "request");
  assert.equal(validator.test({ photo: "bytes", sizes: [1] }), true);
  assert.deepEqual(validator.explain({ sizes: [1, 2] }).map(({ keyword, at }) => `${keyword} ${placeOf(at)}`).sort(), [
    "maxItems spec.yaml:9:62",
    "required spec.yaml:5:7",
  ]);
});

Deno.test("a response has a media type for each that is produced or has an example", async () => {
  const { operation } = await operationOf(
    `responses:
  200: {schema: {type: object}, examples: {application/json: {a: 1}, text/csv: a}, headers: {X-Left: {type: integer}}}
  201: {schema: {type: object}, examples: {application/json: '{"a": 1}'}}
  204: {description: none}`,
    "produces: [application/json; charset=utf-8, application/xml]",
  );
  const [ok, created, empty] = operation.responses;
  assert.deepEqual(ok?.content.map(({ name, examples }) => [name, examples[0]?.value]), [
    ["application/json; charset=utf-8", { a: 1 }],
    ["application/xml", undefined],
    ["text/csv", "a"],
  ]);
  assert.deepEqual(ok?.headers[0]?.schema?.value, { type: "integer" });
  assert.deepEqual([created?.content[0]?.examples[0]?.serialized, empty?.content], ['{"a": 1}', []]);
});

Deno.test("`basic` security becomes the HTTP scheme", async () => {
  const { operation } = await operationOf("security: [{login: []}]", "securityDefinitions: {login: {type: basic}}");
  assert.deepEqual({ ...operation.security[0]?.[0], node: undefined }, {
    name: "login",
    type: "http",
    scheme: "basic",
    node: undefined,
  });
});
