import assert from "node:assert/strict";
import * as fc from "fast-check";
import { generated, judgeOf, loadSchema } from "../../../tests/support/generation.ts";
import { findContradiction } from "./mod.ts";

const name = fc.constantFrom("a", "b", "c");
const names = fc.uniqueArray(name, { minLength: 1 });
const count = fc.integer({ min: 0, max: 3 });
const bound = fc.constantFrom(-5, 0, 0.5, 1, 2, 10, 5000);
const scalars = [null, true, false, -7, 0, 0.5, 1, 2, 6, 6000, "", "a", "abc", "A1", "2025-01-02"];
const some = (keywords) => fc.record(keywords, { requiredKeys: ["type"], noNullPrototype: true });
const one = (keywords) => fc.record(keywords, { noNullPrototype: true });
const either = (...options) => fc.oneof(...options);

const leaf = either(
  some({ type: fc.constantFrom("integer", "number"), minimum: bound, exclusiveMaximum: bound }),
  some({ type: fc.constantFrom("integer", "number"), maximum: bound, multipleOf: fc.constantFrom(0.25, 2, 3) }),
  some({ type: fc.constant("string"), minLength: count, pattern: fc.constantFrom("^[a-c]+$", "\\d", "^A", "c$") }),
  some({ type: fc.constant("string"), maxLength: fc.constantFrom(0, 3, 10), format: fc.constantFrom("date", "email") }),
  one({ type: fc.constantFrom("boolean", "null", ["string", "null"], ["integer", "boolean"]) }),
  one({ enum: fc.uniqueArray(fc.constantFrom(...scalars), { minLength: 1, maxLength: 4 }) }),
);

function schemas(depth) {
  if (depth === 0) return leaf;
  const inner = schemas(depth - 1);
  const several = fc.array(inner, { minLength: 1, maxLength: 3 });
  const type = fc.constant("object");
  const properties = fc.dictionary(name, inner, { noNullPrototype: true });
  const rest = either(fc.constant(false), leaf);
  return either(
    leaf,
    some({ type, properties, required: names, additionalProperties: rest }),
    some({ type, properties, minProperties: count, maxProperties: count, unevaluatedProperties: rest }),
    some({ type, properties, required: names, dependentRequired: fc.dictionary(name, names) }),
    some({ type: fc.constant("array"), items: inner, minItems: count, maxItems: count, uniqueItems: fc.boolean() }),
    some({ type: fc.constant("array"), prefixItems: several, items: rest, minItems: count }),
    some({ type: fc.constant("array"), items: inner, contains: leaf }),
    one({ allOf: several }),
    one({ anyOf: several }),
    one({ oneOf: several }),
    one({ allOf: fc.tuple(inner), not: inner }),
    one({ if: inner, then: inner, else: inner }),
  );
}

/** Values that show a schema to be satisfiable without the generator's help. */
const WITNESSES = [
  ...scalars,
  [],
  {},
  ...scalars.flatMap((x) => [[x], [x, x], [x, 1, "a"], { a: x }, { b: x }, { a: x, b: x }, { a: x, b: x, c: x }]),
];

Deno.test("every schema that some value fits gets a value that Ajv accepts, and no proof of the contrary", async () => {
  let satisfiable = 0;
  const property = fc.property(schemas(2), fc.nat(), fc.boolean(), (schema, seed, optional) => {
    const isValid = judgeOf(schema);
    const value = generated(schema, { seed, optional, arrayMax: 3 });
    if (!isValid(value) && !WITNESSES.some(isValid)) return;
    satisfiable++;
    assert.ok(isValid(value), `generated ${JSON.stringify(value)}`);
    const { engine, root } = loadSchema(schema);
    assert.equal(findContradiction(engine, root)?.message, undefined);
  });
  await fc.assert(property, { seed: 2025, numRuns: 600 });
  assert.ok(satisfiable > 400, `only ${satisfiable} schemas were satisfiable`);
});
