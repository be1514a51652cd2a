import assert from "node:assert/strict";
import { faultsOf, ref, validatorOf } from "../../../tests/support/schema.ts";
import { parseJson } from "../json/parse.ts";

const nest = (depth: number, leaf, wrap) => Array.from({ length: depth }).reduce(wrap, leaf);
const numbered = (count: number, schemaFor) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [index, schemaFor(ref(String(index + 1)))]));

Deno.test("a loop of references adds nothing to what the rest of the schema asks", () => {
  const self = ref("A");
  const loops = [
    self,
    ref("B"),
    { allOf: [self] },
    { allOf: [self, self] },
    { anyOf: [self, ref("B")] },
    { oneOf: [self] },
    { if: self, then: self },
    { dependentSchemas: { a: self } },
  ];
  for (const loop of loops) {
    for (const value of [1, "x", null, [], { a: 1 }]) {
      assert.deepEqual(faultsOf({ ...self, $defs: { A: loop, B: self } }, value), []);
    }
    const $defs = { A: { ...loop, type: "string" }, B: self };
    assert.deepEqual(faultsOf({ ...self, $defs }, "x"), []);
    assert.deepEqual(faultsOf({ ...self, $defs }, 1), ["type"]);
  }
});

Deno.test("a recursive union that fails far down takes no exponential work", () => {
  const variant = (name: string) => ({ type: "object", properties: { next: ref("N"), side: ref("N"), [name]: true } });
  for (const keyword of ["anyOf", "oneOf", "allOf"]) {
    for (const more of [{}, { unevaluatedProperties: false }]) {
      const schema = { ...ref("N"), $defs: { N: { [keyword]: ["a", "b", "c"].map(variant), ...more } } };
      const value = nest(60, 1, (next) => ({ next, side: { a: 1 } }));
      assert.equal(validatorOf(schema).test(value), false);
      assert.ok(faultsOf(schema, value).some((fault) => fault.startsWith("/next".repeat(60))), keyword);
    }
  }
});

Deno.test("keywords that overlap, and schemas that share parts, take no exponential work", () => {
  const self = { $ref: "#" };
  assert.ok(validatorOf({ items: self, contains: self }).test(nest(100, 1, (item) => [item])));
  assert.ok(
    validatorOf({ properties: { a: self }, patternProperties: { a: self } }).test(nest(100, 1, (a) => ({ a }))),
  );
  for (const keyword of ["allOf", "anyOf"]) {
    const $defs = { ...numbered(60, (next) => ({ [keyword]: [next, { ...next }] })), 60: { minimum: 5 } };
    assert.deepEqual(faultsOf({ ...ref("0"), $defs }, 1), ["minimum"]);
  }
});

Deno.test("nothing is remembered from one validation to the next", () => {
  const validator = validatorOf({ allOf: [{ items: { oneOf: [{ minimum: 0 }, { const: -2 }] } }, {}] });
  const value = Array(100).fill(1);
  assert.equal(validator.test(value), true);
  value[99] = -1;
  assert.equal(validator.test(value), false);
});

Deno.test("a value 256 levels deep is checked and explained through several applicators a level", () => {
  const Node = { oneOf: [{ allOf: [{ type: "object" }, { properties: { a: ref("Maybe") } }] }, { type: "string" }] };
  const schema = { ...ref("Node"), $defs: { Node, Maybe: { anyOf: [ref("Node"), { type: "null" }] } } };
  assert.deepEqual(faultsOf(schema, nest(256, "x", (a) => ({ a }))), []);
  assert.deepEqual(faultsOf(schema, nest(256, 1, (a) => ({ a }))), [`${"/a".repeat(256)} oneOf 0`]);
});

Deno.test("a chain of references longer than the stack gives an answer", () => {
  const chain = (link) => ({ ...ref("0"), $defs: { ...numbered(20_000, link), 20_000: { type: "string" } } });
  assert.deepEqual(faultsOf(chain((next) => next), 1), ["type"]);
  assert.deepEqual(faultsOf(chain((next) => ({ ...next, minimum: 0 })), 1), ["nesting"]);
});

Deno.test("200,000 wrong items give only as many errors as were asked for", () => {
  assert.equal(validatorOf({ items: { type: "string" } }).explain(Array(200_000).fill(1), 50).length, 50);
});

Deno.test("uniqueItems copes with 100,000 objects", () => {
  const { test } = validatorOf({ uniqueItems: true });
  const items = Array.from({ length: 100_000 }, (_, id) => ({ id, tags: ["a"] }));
  assert.deepEqual([items, [...items, { tags: ["a"], id: 7 }]].map(test), [true, false]);
});

Deno.test("names that every object inherits are names like any other", () => {
  const schema = parseJson(
    '{"properties": {"__proto__": {"type": "string"}, "toString": false}, "required": ["constructor"]}',
  );
  assert.deepEqual(faultsOf(schema, parseJson('{"__proto__": 1}')), ["required constructor", "/__proto__ type"]);
  assert.deepEqual(faultsOf(schema, { constructor: 1 }), []);
});
