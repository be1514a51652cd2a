import assert from "node:assert/strict";
import { JsonNode } from "@steadfast/json-schema";
import { fieldAt } from "./grammar.ts";
import { walk } from "./walk.ts";

const rootOf = (value) => JsonNode.root({ uri: "memory:spec", value });

function visits(value, options = {}) {
  const root = rootOf(value);
  const entered = [];
  const resolve = (_from, reference) => root.descendant(reference.split("/").slice(1));
  const enter = (type, node) => void entered.push(`${type} ${node.pointer}`.trim());
  walk(root, { version: "3.1", resolve, resolveMapping: resolve, enter, ...options });
  return entered;
}

Deno.test("objects are entered by type, in document order, and data never", () => {
  const schema = { properties: { $ref: {}, example: {} }, example: { properties: { a: {} } }, "x-a": { items: {} } };
  const paths = { "x-b": { get: {} }, "/a": { get: { parameters: [{ schema }, null] }, put: {} } };
  assert.deepEqual(visits({ paths, info: {} }), [
    "Document",
    "Paths /paths",
    "PathItem /paths/~1a",
    "Operation /paths/~1a/get",
    "Parameter /paths/~1a/get/parameters/0",
    "Schema /paths/~1a/get/parameters/0/schema",
    "Schema /paths/~1a/get/parameters/0/schema/properties/$ref",
    "Schema /paths/~1a/get/parameters/0/schema/properties/example",
    "Operation /paths/~1a/put",
    "Info /info",
  ]);
});

Deno.test("only the fields of the version are entered", () => {
  const document = { webhooks: { a: {} }, definitions: { b: {} } };
  assert.deepEqual(visits(document, { version: "2.0" }), ["Document", "Schema /definitions/b"]);
  assert.deepEqual(visits(document, { version: "3.0" }), ["Document"]);
  assert.deepEqual(visits(document), ["Document", "PathItem /webhooks/a"]);
});

Deno.test("what stands beside a schema's `$ref` counts from 3.1 on, and a loop ends", () => {
  const schema = { $ref: "#/x-a", not: {}, "x-a": { $ref: "#" } };
  assert.deepEqual(visits(schema, { type: "Schema", version: "3.0" }), ["Reference", "Reference /x-a"]);
  assert.deepEqual(visits(schema, { type: "Schema" }), [
    "Reference",
    "Schema",
    "Schema /not",
    "Reference /x-a",
    "Schema /x-a",
  ]);
});

Deno.test("a discriminator's mapping leads on to schemas", () => {
  const schema = { discriminator: { mapping: { cat: "#/x-cat" } }, "x-cat": {} };
  assert.deepEqual(visits(schema, { type: "Schema" }), ["Schema", "Discriminator /discriminator", "Schema /x-cat"]);
});

Deno.test("skip leaves out what is below, and a shared set what another walk has met", () => {
  const schema = { not: { not: {} } };
  const seen = new Set();
  walk(rootOf(schema), {
    version: "3.1",
    type: "Schema",
    seen,
    enter: (_, node) => node.key === "not" ? "skip" : undefined,
  });
  assert.equal(seen.size, 2);
  assert.deepEqual(visits({ allOf: [schema, {}] }, { type: "Schema", seen }), ["Schema", "Schema /allOf/1"]);
});

Deno.test("depth costs no stack", () => {
  let schema = {};
  for (let level = 0; level < 100_000; level++) schema = { items: [schema] };
  let count = 0;
  walk(rootOf(schema), { version: "3.1", type: "Schema", enter: () => void count++ });
  assert.equal(count, 100_001);
});

Deno.test("fieldAt tells what belongs at a place", () => {
  const at = (pointer) => fieldAt(rootOf({}).descendant(pointer.split(" ")), "3.1");
  assert.equal(at("paths /a get responses 200").type, "Response");
  assert.deepEqual(at("components schemas Pet properties"), { type: "Schema", many: "map" });
  assert.deepEqual(at("components schemas Pet properties items"), { type: "Schema" });
  assert.equal(at("components schemas Pet example items"), undefined);
  assert.equal(at("paths x-draft get"), undefined);
});
