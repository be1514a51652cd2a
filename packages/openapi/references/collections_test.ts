import assert from "node:assert/strict";
import { specFrom } from "../../../tests/support/spec.ts";

const HEAD = "openapi: 3.0.3\ninfo: { title: t, version: '1' }\n";
const brokenIn = async (text, files) =>
  (await specFrom(HEAD + text, files)).brokenReferences.map(({ message }) => message);

Deno.test("a pointer goes on through references in place of `components` and of its maps", async () => {
  const spec = await specFrom(
    `${HEAD}paths: { /a: { get: { parameters: [{ $ref: "#/components/parameters/A" }] } } }\ncomponents: { $ref: c.yaml }`,
    { "c.yaml": "parameters: { $ref: 'p.yaml#/all' }", "p.yaml": "all: { A: { name: a, in: query } }" },
  );
  assert.deepEqual(spec.brokenReferences, []);
  assert.equal(spec.operations[0].parameters[0].name, "a");
});

Deno.test("a pointer does not go on through the reference of a schema", async () => {
  const [message] = await brokenIn(
    `components: { schemas: { A: { items: {} }, B: { $ref: "#/components/schemas/A" }, C: { $ref: "#/components/schemas/B/items" } } }`,
  );
  assert.match(message, /has no `items`/);
});

Deno.test("a map that refers to itself or to no file gives broken references", async () => {
  const user = 'paths: { /a: { parameters: [{ $ref: "#/components/parameters/A" }] } }\n';
  assert.equal((await brokenIn(`${user}components: { parameters: { $ref: "#/components/parameters" } }`)).length, 1);
  assert.match((await brokenIn("components: { schemas: { $ref: gone.yaml } }"))[0], /cannot read `gone.yaml`/);
});

Deno.test("`$ref` in a schema's `properties` names no file", async () => {
  assert.deepEqual(await brokenIn("components: { schemas: { A: { properties: { $ref: gone.yaml } } } }"), []);
});
