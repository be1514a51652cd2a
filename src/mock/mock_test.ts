import assert from "node:assert/strict";
import { mockOf, mockResponses } from "../../tests/support/mock.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { DEFAULT_MOCK_OPTIONS } from "./options.ts";

const PETS = `{
  /pets: {
    get: {
      parameters: [
        {name: limit, in: query, schema: {type: integer, maximum: 100}},
        {name: kind, in: query, schema: {enum: [猫]}},
        {name: ids, in: query, schema: {type: array, items: {type: integer}}}],
      responses: {200: {content: {application/json: {schema: {type: array, items: {type: integer}}}}}}},
    head: {responses: {200: {content: {text/plain: {example: hello}}}}},
    post: {
      requestBody: {content: {application/json: {schema: {type: array, items: {type: integer}}}}},
      responses: {201: {}}}}}`;

Deno.test("a valid request is answered at once, with the verdict in its headers", async () => {
  const { mock, exchanges } = await mockOf(PETS);
  const response = mock.handle(new Request("http://localhost/pets?limit=1"));
  assert.ok(response instanceof Response);
  assert.deepEqual(Object.fromEntries(response.headers), {
    "content-type": "application/json",
    "x-steady-request-valid": "true",
    "x-steady-error-count": "0",
    "x-steady-matched-path": "/pets",
    "x-steady-example-source": "generated",
  });
  assert.deepEqual(exchanges.map(({ status, checked }) => [status, checked.query]), [[200, "?limit=1"]]);
  assert.deepEqual(exchanges[0]?.responseBody, await response.text());
});

Deno.test("the SDK's fault is a 400 that lists every diagnostic", async () => {
  const response = await (await mockOf(PETS)).get("/pets?limit=many&other=1");
  const { error, steady } = await response.json();
  assert.deepEqual([response.status, error, steady.valid], [400, "Validation failed", false]);
  assert.deepEqual(steady.errors.map(({ code, path }) => [code, path]), [
    ["E3003", "query.limit"],
    ["E3015", "query.other"],
  ]);
  assert.ok(Array.isArray(steady.errors[0].attribution.reasoning));
  assert.equal(response.headers.get("x-steady-request-valid"), "false");
  assert.equal(response.headers.get("x-steady-error-2-code"), "E3015");
  assert.equal(response.headers.get("x-steady-matched-path"), null);
});

Deno.test("a note goes out with its own answer and no later one", async () => {
  const { get } = await mockOf(PETS);
  const [noted, clean] = [await get("/pets?limit=101"), await get("/pets")];
  assert.deepEqual([noted.status, noted.headers.get("x-steady-error-1-code")], [200, "E4004"]);
  assert.deepEqual([clean.headers.get("x-steady-error-count"), clean.headers.get("x-steady-error-1-code")], [
    "0",
    null,
  ]);
});

Deno.test("headers turn rejection on and off, and unusable values leave the setting", async () => {
  const strict = await mockOf(PETS);
  const relaxed = await mockOf(PETS, { options: { rejectOnSdkError: false } });
  for (
    const [{ get }, headers, status, mode] of [
      [strict, { "x-steady-reject-on-error": "false" }, 200, "relaxed"],
      [strict, { "x-steady-mode": "Relaxed" }, 200, "relaxed"],
      [strict, { "x-steady-reject-on-error": "no" }, 400, null],
      [relaxed, {}, 200, "relaxed"],
      [relaxed, { "x-steady-mode": "strict" }, 400, "strict"],
      [relaxed, { "x-steady-reject-on-error": "true", "x-steady-mode": "relaxed" }, 400, "strict"],
    ]
  ) {
    const response = await get("/pets?limit=many", headers);
    assert.deepEqual([response.status, response.headers.get("x-steady-mode")], [status, mode]);
    assert.equal(response.headers.get("x-steady-request-valid"), "false");
  }
});

Deno.test("a format header changes how that one request is read", async () => {
  const { get } = await mockOf(PETS);
  assert.equal((await get("/pets?ids=1|2", { "x-steady-query-array-format": "pipe" })).status, 200);
  assert.equal((await get("/pets?ids=1|2", { "x-steady-query-array-format": "tubes" })).status, 400);
});

Deno.test("an unknown path or method is refused even with rejection off", async () => {
  const { mock, get } = await mockOf(PETS, { options: { rejectOnSdkError: false } });
  const missing = await get("/pest");
  const unsupported = await mock.handle(new Request("http://localhost/pets", { method: "DELETE" }));
  assert.deepEqual([missing.status, missing.headers.get("x-steady-error-1-code")], [404, "E2001"]);
  assert.match((await missing.json()).suggestion, /\/pets/);
  assert.equal(unsupported.status, 405);
  assert.deepEqual(unsupported.headers.get("allow")?.split(", ").sort(), ["GET", "HEAD", "POST"]);
  assert.deepEqual(Object.keys(await unsupported.json()), ["error", "suggestion"]);
});

