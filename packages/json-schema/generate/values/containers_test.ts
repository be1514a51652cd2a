import assert from "node:assert/strict";
import { assertGeneratesValid, generated, requiring } from "../../../../tests/support/generation.ts";
import { ref } from "../../../../tests/support/schema.ts";
import { LimitError } from "../../mod.ts";

const list = (items, more = {}) => ({ type: "array", items, ...more });
const integer = { type: "integer" };
const string = { type: "string" };

Deno.test("array lengths follow the options, clamped to the schema", () => {
  assert.equal(generated(list(integer)).length, 1);
  assert.equal(generated(list(integer), { arrayMin: 0, arrayMax: 0 }).length, 0);
  assert.equal(generated(list(integer, { minItems: 3 })).length, 3);
  assert.equal(generated(list(integer, { maxItems: 2 }), { arrayMin: 1e9 }).length, 2);
  const lengths = assertGeneratesValid(list(integer), { arrayMin: 2, arrayMax: 3 }).map(({ length }) => length);
  assert.deepEqual(new Set(lengths), new Set([2, 3]));
  assert.equal(generated(list(list(list(integer))), { arrayMin: 15 }).flat(2).length, 15 ** 3);
});

Deno.test("unique items use up small domains", () => {
  const unique = (items, minItems) => assertGeneratesValid(list(items, { uniqueItems: true, minItems }));
  unique({ enum: ["a", "b", "c", "d"] }, 4);
  unique({ type: "integer", minimum: 1, maximum: 300 }, 300);
  unique({ type: ["boolean", "null"] }, 3);
  unique({ type: "string", example: "same" }, 200);
  unique({ type: "object" }, 3);
  assert.equal(generated(list({ type: "boolean" }, { uniqueItems: true }), { arrayMin: 5 }).length, 2);
});

Deno.test("items differ where they can, and repeat where they cannot", () => {
  const users = generated(list(requiring({ id: { ...string, example: "usr_a1B2c3" } })), { arrayMin: 5 });
  assert.equal(users[0].id, "usr_a1B2c3");
  assert.equal(new Set(users.map(({ id }) => id)).size, 5);
  for (const { id } of users) assert.match(id, /^usr_[a-z]\d[A-Z]\d[a-z]\d$/);
  assert.deepEqual(generated(list({ enum: ["a", null] }), { arrayMin: 3 }), ["a", "a", "a"]);
});

Deno.test("tuples, contains and unevaluated items", () => {
  assert.deepEqual(generated({ prefixItems: [{ const: 1 }, { const: 2 }], items: false }, { arrayMin: 5 }), [1, 2]);
  assertGeneratesValid(list(integer, { contains: { const: 777 } }), { arrayMin: 0, arrayMax: 0 });
  assertGeneratesValid(list(integer, { contains: { minimum: 3 }, minContains: 2, maxContains: 2, minItems: 5 }));
  assertGeneratesValid({ type: "array", prefixItems: [string], contains: integer });
  assertGeneratesValid({ type: "array", allOf: [{ contains: { const: 1 } }, { contains: { const: 2 } }] });
  assertGeneratesValid({ allOf: [{ prefixItems: [string] }], unevaluatedItems: integer, minItems: 3 });
});

Deno.test("objects meet counts, name rules and undeclared requirements", () => {
  assertGeneratesValid({ type: "object", required: ["a"], additionalProperties: integer });
  assertGeneratesValid({ type: "object", minProperties: 60, additionalProperties: integer });
  assertGeneratesValid({ properties: { a: string, b: string, c: string }, required: ["c"], maxProperties: 2 });
  assertGeneratesValid({ type: "object", minProperties: 2, propertyNames: { enum: ["x", "y"] } });
  assertGeneratesValid({ properties: { long: string }, minProperties: 2, propertyNames: { pattern: "^[A-Z]{2}$" } });
  const patterned = { patternProperties: { "^x-\\d+$": integer }, additionalProperties: false, minProperties: 3 };
  assertGeneratesValid({ type: "object", ...patterned });
  assertGeneratesValid({ ...requiring({ n1: integer }), patternProperties: { "^n": { minimum: 900 } } });
});

Deno.test("a map shows one entry, and a free-form object none", () => {
  assert.deepEqual(Object.values(generated({ type: "object", additionalProperties: { const: 1 } })), [1]);
  assert.deepEqual(generated({ type: "object", additionalProperties: true }), {});
});

Deno.test("`__proto__` is a property like any other", () => {
  const schema = JSON.parse('{"required":["__proto__","constructor"],"properties":{"__proto__":{"const":{"a":1}}}}');
  assert.deepEqual(Object.entries(generated(schema))[0], ["__proto__", { a: 1 }]);
});

Deno.test("the direction decides about readOnly and writeOnly properties, in examples too", () => {
  const properties = { id: { const: 1, readOnly: true }, pin: ref("Pin") };
  const schema = { ...requiring(properties), $defs: { Pin: { const: 2, writeOnly: true } } };
  for (const each of [schema, { ...schema, example: { id: 1, pin: 2 } }]) {
    assert.deepEqual(generated(each, { direction: "response" }), { id: 1 });
    assert.deepEqual(generated(each, { direction: "request" }), { pin: 2 });
    assert.deepEqual(generated(each), { id: 1, pin: 2 });
  }
});

Deno.test("optional properties are generated unless switched off or impossible", () => {
  const schema = { required: ["a"], properties: { a: { const: 1 }, b: { const: 2 }, c: { ...string, const: 3 } } };
  assert.deepEqual(generated(schema), { a: 1, b: 2 });
  assert.deepEqual(generated(schema, { optional: false }), { a: 1 });
});

Deno.test("a dense web of references gives a modest body with every top-level property", () => {
  const names = Array.from({ length: 40 }, (_, index) => `T${index}`);
  const links = Object.fromEntries(names.map((name, index) => [name, index % 2 ? ref(name) : list(ref(name))]));
  const nullables = Object.fromEntries(names.map((name) => [name, { anyOf: [ref(name), { type: "null" }] }]));
  for (
    const node of [() => ({ properties: { id: string, ...links } }), () => requiring({ id: string, ...nullables })]
  ) {
    const body = generated({ ...ref("T0"), $defs: Object.fromEntries(names.map((name) => [name, node()])) });
    assert.equal(Object.keys(body).length, 41);
    assert.ok(JSON.stringify(body).length < 100_000);
  }
});

Deno.test("a result that would be too large is refused", () => {
  const refused = (schema, options = {}) =>
    assert.throws(
      () => generated(schema, { maxValues: 20_000, ...options }),
      (error) => error instanceof LimitError && error.limit === "maxValues",
    );
  refused(list(integer), { arrayMin: 1e9 });
  refused(list(integer, { uniqueItems: true }), { arrayMin: 1e9 });
  refused(list(list(list(integer))), { arrayMin: 900 });
  refused(list(integer, { minItems: 1e9 }));
  refused({ type: "array", contains: integer, minContains: 1e9 });
  refused({ ...string, minLength: 1e9 });
  refused({ ...string, pattern: "^(a{1000000}){1000}$" });
  refused({ type: "object", minProperties: 1e9 });
});
