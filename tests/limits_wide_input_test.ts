import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { bodyCheckerOf, integer, listOf, objectOf, string } from "./support/contract.ts";
import { mockResponses } from "./support/mock.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=b";
const many = (length, item) => Array.from({ length }, (_, index) => item(index));
const as = (type, body, headers = {}) => ({ body, headers: { "content-type": type, ...headers } });
const part = (headers, text) => `--b\r\ncontent-disposition: form-data; name="a"${headers}\r\n\r\n${text}\r\n--b--`;
const jsonChecker = (schema, settings) => bodyCheckerOf({ "application/json": { schema } }, settings);
const chainOf = (length, link, last) =>
  Object.fromEntries([...many(length, (at) => [`S${at}`, link({ $ref: `#/components/schemas/S${at + 1}` }, at)]), [
    `S${length}`,
    last,
  ]]);

Deno.test("the values of a body are counted in every format, and those inside a string are not", async () => {
  const schema = objectOf({ a: { type: ["object", "array"] }, ids: listOf(integer) });
  const media = { schema, encoding: { ids: { style: "form", explode: false } } };
  const types = ["application/json", "application/x-ndjson", "application/xml", FORM, "multipart/form-data"];
  const check = await bodyCheckerOf(Object.fromEntries(types.map((type) => [type, media])), {
    limits: { bodyValues: 100 },
  });
  const bodiesOf = (count) => {
    const json = JSON.stringify({ a: many(count, () => 1) });
    return [
      as("application/json", json),
      as("application/x-ndjson", json),
      as("application/x-ndjson", "{}\n".repeat(count)),
      as("application/xml", `<r>${"<x/>".repeat(count)}</r>`),
      as(FORM, `a=${json}`),
      as(FORM, `ids=${many(count, () => 1)}`),
      as(FORM, `x${"[x]".repeat(count)}=1`),
      as(MULTIPART, part("\r\ncontent-type: application/json", json)),
    ];
  };
  for (const body of bodiesOf(5)) assert.equal((await check(body)).refusal, undefined, body.body);
  for (const body of bodiesOf(101)) {
    const { refusal, diagnostics } = await check(body);
    assert.equal(refusal, 413, body.body);
    assert.match(diagnostics.at(-1).help, /`--limit body-values=N`/);
  }
  assert.deepEqual((await check({ json: { text: '\\",[{'.repeat(100) } })).faults, []);
});

Deno.test("layers of compression count together", async () => {
  const check = await jsonChecker({}, { limits: { bodyBytes: 10_000 } });
  const layered = (layers) => {
    const body = many(layers, () => 0).reduce((bytes) => gzipSync(bytes, { level: 0 }), "1".padEnd(4000));
    return as("application/json", body, { "content-encoding": many(layers, () => "gzip").join() });
  };
  assert.equal((await check(layered(2))).body.value, 1);
  assert.equal((await check(layered(3))).refusal, 413);
});

Deno.test("a part whose headers go on and on is malformed", async () => {
  const check = await bodyCheckerOf({ "multipart/form-data": { schema: objectOf({}) } });
  const { diagnostics } = await check(as(MULTIPART, part(`; filename="${"a".repeat(20e6)}"`, "1")));
  assert.match(diagnostics[0].message, /headers of a part do not end/);
});

Deno.test("a misspelling is still found among thousands of undeclared names", async () => {
  const names = many(200, (index) => `property_${index}`);
  const check = await jsonChecker(objectOf(Object.fromEntries(names.map((name) => [name, string])), names));
  const sent = [
    ...many(5000, (index) => `prospects_${index}_x`),
    "Property0",
    ...many(50_000, (index) => `other${index}`),
  ];
  const { diagnostics } = await check({ json: Object.fromEntries(sent.map((name) => [name, 1])) });
  assert.equal(diagnostics.length, DEFAULT_LIMITS.diagnostics);
  assert.equal(diagnostics[0].help, "the request has `Property0`; did you mean `property_0`?");
});

Deno.test("many values that miss a huge enum get short messages", async () => {
  const check = await jsonChecker(listOf({ enum: many(100_000, (index) => `value_${index}`) }));
  const { diagnostics } = await check({ json: many(1000, (index) => `vlaue_${index}`) });
  assert.equal(diagnostics.length, DEFAULT_LIMITS.diagnostics);
  assert.match(diagnostics[0].message, /"value_6" or 99993 more, found "vlaue_0"$/);
  assert.equal(diagnostics[0].help, "did you mean `value_0`?");
});

Deno.test("an `allOf` of thousands of members is checked and generated", async () => {
  const schema = { allOf: many(2000, (index) => objectOf({ [`p${index}`]: integer }, [`p${index}`])) };
  const { get } = await mockResponses(JSON.stringify({ 200: { content: { "application/json": { schema } } } }));
  const generated = await (await get("/")).json();
  const check = await jsonChecker(schema);
  assert.deepEqual((await check({ json: generated })).faults, []);
  assert.match((await check({ json: { ...generated, p1999: undefined } })).diagnostics[0].message, /lacks .* `p1999`/);
});

Deno.test("a chain of references or of `allOf` that is longer than the stack gets an answer", async () => {
  const schema = { $ref: "#/components/schemas/S0" };
  const links = [(next) => next, (next, at) => ({ allOf: [next], required: [`p${at}`] })];
  for (const schemas of links.map((link) => chainOf(5000, link, { type: "object" }))) {
    const check = await jsonChecker(schema, { components: { schemas } });
    assert.equal((await check({ json: 1 })).diagnostics.length, 1);
    const responses = JSON.stringify({ 200: { content: { "application/json": { schema } } } });
    const { get } = await mockResponses(responses, { schemas: JSON.stringify(schemas) });
    assert.equal((await get("/")).status, 200);
  }
});

Deno.test("values that the generator throws away count toward its limit", async () => {
  const items = objectOf({ a: { type: "boolean" } });
  const schema = { type: "array", uniqueItems: true, minItems: 4000, items };
  const options = { limits: { ...DEFAULT_LIMITS, generatedValues: 12_500 } };
  const { get } = await mockResponses(JSON.stringify({ 200: { content: { "application/json": { schema } } } }), {
    options,
  });
  assert.match((await get("/")).headers.get("x-steady-error-1-message"), /`generated-values` of 12500/);
});

Deno.test("kept answers stay within their budget under changing seeds and `Accept` headers", async () => {
  const options = { limits: { ...DEFAULT_LIMITS, answerCacheBytes: 50_000 } };
  const { get, mock } = await mockResponses("{200: {content: {application/json: {schema: {type: integer}}}}}", {
    options,
  });
  const sizes = [];
  for (let index = 0; index < 200; index++) {
    await get("/", index % 2 ? { "x-steady-seed": `${index}` } : { accept: `*/*, text/x-${index}` });
    sizes.push(mock.cachedAnswers);
  }
  assert.ok(Math.max(...sizes) > 5 && Math.max(...sizes) < 25);
});
