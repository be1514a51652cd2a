import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkerOf, integer, listOf, objectOf, specWith, string } from "../../../tests/support/contract.ts";
import { encodeParameters } from "./parameters.ts";

const NONE = { path: {}, query: {}, header: {}, cookie: {} };
const anyText = fc.oneof(
  fc.string({ unit: "grapheme", minLength: 1 }),
  fc.string({ unit: fc.constantFrom(..."a%&=+,;/?#[]1"), minLength: 1 }),
);
/** For styles that have no way to escape their own delimiter. */
const word = fc.string({ unit: fc.constantFrom(..."abZ019-_~"), minLength: 1 });

function shapes(text) {
  const record = fc.record({ n: fc.integer(), s: text }, { noNullPrototype: true });
  return [
    [string, text],
    [listOf(string), fc.array(text, { minLength: 2, maxLength: 4 })],
    [listOf({ type: "boolean" }), fc.array(fc.boolean(), { minLength: 1, maxLength: 4 })],
    [objectOf({ n: integer, s: string }), record],
  ];
}

async function assertRoundTrips(parameter, values) {
  const key = parameter.in === "path" ? "/x/a{v}" : "/x";
  const paths = { [key]: { get: { parameters: [{ name: "v", required: true, ...parameter }] } } };
  const version = { openapi: "3.2.0" };
  const [{ operations: [operation] }, check] = [await specWith(paths, version), await checkerOf(paths, version)];
  const location = parameter.in.replace("string", "");
  await fc.assert(
    fc.asyncProperty(values, async (value) => {
      const { target, headers } = encodeParameters(operation, { ...NONE, [location]: { v: value } });
      const { faults, parameters } = await check(target, { headers });
      assert.deepEqual(
        [faults, parameters[location].v],
        [[], structuredClone(value)],
        `${JSON.stringify(parameter)} ${target}`,
      );
    }),
    { seed: 1, numRuns: 30 },
  );
}

Deno.test("what is encoded in any style decodes to the same value", async () => {
  for (
    const [location, style, text] of [
      ["path", "simple", anyText],
      ["path", "label", word],
      ["path", "matrix", anyText],
      ["query", "form", anyText],
      ["query", "deepObject", anyText],
      ["query", "spaceDelimited", word],
      ["query", "pipeDelimited", word],
      ["header", "simple", word],
      ["cookie", "form", anyText],
      ["cookie", "cookie", word],
    ]
  ) {
    for (const explode of [true, false]) {
      for (const [schema, values] of shapes(text)) {
        await assertRoundTrips({ in: location, style, explode, schema }, values);
      }
    }
  }
});

Deno.test("so does a parameter with `content`, and a whole query string", async () => {
  const [schema, values] = shapes(anyText).at(-1);
  for (const location of ["path", "query", "cookie", "querystring"]) {
    await assertRoundTrips({ in: location, content: { "application/json": { schema } } }, values);
  }
  await assertRoundTrips({ in: "querystring", content: { "application/x-www-form-urlencoded": { schema } } }, values);
});

Deno.test("the wire forms are those of OpenAPI's table of styles", async () => {
  const wire = async (location, style, explode, color) => {
    const key = location === "path" ? "/{color}" : "/?beta=true#tag";
    const parameters = [{ name: "color", in: location, style, explode, schema: {} }];
    const { operations: [operation] } = await specWith({ [key]: { get: { parameters } } });
    return encodeParameters(operation, { ...NONE, [location]: { color } }).target;
  };
  assert.equal(await wire("path", "matrix", false, { R: 1, G: 2 }), "/;color=R,1,G,2");
  assert.equal(await wire("path", "matrix", true, ["a", "b"]), "/;color=a;color=b");
  assert.equal(await wire("path", "label", true, { R: 1, G: 2 }), "/.R=1.G=2");
  assert.equal(await wire("path", "simple", false, "a/b"), "/a%2Fb");
  assert.equal(await wire("query", "pipeDelimited", false, ["a", "b"]), "/?beta=true&color=a%7Cb");
  assert.equal(await wire("query", "deepObject", true, { R: 1 }), "/?beta=true&color%5BR%5D=1");
});
