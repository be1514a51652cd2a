import assert from "node:assert/strict";
import { mockOf, mockResponses } from "../../tests/support/mock.ts";

const RESPONSES = `{
  200: {content: {
    application/json: {schema: {const: generated}, examples: {cat: {value: Tom}, "a, b": {value: both}}},
    text/plain: {examples: {dog: {value: Rex}}}}},
  404: {content: {text/plain: {examples: {gone: {value: gone}, lost: {value: lost}}}}}}`;

Deno.test("Prefer and the query choose status and example, for that request only", async () => {
  const { get } = await mockResponses(RESPONSES);
  for (
    const [query, prefer, status, body] of [
      ["", "code=404", 404, "gone"],
      ["", "return=minimal, Code=404; example=lost", 404, "lost"],
      ["", 'example="a, b"', 200, '"both"'],
      ["", "example=dog", 200, "Rex"],
      ["", "example=lost", 404, "lost"],
      ["", "dynamic=true", 200, '"generated"'],
      ["", "code=404, dynamic=true", 404, "gone"],
      ["?__statusCode=404", "", 404, "gone"],
      ["?__code=200&__example=a,+b", "code=404", 200, '"both"'],
      ["?__dynamic", "", 200, '"generated"'],
      ["?__dynamic=false", "dynamic=true", 200, '"Tom"'],
      ["", "respond-async", 200, '"Tom"'],
    ]
  ) {
    const response = await get(`/${query}`, { prefer });
    assert.deepEqual([response.status, await response.text()], [status, body], query + prefer);
    assert.equal(response.headers.get("x-steady-error-count"), "0");
  }
});

Deno.test("an example that the spec lacks is a 400 that lists those it has", async () => {
  const response = await (await mockResponses(RESPONSES)).get("/?__code=404&__example=lots");
  const [{ code, expected, suggestion }] = (await response.json()).steady.errors;
  assert.deepEqual([response.status, code, expected], [400, "E8002", ["gone", "lost"]]);
  assert.match(suggestion, /lost/);
});

Deno.test("a control with an unusable value is a 400 that names it, even with rejection off", async () => {
  const { get } = await mockResponses(RESPONSES, { options: { rejectOnSdkError: false } });
  for (
    const [query, message] of [
      ["__delay=soon", /__delay/],
      ["__delay=-1", /__delay/],
      ["__delay=99999999999s", /`delay-ms` of 60000/],
      ["__code=101", /200 to 599/],
      ["__dynamic=maybe", /__dynamic/],
    ]
  ) {
    const { status, headers } = await get(`/?${query}`);
    assert.deepEqual([status, headers.get("x-steady-error-1-code")], [400, "E8003"]);
    assert.match(headers.get("x-steady-error-1-message"), message);
  }
});

Deno.test("a delayed answer comes after one that was asked for later", async () => {
  const { get, exchanges } = await mockResponses(RESPONSES);
  await Promise.all([get("/?__delay=0.02s"), get("/?__delay=1ms"), get("/")]);
  assert.deepEqual(exchanges.map(({ checked }) => checked.query), ["", "?__delay=1ms", "?__delay=0.02s"]);
});

Deno.test("a name that the operation declares is its own parameter, and steers nothing", async () => {
  const parameters = "[{name: __code, in: query, schema: {type: integer}}]";
  const { get } = await mockOf(`{/: {get: {parameters: ${parameters}, responses: ${RESPONSES}}}}`);
  assert.equal((await get("/?__code=404")).status, 200);
  assert.equal((await get("/?__code=x")).headers.get("x-steady-error-1-code"), "E3003");
});
