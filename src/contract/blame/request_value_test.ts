import assert from "node:assert/strict";
import { bodyCheckerOf, integer, listOf, objectOf, string } from "../../../tests/support/contract.ts";

async function blame(schema, json, settings) {
  return await (await bodyCheckerOf({ "application/json": { schema } }, settings))({ json });
}

const tagged = (kind, properties) => objectOf({ kind: { const: kind }, ...properties }, ["kind"]);

Deno.test("each kind of fault has its code and its blame", async () => {
  for (
    const [schema, value, expected] of [
      [objectOf({}, ["a"]), {}, "E3007 sdk-issue"],
      [{ dependentRequired: { a: ["b"] } }, { a: 1 }, "E3007 sdk-issue"],
      [{ if: { required: ["a"] }, then: { required: ["b"] } }, { a: 1 }, "E3007 sdk-issue"],
      [{ type: "string", enum: ["a"] }, 1, "E3008 sdk-issue"],
      [{ additionalProperties: false }, { a: 1 }, "E3009 sdk-issue"],
      [{ unevaluatedProperties: false }, { a: 1 }, "E3009 sdk-issue"],
      [{ propertyNames: { enum: ["b"] } }, { a: 1 }, "E3009 sdk-issue"],
      [listOf(string), [1], "E3010 sdk-issue"],
      [{ anyOf: [string, listOf(string)] }, true, "E3012 ambiguous"],
      [{ oneOf: [integer, { minimum: 0 }] }, 1, "E3012 ambiguous"],
      [{ type: "string", enum: ["a"] }, null, "E3016 sdk-issue"],
      [{ const: 1 }, 2, "E3017 sdk-issue"],
      [{ format: "byte" }, "***", "E3018 sdk-issue"],
      [{ not: string }, "a", "E3025 sdk-issue"],
      [objectOf({ a: false }), { a: 1 }, "E3025 sdk-issue"],
      [{ prefixItems: [integer], items: false }, [1, 2], "E3025 sdk-issue"],
      [{ format: "date" }, "2023-02-30", "E4001 content-note"],
      [{ pattern: "^a" }, "b", "E4002 content-note"],
      [{ maxLength: 1 }, "ab", "E4003 content-note"],
      [{ exclusiveMinimum: 0 }, 0, "E4004 content-note"],
      [{ minItems: 1 }, [], "E4005 content-note"],
      [{ multipleOf: 2 }, 3, "E4007 content-note"],
      [{ uniqueItems: true }, [1, 1], "E4008 content-note"],
      [{ minProperties: 1 }, {}, "E4009 content-note"],
      [{ contains: { const: 1 } }, [2], "E4010 content-note"],
      [string, null, "E5001 ambiguous"],
    ]
  ) {
    const { diagnostics } = await blame(schema, value);
    assert.deepEqual(
      diagnostics.map(({ code, category }) => `${code} ${category}`),
      [expected],
      JSON.stringify(schema),
    );
  }
});

Deno.test("a diagnostic says what arrived, what was expected and where the spec says so", async () => {
  const [diagnostic] = (await blame(objectOf({ age: integer }), { age: "3" })).diagnostics;
  assert.match(diagnostic.message, /^body field `age` must be an integer, found .*"3"/);
  assert.deepEqual([diagnostic.path, diagnostic.expected, diagnostic.actual], ["body.age", "integer", "string"]);
  assert.match(diagnostic.primary.at.pointer, /schema\/properties\/age\/type$/);
  assert.equal(diagnostic.help, "send the number without quotes");
});

Deno.test("only the variant that was meant is reported", async () => {
  const schema = { oneOf: [tagged("cat", { lives: integer }), tagged("dog", { lives: string })] };
  assert.deepEqual((await blame(schema, { kind: "cat", lives: "x" })).faults, ["E3008 body.lives"]);
});

Deno.test("strict oneOf makes two matches the SDK's fault", async () => {
  const [diagnostic] =
    (await blame({ oneOf: [integer, { minimum: 0 }] }, 1, { options: { strictOneOf: true } })).diagnostics;
  assert.deepEqual([diagnostic.code, diagnostic.category, diagnostic.severity], ["E3012", "sdk-issue", "error"]);
});

