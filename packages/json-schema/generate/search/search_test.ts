import assert from "node:assert/strict";
import { assertGeneratesValid, generated, requiring } from "../../../../tests/support/generation.ts";
import { ref } from "../../../../tests/support/schema.ts";

const integer = { type: "integer" };
const string = { type: "string" };

Deno.test("a seed fixes the value", () => {
  const schema = requiring({ id: string, created_at: integer });
  assert.deepEqual(generated(schema, { seed: 5 }), generated(schema, { seed: 5 }));
  assert.notDeepEqual(generated(schema, { seed: 5 }), generated(schema, { seed: 6 }));
});

Deno.test("allOf is merged across references", () => {
  const $defs = { Base: requiring({ size: { enum: ["s", "m"] }, stock: { ...integer, minimum: 41 } }) };
  const narrower = { properties: { size: { enum: ["m", "l"] }, stock: { maximum: 41 } } };
  assert.deepEqual(generated({ allOf: [ref("Base"), narrower], $defs }), { size: "m", stock: 41 });
});

Deno.test("a closed allOf member shuts out the optional properties of the others", () => {
  const closed = { properties: { a: { const: 1 } }, additionalProperties: false };
  assert.deepEqual(generated({ allOf: [{ properties: { b: string } }, closed] }), { a: 1 });
});

Deno.test("siblings of a reference count from OpenAPI 3.1 on", () => {
  const schema = { ...ref("A"), ...requiring({ z: { enum: [2] } }), $defs: { A: requiring({ a: { enum: [1] } }) } };
  assert.deepEqual(generated(schema), { a: 1, z: 2 });
  assert.deepEqual(generated(schema, {}, "openapi-3.0"), { a: 1 });
});

Deno.test("a union gives its first variant that works, with its siblings", () => {
  const oneOf = [{ type: "string" }, requiring({ a: { const: 1 } }), requiring({ b: { const: 2 } })];
  assert.deepEqual(generated({ ...requiring({ id: { const: 0 } }), oneOf }), { id: 0, a: 1 });
});

Deno.test("a value matches exactly one variant of oneOf", () => {
  assertGeneratesValid({ properties: { a: string, b: string }, oneOf: [{ required: ["a"] }, { required: ["b"] }] });
  assertGeneratesValid({ oneOf: [{ properties: { a: integer } }, { properties: { b: integer } }] });
  assertGeneratesValid({ oneOf: [integer, { type: "number" }] });
  assertGeneratesValid({ oneOf: [{ enum: ["a", "b"] }, string] });
  assertGeneratesValid({ oneOf: [{ type: "array", items: string }, { type: "array", items: integer }] }, {
    arrayMin: 0,
  });
});

Deno.test("a discriminator gets the tag of the chosen variant", () => {
  const $defs = { Cat: requiring({ kind: string }), Dog: requiring({ kind: string }) };
  const union = (mapping) => ({
    oneOf: [ref("Cat"), ref("Dog")],
    discriminator: { propertyName: "kind", mapping },
    $defs,
  });
  assert.deepEqual(generated(union({})), { kind: "Cat" });
  assert.deepEqual(generated(union({ dog: "#/$defs/Dog", cat: "#/$defs/Cat" })), { kind: "cat" });
});

Deno.test("a discriminator on an allOf parent names the subtype", () => {
  const $defs = {
    Pet: { ...requiring({ kind: { ...string, example: "Cat" } }), discriminator: { propertyName: "kind" } },
    Cat: { allOf: [ref("Pet"), requiring({ lives: { const: 9 } })] },
    Dog: { allOf: [ref("Pet"), requiring({ barks: { const: true } })] },
  };
  assert.deepEqual(generated({ ...ref("Dog"), $defs }), { kind: "Dog", barks: true });
  assert.deepEqual(generated({ ...ref("Pet"), $defs }), { kind: "Cat", lives: 9 });
});

