import assert from "node:assert/strict";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as fc from "fast-check";
import { ref, validatorOf } from "../../tests/support/schema.ts";

const name = fc.constantFrom("a", "b", "c");
const names = fc.uniqueArray(name, { minLength: 1 });
const count = fc.nat(2);
const scalar = fc.constantFrom(null, true, 0, 1, 1.5, 4, "", "a", "b", "ab😀");
const type = fc.constantFrom("null", "boolean", "integer", "number", "string", "array", "object");

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(name, tie("value"), { noNullPrototype: true }),
  ),
}));

/** Ajv is known to miscount what `contains` and failed branches evaluate, so `unevaluated*` is left to other tests. */
function schemas(leaf) {
  return fc.letrec((tie) => {
    const schema = tie("schema");
    const list = fc.array(schema, { minLength: 1, maxLength: 3 });
    const oneKeyword = (table) => fc.oneof(...Object.entries(table).map(([key, value]) => fc.record({ [key]: value })));
    const assertion = oneKeyword({
      type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
      const: value,
      enum: fc.uniqueArray(scalar, { minLength: 1 }),
      ...{ minimum: count, exclusiveMaximum: count, multipleOf: fc.constantFrom(0.5, 2) },
      ...{ minLength: count, maxLength: count, pattern: fc.constantFrom("^a", "b.$") },
      ...{ minItems: count, maxItems: count, uniqueItems: fc.boolean(), minProperties: count, maxProperties: count },
      ...{ required: names, dependentRequired: fc.dictionary(name, names) },
    });
    const tagged = fc.record({ properties: fc.record({ a: fc.record({ const: scalar }), b: schema }) });
    const applicator = oneKeyword({
      ...{ allOf: list, anyOf: list, oneOf: fc.oneof(list, fc.array(tagged, { minLength: 2, maxLength: 3 })) },
      ...{ not: schema, if: schema, then: schema, else: schema, items: schema, prefixItems: list },
      ...{ properties: fc.dictionary(name, schema), patternProperties: fc.record({ "[ab]": schema }) },
      ...{ additionalProperties: schema, propertyNames: schema, dependentSchemas: fc.dictionary(name, schema) },
    });
    const merged = fc.array(fc.oneof(assertion, applicator), { minLength: 1, maxLength: 3 });
    return {
      schema: fc.oneof({ maxDepth: 3 }, fc.oneof(assertion, leaf), {
        arbitrary: merged.map((parts) => Object.assign({}, ...parts)),
        weight: 2,
      }),
    };
  }).schema;
}

Deno.test("verdicts agree with Ajv's, and there is an explanation exactly when the value fails", async () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, allErrors: true, code: { optimize: false } });
  // Its tracking of evaluated properties throws on some of these schemas, and the constructor insists on it.
  ajv.opts.unevaluated = false;
  const documents = fc.tuple(schemas(fc.constantFrom(true, false, ref("Shared"))), schemas(fc.boolean()))
    .map(([schema, Shared]) => ({ allOf: [schema], $defs: { Shared } }));
  await fc.assert(
    fc.property(documents, fc.array(value, { minLength: 20, maxLength: 20 }), (schema, values) => {
      const [ours, theirs] = [validatorOf(schema, "2020-12"), ajv.compile(schema)];
      for (const value of values) {
        const valid = theirs(value);
        assert.equal(ours.test(value), valid);
        assert.equal(ours.explain(value).some(({ keyword }) => keyword !== "nesting"), !valid);
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

Deno.test("unevaluated keywords see what passing branches evaluated, and nothing around them", () => {
  const either = {
    anyOf: [{ properties: { a: { const: 1 } } }, { properties: { b: true } }],
    unevaluatedProperties: false,
  };
  assert.deepEqual([{ a: 1, b: 1 }, { a: 2, b: 1 }].map(validatorOf(either).test), [true, false]);
  assert.equal(
    validatorOf({ properties: { a: true }, allOf: [{ unevaluatedProperties: false }] }).test({ a: 1 }),
    false,
  );
  const list = { prefixItems: [true], contains: { type: "string" }, unevaluatedItems: false };
  assert.deepEqual([[1, "a", "b"], [1, "a", 2]].map(validatorOf(list).test), [true, false]);
});