Deno.test("misspelt properties and values get one suggestion each", async () => {
  const schema = {
    ...objectOf({ first_name: string, colour: { enum: ["green"] } }, ["first_name"]),
    additionalProperties: false,
  };
  const help = async (json) => (await blame(schema, json)).diagnostics.map(({ help }) => help);
  assert.deepEqual(await help({ firstName: "a" }), ["the request has `firstName`; did you mean `first_name`?"]);
  assert.deepEqual(await help({ first_name: "a", color: "green" }), ["did you mean `colour`?"]);
  assert.deepEqual(await help({ first_name: "a", colour: "Gren" }), ["did you mean `green`?"]);
});

Deno.test("where no value could pass, the spec is blamed and the SDK is not", async () => {
  for (
    const [schema, value] of [
      [objectOf({ n: { type: "integer", minimum: 9, maximum: 1 } }), { n: 5 }],
      [objectOf({ n: { allOf: [string, integer] } }), { n: 5 }],
      [objectOf({ n: { type: "string", enum: [1, 2] } }), { n: "1" }],
      [{ allOf: [objectOf({ n: string }, ["n"]), objectOf({ n: integer })] }, { n: 5 }],
      [{ allOf: [objectOf({ n: string }), objectOf({ n: integer })] }, { n: 5 }],
      [{ allOf: [{ additionalProperties: false }, objectOf({ n: integer })] }, { n: 5 }],
      [{ ...objectOf({}, ["n"]), additionalProperties: false }, { n: 5 }],
      [{ ...objectOf({}, ["n"]), additionalProperties: false }, {}],
      [{ allOf: [{ ...objectOf({ a: integer }), additionalProperties: false }, objectOf({ b: integer }, ["b"])] }, {
        b: 1,
      }],
    ]
  ) {
    const { diagnostics } = await blame(schema, value);
    assert.deepEqual(
      diagnostics.map(({ code, category }) => `${code} ${category}`),
      ["E1012 spec-issue"],
      JSON.stringify(schema),
    );
  }
});

Deno.test("a pattern in another language's syntax is the spec's fault, once", async () => {
  const { faults, diagnostics } = await blame(listOf({ type: "string", pattern: "\\A[a-z]+\\Z" }), ["one", "two"]);
  assert.deepEqual([faults, diagnostics[0].category], [["E1164 body.0"], "spec-issue"]);
});

Deno.test("an impossible property does not excuse a fault beside it", async () => {
  const schema = objectOf({ n: { enum: [] }, s: string }, ["n"]);
  assert.deepEqual((await blame(schema, { n: 1, s: 1 })).faults, ["E1012 body.n", "E3008 body.s"]);
});

Deno.test("diagnostics are bounded, and notes cannot crowd out a fault", async () => {
  assert.equal((await blame(listOf(string), new Array(200_000).fill(1))).diagnostics.length, 50);
  const { faults } = await blame(listOf({ type: "string", maxLength: 1 }), [...new Array(500).fill("ab"), 1]);
  assert.equal(faults.length, 50);
  assert.ok(faults.includes("E3010 body.500"));
});

Deno.test("a fault in a discriminator's tag is placed at the tag", async () => {
  const schema = { oneOf: [tagged("cat"), tagged("dog")], discriminator: { propertyName: "kind" } };
  assert.deepEqual((await blame(schema, { kind: "fish" })).faults, ["E3011 body.kind"]);
  const { faults, diagnostics } = await blame(schema, {});
  assert.deepEqual([faults, diagnostics[0].expected], [["E3007 body.kind"], "kind"]);
});

Deno.test("a variant that requires a property which it does not define is the spec's fault", async () => {
  const cat = { ...tagged("cat", { id: string }), required: ["kind", "call_id"] };
  const dog = tagged("dog", { call_id: string });
  const faultsOf = async (schema) => (await blame(schema, { kind: "cat" })).faults;
  assert.deepEqual(await faultsOf({ oneOf: [cat, dog] }), ["E1016 body"]);
  const defines = { properties: { call_id: string } };
  for (
    const schema of [
      cat,
      { ...defines, oneOf: [cat, dog] },
      { allOf: [defines, { oneOf: [cat, dog] }] },
      { oneOf: [{ allOf: [cat, defines] }, dog] },
      { oneOf: [{ ...cat, additionalProperties: string }, dog] },
    ]
  ) assert.deepEqual(await faultsOf(schema), ["E3007 body"], JSON.stringify(schema));
});
