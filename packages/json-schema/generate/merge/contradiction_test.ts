import assert from "node:assert/strict";
import { loadSchema, requiring } from "../../../../tests/support/generation.ts";
import { ref } from "../../../../tests/support/schema.ts";
import { findContradiction } from "./contradiction.ts";

function proof(schema, dialect, direction) {
  const { engine, root } = loadSchema(schema, dialect);
  return findContradiction(engine, root, direction);
}

const [integer, string, object, array] = ["integer", "string", "object", "array"].map((type) => ({ type }));

Deno.test("each kind of contradiction is named", () => {
  const cases = [
    [false, "the schema is `false`"],
    [{ not: {} }, "`not` excludes every value"],
    [{ allOf: [string, integer] }, 'no value has both `type` "string" and `type` "integer"'],
    [{ ...integer, minimum: 9, maximum: 1 }, "`minimum` 9 is above `maximum` 1"],
    [{ ...integer, minimum: 1.2, maximum: 1.8 }, "no integer lies between `minimum` 1.2 and `maximum` 1.8"],
    [
      { type: "number", exclusiveMinimum: 5, maximum: 9, multipleOf: 5 },
      "no number with `multipleOf` 5 lies between `exclusiveMinimum` 5 and `maximum` 9",
    ],
    [{ ...string, minLength: 3, maxLength: 2 }, "`minLength` 3 is above `maxLength` 2"],
    [{ enum: [] }, "`enum` lists no value"],
    [{ ...string, enum: [1, 2] }, 'no value of `enum` fits `type` "string"'],
    [{ const: "a", allOf: [{ enum: ["b"] }] }, '`const` "a" does not fit `enum` ["b"]'],
    [{ ...array, minItems: 2, prefixItems: [string], items: false }, "`minItems` 2 needs item 1, which is forbidden"],
    [
      { ...array, minItems: 3, uniqueItems: true, items: { enum: [1, 2] } },
      "`minItems` 3 needs more unique items than the 2 of `enum`",
    ],
    [{ ...array, contains: string, maxItems: 0 }, "`contains` needs 1 matching, more than `maxItems` 0"],
    [
      { ...object, required: ["a"], additionalProperties: false },
      "property `a` is required, but `additionalProperties` forbids it",
    ],
    [
      { ...object, required: ["a", "b"], maxProperties: 1 },
      "`maxProperties` 1 is below the number of required properties, 2",
    ],
    [
      { allOf: [requiring({ a: { minimum: 5 } }), requiring({ a: { ...integer, maximum: 4 } })] },
      "for required property `a`, `minimum` 5 is above `maximum` 4",
    ],
    [
      { ...object, oneOf: [string, integer] },
      'no variant of `oneOf` can match: in the first, no value has both `type` "object" and `type` "string"',
    ],
  ];
  for (const [schema, message] of cases) assert.equal(proof(schema)?.message, message);
});

Deno.test("a proof points at the keywords, across references", () => {
  const { at, related } = proof({
    allOf: [ref("Small"), { minimum: 9 }],
    $defs: { Small: { ...integer, maximum: 1 } },
  });
  assert.deepEqual([at, ...related].map(({ pointer }) => pointer), ["/allOf/1/minimum", "/$defs/Small/maximum"]);
});

Deno.test("a schema that some value fits has no contradiction", () => {
  const satisfiable = [
    { allOf: [{ type: "number" }, integer] },
    { minimum: 9, maximum: 1 },
    { type: ["integer", "string"], minimum: 9, maximum: 1 },
    { type: "number", minimum: 0.3, maximum: 0.3, multipleOf: 0.1 },
    { ...string, format: "date", enum: ["never"] },
    { allOf: [{ ...object, properties: { a: string } }, { properties: { a: integer } }] },
    { ...object, required: ["x1"], patternProperties: { "^x": true }, additionalProperties: false },
    { ...object, allOf: [{ $ref: "#" }] },
  ];
  for (const schema of satisfiable) assert.equal(proof(schema), undefined, JSON.stringify(schema));
});

Deno.test("a property that is impossible on its own is left to its own schema", () => {
  assert.equal(proof(requiring({ a: { enum: [] } })), undefined);
});

Deno.test("the dialect and the direction count", () => {
  const empty = { ...integer, minimum: 1, maximum: 1, exclusiveMaximum: true };
  assert.match(proof(empty, "openapi-3.0").message, /exclusive `maximum` 1/);
  assert.equal(proof({ ...empty, nullable: true }, "openapi-3.0"), undefined);
  const siblings = { ...ref("A"), ...integer, $defs: { A: string } };
  assert.equal(proof(siblings, "openapi-3.0"), undefined);
  assert.notEqual(proof(siblings), undefined);
  const closed = { ...requiring({ id: { readOnly: true } }), allOf: [{ additionalProperties: false }] };
  assert.equal(proof(closed, undefined, "request"), undefined);
  assert.notEqual(proof(closed, undefined, "response"), undefined);
});
