import assert from "node:assert/strict";
import { converted } from "../../../tests/support/convert.ts";
import { completeSpec } from "../../../tests/support/lint.ts";
import { specFrom } from "../../../tests/support/spec.ts";
import { lint } from "../../lint/lint.ts";

const OK = 'responses: { "200": { description: ok } }';
const ID = "{ name: id, in: path, required: true, schema: { type: integer } }";
const SETTINGS = { groups: ["style", "scan"], pathPrefix: "/v1", pathExamples: { id: "7" } };
const schema = (text, version = "3.0.3") =>
  `openapi: ${version}\ncomponents: { schemas: { B: { type: string }, A: ${text} } }`;

/** For each rule that has a fix: a fault, and a place in the output with what it must hold. */
const FIXES = {
  "duplicate-keys": ["x-a: 1\nx-a: 1", "x-a", 1],
  "version-keyword": [schema("{ type: string, nullable: true }", "3.1.0"), "components schemas A type", [
    "string",
    "null",
  ]],
  "no-$ref-siblings": [
    schema('{ $ref: "#/components/schemas/B", maxLength: 2 }'),
    "components schemas A",
    { maxLength: 2, allOf: [{ $ref: "#/components/schemas/B" }] },
  ],
  "component-name": ['components: { schemas: { "a b": { type: string } } }', "components schemas a_b type", "string"],
  "path-params": [
    `paths: { "/v1/{id}": { parameters: [{ name: id, in: path, schema: {} }] } }`,
    "paths /v1/{id} parameters 0 required",
    true,
  ],
  "operation-parameters": [
    `paths: { "/v1/{id}": { parameters: [${ID}, ${ID}, ${ID}] } }`,
    "paths /v1/{id} parameters 1",
    undefined,
  ],
  "status-code-quoted": [
    "paths: { /v1: { get: { responses: { 200: { description: ok } } } } }",
    "paths /v1 get responses 200 description",
    "ok",
  ],
  "array-items": [schema("{ type: array }"), "components schemas A items", {}],
  "duplicated-entry-in-enum": [schema("{ enum: [a, a, b, a, b] }"), "components schemas A enum", ["a", "b"]],
  "openapi-tags-uniqueness": ["tags: [{ name: b }, { name: a }, { name: b }]", "tags", [{ name: "a" }, { name: "b" }]],
  "additional-operations": [
    `openapi: 3.2.0\npaths: { /v1: { additionalOperations: { GET: { ${OK} } } } }`,
    "paths /v1 get responses 200 description",
    "ok",
  ],
  "operation-tag-defined": [`paths: { /v1: { get: { tags: [b, a], ${OK} } } }`, "tags", [{ name: "a" }, { name: "b" }]],
  "openapi-tags-alphabetical": ["tags: [{ name: b }, { name: a }]", "tags 0 name", "a"],
  "oas3-server-trailing-slash": ["servers: [{ url: /v1/ }]", "servers 0 url", "/v1"],
  "oas3_2-no-deprecated-xml-attribute": [schema("{ xml: { attribute: true } }", "3.2.0"), "components schemas A xml", {
    nodeType: "attribute",
  }],
  "missing-param-examples": [
    `paths: { "/v1/{id}": { get: { parameters: [${ID}], ${OK} } } }`,
    "paths /v1/{id} get parameters 0 example",
    7,
  ],
  "prefix-mismatch": ["paths: { /a: { summary: A } }", "paths", { "/v1/a": { summary: "A" } }],
};

for (const [rule, [spec, path, expected]] of Object.entries(FIXES)) {
  Deno.test(`the fix of ${rule} is applied and listed`, async () => {
    const { before, after, at, notes } = await converted(spec, { fix: SETTINGS });
    const { fix } = lint(before, SETTINGS).find(({ name }) => name === rule);
    assert.ok(notes.some((note) => note.startsWith("fix spec.yaml:") && note.endsWith(fix.description)));
    assert.deepEqual(at(path), expected);
    assert.deepEqual(lint(after, SETTINGS).filter(({ name, fix }) => name === rule || fix), []);
  });
}

Deno.test("references follow whatever a fix renames or moves, in any file", async () => {
  const { at, notes } = await converted(
    `
    openapi: 3.0.3
    paths:
      "/{id}": { get: { parameters: [${ID}, ${ID}, { name: q, in: query, schema: {} }], ${OK} } }
    components:
      parameters: { Q: { $ref: "#/paths/~1{id}/get/parameters/2" } }
      links: { L: { operationRef: "#/paths/~1{id}/get" } }
      schemas: { "a b": { type: string }, C: { $ref: c.yaml } }`,
    {
      fix: { severities: { "prefix-mismatch": "warning" }, pathPrefix: "/v1" },
      files: { "c.yaml": "properties:\n  d: { $ref: 'spec.yaml#/components/schemas/a%20b', maxLength: 1 }" },
    },
  );
  assert.equal(at("components parameters Q $ref"), "#/paths/~1v1~1%7Bid%7D/get/parameters/1");
  assert.equal(at("components links L operationRef"), "#/paths/~1v1~1%7Bid%7D/get");
  assert.equal(at("components schemas C properties d allOf 0 $ref"), "#/components/schemas/a_b");
  assert.ok(notes.some((note) => note.startsWith("fix c.yaml:2:")), notes.join("\n"));
});

Deno.test("a repeated key with two values is refused, in JSON too", async () => {
  await assert.rejects(converted("x-a: 1\nx-a: 2", { fix: {} }), /`x-a` has two different values/);
  await assert.rejects(converted('{"openapi": "3.1.0", "x-a": 1, "x-a": 2}'), /`x-a` has two different values/);
});

Deno.test("only the rules that run are fixed", async () => {
  const spec = `${schema("{ type: array }")}\nservers: [{ url: /v1/ }]`;
  const { after, notes } = await converted(spec, { fix: { severities: { "array-items": "off" } } });
  assert.deepEqual(notes, []);
  assert.deepEqual(after.root.value, (await specFrom(completeSpec(spec))).root.value);
});