Deno.test("conditions and dependencies hold", () => {
  const condition = { if: { properties: { by: { const: "post" } } }, then: requiring({ street: string }) };
  assertGeneratesValid({
    ...requiring({ by: { enum: ["post", "box"] } }),
    ...condition,
    else: requiring({ n: integer }),
  });
  assertGeneratesValid({ ...requiring({ by: { enum: ["post", "box"] } }), ...condition, then: false });
  const chain = {
    required: ["a"],
    dependentRequired: { a: ["b"], b: ["c"] },
    dependentSchemas: { c: requiring({ d: integer }) },
  };
  assertGeneratesValid({ type: "object", ...chain });
  assertGeneratesValid({ properties: { a: string }, dependentRequired: { a: ["b"] }, additionalProperties: false });
});

Deno.test("not is avoided", () => {
  assert.equal(generated({ enum: ["a", "b", "c"], not: { enum: ["a", "c"] } }), "b");
  assertGeneratesValid({ ...integer, not: { minimum: -1000, maximum: 1000 } });
  assertGeneratesValid({ ...string, not: { pattern: "[a-z]" } });
  assertGeneratesValid({ properties: { a: string, b: string }, not: { required: ["a", "b"] } });
  assertGeneratesValid({ not: { type: ["object", "string", "number"] } });
});

Deno.test("unevaluatedProperties sees only what its own schema evaluates", () => {
  const inner = { properties: { a: { const: 1 } }, unevaluatedProperties: false };
  assert.deepEqual(generated({ allOf: [inner, { properties: { b: string } }] }), { a: 1 });
  assertGeneratesValid({ type: "object", required: ["x"], minProperties: 3, unevaluatedProperties: { const: 5 } });
});

Deno.test("recursion ends in a legal value", () => {
  const self = { $ref: "#" };
  assertGeneratesValid(requiring({ kids: { type: "array", items: self } }), { arrayMin: 3 });
  assertGeneratesValid(requiring({ next: { oneOf: [self, { type: "null" }] } }));
  assertGeneratesValid({ anyOf: [requiring({ left: self, right: self }), integer] });
  assertGeneratesValid({ type: "object", properties: { parent: self }, additionalProperties: self });
});

Deno.test("`nullable` beside a reference ends a recursion in OpenAPI 3.0", () => {
  const schema = requiring({ next: { $ref: "#", nullable: true } });
  assert.match(JSON.stringify(generated(schema, {}, "openapi-3.0")), /^(\{"next":){2,3}null\}+$/);
});

Deno.test("a schema that no value fits still gives its nearest miss", () => {
  assert.equal(typeof generated(requiring({ a: { $ref: "#" }, b: { $ref: "#" } })).a, "object");
  assert.equal(generated({ ...integer, minimum: 9, maximum: 1 }), 9);
  assert.deepEqual(generated({ allOf: [{ $ref: "#" }], ...requiring({ a: { const: 1 } }) }), { a: 1 });
  assert.equal(generated({ oneOf: [{ const: "a" }, { const: "a" }] }), "a");
  assert.equal(generated({ ...string, enum: [5] }), "5");
  assert.deepEqual(generated({ type: "array", items: { const: "a" }, enum: ["a"] }), ["a"]);
});

Deno.test("a chain of thousands of schemas does not overflow the stack", () => {
  for (const link of [(next) => requiring({ next }), (next) => ({ allOf: [requiring({ next })] })]) {
    const $defs = Object.fromEntries(
      Array.from({ length: 2000 }, (_, index) => [`S${index}`, link(ref(`S${index + 1}`))]),
    );
    assert.ok("next" in generated({ ...ref("S0"), $defs }));
  }
});

Deno.test("a dynamic reference takes the outermost anchor", () => {
  const list = {
    $id: "list",
    type: "array",
    items: { $dynamicRef: "#item" },
    $defs: { any: { $dynamicAnchor: "item" } },
  };
  const schema = {
    $id: "https://example.com/root",
    $ref: "list",
    $defs: { list, item: { $dynamicAnchor: "item", const: 7 } },
  };
  assert.deepEqual(generated(schema), [7]);
});
