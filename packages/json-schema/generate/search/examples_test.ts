import assert from "node:assert/strict";
import { generated, judgeOf, requiring } from "../../../../tests/support/generation.ts";

const string = { type: "string" };

Deno.test("the first valid one of example, examples and default is used", () => {
  assert.equal(generated({ ...string, default: "c", examples: ["b"], example: "a" }), "a");
  assert.equal(generated({ ...string, default: "c", examples: [1, "b"], example: 0 }), "b");
  assert.equal(generated({ ...string, default: "c", example: 0 }), "c");
  assert.match(generated({ ...string, format: "date", example: "soon" }), /^\d{4}-/);
  assert.notEqual(generated({ ...string, example: "a" }, { useExamples: false }), "a");
});

Deno.test("a valid example goes out as written", () => {
  const example = { b: [1, 1, { c: null }], a: "x" };
  assert.equal(JSON.stringify(generated({ properties: { a: string, z: string }, example })), JSON.stringify(example));
  assert.deepEqual(generated({ oneOf: [requiring({ a: string }), requiring({ b: string })], example: { b: "x" } }), {
    b: "x",
  });
});

Deno.test("an invalid object example is mended", () => {
  const schema = {
    required: ["id"],
    properties: {
      id: { const: 1 },
      name: string,
      size: { const: 2 },
      tags: { items: { enum: ["a"] } },
      more: { const: 3 },
    },
    additionalProperties: false,
    example: { name: "kept", size: "wrong", stray: true, tags: ["a", "b"] },
  };
  assert.deepEqual(generated(schema), { name: "kept", size: 2, tags: ["a", "a"], id: 1, more: 3 });
});

Deno.test("a mended example stays with the variant that it resembles", () => {
  const oneOf = [requiring({ a: string }), requiring({ b: string, c: { const: 1 } })];
  assert.deepEqual(generated({ oneOf, example: { b: "kept" } }), { b: "kept", c: 1 });
});

Deno.test("the example of an allOf member is completed by the other members", () => {
  const allOf = [{ properties: { a: string }, example: { a: "x" } }, { properties: { b: { const: 1 } } }];
  assert.deepEqual(generated({ allOf }), { a: "x", b: 1 });
});

Deno.test("data is kept where it fits, mended where it does not, and never read as a page", () => {
  const properties = { id: { const: 1 }, tags: { type: "array" }, count: { type: "integer" }, note: string, a: string };
  const like = { id: 2, tags: ["x"], count: 9, note: null, stray: true };
  assert.deepEqual(generated({ properties }, { like, optional: false }), { id: 1, tags: ["x"], count: 9 });
});

Deno.test("data that fits two variants is added to so that it fits one, or else kept as it is", () => {
  const listOf = (other) => (
    { properties: { list: { type: "array", items: { oneOf: [{ properties: { a: string } }, other] } } } }
  );
  const like = { list: [{ a: "x" }] };
  const separable = listOf({ properties: { a: string, b: string } });
  const value = generated(separable, { like });
  assert.equal(value.list[0].a, "x");
  assert.ok(judgeOf(separable)(value));
  assert.deepEqual(generated(listOf({ properties: { a: string } }), { like }), like);
});