Deno.test("a body past its limit is refused with its own status", async () => {
  const options = { rejectOnSdkError: false, limits: { ...DEFAULT_LIMITS, bodyBytes: 4 } };
  assert.equal((await (await mockOf(PETS, { options })).post("/pets", [1, 2, 3])).status, 413);
});

Deno.test("HEAD has the headers of the answer and no body", async () => {
  const response = await (await mockOf(PETS)).mock.handle(new Request("http://localhost/pets", { method: "HEAD" }));
  assert.deepEqual([response.headers.get("content-length"), response.body], ["5", null]);
});

Deno.test("any text in a diagnostic is safe in a header", async () => {
  const response = await (await mockOf(PETS)).get(`/pets?kind=x&${encodeURIComponent("犬\r\nX-Evil: 1\x1b")}=1`);
  assert.equal(response.headers.get("x-steady-error-2-path"), "query.\\u72ac\\r\\nX-Evil: 1\\u001b");
  for (const value of response.headers.values()) assert.match(value, /^[ -~]*$/);
});

Deno.test("diagnostics in headers stay within their limit, and the count is of them all", async () => {
  const response = await (await mockOf(PETS)).post("/pets", Array(40).fill("x".repeat(100_000)));
  const text = await response.text();
  const lines = [...response.headers].filter(([name]) => /^x-steady-error-\d/.test(name));
  assert.equal(response.headers.get("x-steady-error-count"), String(JSON.parse(text).steady.errors.length));
  assert.ok(lines.length >= 3 && lines.length < 90);
  assert.ok(lines.flat().join(": ").length <= DEFAULT_LIMITS.diagnosticHeaderBytes);
  assert.ok(text.length < 200_000);
});

Deno.test("headers set array sizes and the seed", async () => {
  const { get } = await mockOf(PETS);
  const list = async (headers) => await (await get("/pets", headers)).json();
  assert.equal((await list({ "x-steady-array-size": "4" })).length, 4);
  assert.equal((await list({ "x-steady-array-min": "3" })).length, 3);
  assert.deepEqual(await list({ "x-steady-array-size": "0" }), []);
  assert.deepEqual(await list({ "x-steady-array-size": "-2", "x-steady-seed": "1e3" }), await list({}));
  const seeded = (seed) => list({ "x-steady-array-size": "20", "x-steady-seed": seed });
  assert.deepEqual(await seeded("7"), await seeded("7"));
  assert.notDeepEqual(await seeded("7"), await seeded("8"));
  assert.notDeepEqual(await seeded("-1"), await seeded("-1"));
});

Deno.test("an answer past the generated size is a 400 that names the limit", async () => {
  const cube = "{type: array, items: {type: array, items: {type: array, items: {type: integer}}}}";
  const { get } = await mockResponses(`{200: {content: {application/json: {schema: ${cube}}}}}`);
  for (const size of ["1000000000", "900"]) {
    const response = await get("/", { "x-steady-array-size": size });
    assert.deepEqual([response.status, response.headers.get("x-steady-error-1-code")], [400, "E8004"]);
    assert.match(await response.text(), /`--limit generated-values=N`/);
  }
});

Deno.test("a repeat is answered from the cache, whatever its body or query", async () => {
  const { mock, get, post } = await mockOf(PETS);
  for (const number of [1, 2, 3]) {
    await get(`/pets?limit=${number}`);
    await post("/pets", [number]);
  }
  assert.equal(mock.cachedAnswers, 2);
  assert.equal((await post("/pets", ["x"])).status, 400);
});

Deno.test("what a caller does to one response does not reach the next", async () => {
  for (const type of ["application/json", "image/png"]) {
    const { get } = await mockResponses(`{200: {content: {${type}: {}}}}`);
    const first = await get("/");
    const bytes = new Uint8Array(await first.arrayBuffer());
    const original = bytes.slice();
    first.headers.set("vary", "origin");
    bytes.fill(0);
    const second = await get("/");
    assert.deepEqual([second.headers.get("vary"), new Uint8Array(await second.arrayBuffer())], [null, original]);
  }
});

Deno.test("the cache stays within its budget as seeds change", async () => {
  const limits = { ...DEFAULT_LIMITS, answerCacheBytes: 20_000 };
  const { mock, get } = await mockOf(PETS, { options: { limits } });
  for (let seed = 0; seed < 200; seed++) {
    await get("/pets", { "x-steady-seed": String(seed) });
    assert.ok(mock.cachedAnswers >= 1 && mock.cachedAnswers < 20);
  }
});

Deno.test("an object that generation leaves empty carries a warning", async () => {
  const responses = "{200: {content: {application/json: {schema: {type: object, properties: {a: {type: integer}}}}}}}";
  const generator = { ...DEFAULT_MOCK_OPTIONS.generator, optional: false };
  const minimal = await (await mockResponses(responses, { options: { generator } })).get("/");
  const full = await (await mockResponses(responses)).get("/");
  assert.equal(minimal.headers.get("x-steady-response-warning"), "minimal");
  assert.equal(full.headers.get("x-steady-response-warning"), null);
});
