import assert from "node:assert/strict";
import { faultsOf, messagesOf, validatorOf } from "../../../tests/support/schema.ts";

Deno.test("an error says where in the value and where in the schema", () => {
  const [error] = validatorOf({ properties: { "a/b": { items: { maximum: 100 } } } }).explain({ "a/b": [1, 250] });
  assert.deepEqual({ ...error, at: error.at.pointer }, {
    keyword: "maximum",
    path: ["a/b", 1],
    instancePointer: "/a~1b/1",
    at: "/properties/a~1b/items/maximum",
    expected: 100,
    found: 250,
  });
});

Deno.test("one cause gives one error", () => {
  assert.deepEqual(faultsOf({ type: "string", enum: ["a"], minimum: 5 }, 1), ["type"]);
  assert.deepEqual(faultsOf({ allOf: [{ type: "integer" }, { type: "number" }, { const: 1 }] }, "x"), ["type"]);
  assert.deepEqual(faultsOf({ allOf: [{ required: ["a"] }, { required: ["a", "b"] }] }, {}), [
    "required a",
    "required b",
  ]);
  const branch = { properties: { a: { type: "string" } } };
  for (const schema of [{ allOf: [branch] }, { oneOf: [branch, { required: ["z"] }] }]) {
    assert.deepEqual(faultsOf({ ...schema, unevaluatedProperties: false }, { a: 1, b: 1 }), [
      "/a type",
      "unevaluatedProperties b",
    ]);
  }
});

Deno.test("notes never crowd out a fault of shape", () => {
  const errors = validatorOf({ items: { type: "string", format: "email" } }).explain([...Array(1000).fill("x"), 1], 3);
  assert.deepEqual(errors.map(({ keyword }) => keyword), ["format", "format", "type"]);
});

Deno.test("an error reads as a predicate, with what was expected and what was found", () => {
  const cases = [
    [{ type: ["integer", "null"] }, "7", 'must be an integer or null, found string "7"'],
    [{ enum: ["a", "b", "c"] }, "d", 'must be one of "a", "b" or "c", found "d"'],
    [{ maximum: 2n ** 63n }, 2n ** 63n + 1n, "must be at most 9223372036854775808, found 9223372036854775809"],
    [{ minLength: 2 }, "😀", "must have at least 2 characters, found 1"],
    [{ pattern: "^a" }, "b", 'must match the pattern `^a`, found "b"'],
    [{ uniqueItems: true }, [1, 2, 1], "must have unique items, but items 0 and 2 are equal"],
    [{ contains: true, maxContains: 1 }, [1, 2], "must have at most 1 item that matches `contains`"],
    [{ required: ["a"] }, {}, "lacks required property `a`"],
    [{ dependentRequired: { a: ["b"] } }, { a: 1 }, "lacks property `b`, which is required when `a` is present"],
    [{ additionalProperties: false }, { a: 1 }, "has property `a`, which is not allowed"],
    [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, "has property `ab`, whose name is not allowed"],
    [
      { anyOf: [{ type: "string" }, { type: "array", items: { type: "integer" } }] },
      true,
      "must be a string or an array of integers, found true",
    ],
  ];
  for (const [schema, value, message] of cases) assert.deepEqual(messagesOf(schema, value), [message]);
});
