import assert from "node:assert/strict";
import { outlineOf, Registry, SchemaEngine } from "./mod.ts";

function outline(value, dialect = "openapi-3.1") {
  const registry = new Registry();
  const root = registry.add({ uri: "urn:test", value });
  return outlineOf(new SchemaEngine({ registry, dialect }), root);
}

const types = (view) => view.types && [...view.types];

Deno.test("allOf narrows the types and a union widens them", () => {
  assert.deepEqual(types(outline({ allOf: [{ type: "number" }, { type: ["integer", "string"] }] })), ["integer"]);
  assert.deepEqual(types(outline({ oneOf: [{ const: true }, { type: "string", nullable: true }] })), [
    "null",
    "boolean",
    "string",
  ]);
  assert.equal(types(outline({ anyOf: [{ type: "string" }, {}] })), undefined);
});

Deno.test("members are found by name, then by pattern, then as additional ones", () => {
  const view = outline({
    $ref: "#/$defs/base",
    oneOf: [{ properties: { b: { type: "boolean" } }, required: ["b"] }],
    patternProperties: { "^x-": { type: "null" } },
    additionalProperties: { type: "array" },
    $defs: { base: { properties: { a: { type: "string" } } } },
  });
  assert.deepEqual(view.propertyNames, ["a", "b"]);
  assert.deepEqual(["a", "x-1", "constructor"].map((name) => types(view.member(name))), [["string"], ["null"], [
    "array",
  ]]);
  assert.deepEqual([view.requires("a"), view.requires("b")], [false, true]);
});

Deno.test("a tuple's items have their own outlines", () => {
  const view = outline({ prefixItems: [{ type: "string" }], items: { type: "boolean" } });
  assert.deepEqual([0, 1, 9].map((index) => types(view.item(index))), [["string"], ["boolean"], ["boolean"]]);
});

Deno.test("siblings of `$ref` count only where the dialect says so", () => {
  const schema = { $ref: "#/definitions/a", format: "date", definitions: { a: { type: "string" } } };
  assert.equal(outline(schema).keyword("format").value, "date");
  assert.equal(outline(schema, "openapi-3.0").keyword("format"), undefined);
});

Deno.test("a schema that includes itself has a finite outline", () => {
  assert.deepEqual(types(outline({ type: "object", allOf: [{ $ref: "#" }] })), ["object"]);
});
