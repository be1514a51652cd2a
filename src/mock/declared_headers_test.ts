import assert from "node:assert/strict";
import { mockResponses } from "../../tests/support/mock.ts";

/** The headers sent for a response that declares these, less the mock's own. */
async function sent(headers: string, status = 200) {
  const response = await (await mockResponses(`{${status}: {headers: ${headers}}}`)).get("/");
  return Object.fromEntries([...response.headers].filter(([name]) => !name.startsWith("x-steady-")));
}

Deno.test("declared headers come from examples or their schemas", async () => {
  assert.deepEqual(
    await sent(`{
      X-Plan: {schema: {type: string}, example: basic},
      X-Left: {schema: {type: integer, minimum: 5, maximum: 5, default: many}},
      X-List: {schema: {const: [1, 2]}},
      X-Pairs: {explode: true, example: {a: 1, b: 2}},
      X-Json: {content: {application/json: {schema: {const: {a: 1}}}}},
      ETag: {schema: {type: string}}}`),
    { "x-plan": "basic", "x-left": "5", "x-list": "1,2", "x-pairs": "a=1,b=2", "x-json": '{"a":1}', "etag": '"1"' },
  );
});

Deno.test("headers that frame the body or belong to the server are never sent", async () => {
  const names = [
    "Content-Length",
    "Content-Encoding",
    "Transfer-Encoding",
    "Connection",
    "Access-Control-Allow-Origin",
  ];
  assert.deepEqual(await sent(`{${names.map((name) => `${name}: {required: true, example: "2"}`).join(", ")}}`), {});
});

Deno.test("an unsafe name is left out and an unsafe value escaped", async () => {
  assert.deepEqual(await sent('{"a b": {example: 1}, 猫: {example: 1}, X-A: {example: "猫\\r\\nX-B: 1"}}'), {
    "x-a": "\\u732b\\r\\nX-B: 1",
  });
});

Deno.test("no optional header sends a client to another page", async () => {
  const link = `'<https://api.test/?a=1,2>; rel="next", <https://api.test/?page=5>; rel="last"'`;
  assert.deepEqual(await sent(`{Link: {schema: {type: string, example: ${link}}}, X-Next-Page: {example: 2}}`), {
    link: '<https://api.test/?page=5>; rel="last"',
  });
  assert.deepEqual(await sent("{Link: {schema: {type: string}}}"), {});
  assert.deepEqual(await sent("{Link: {required: true, example: '</2>; rel=next'}}"), { link: '<>; rel="self"' });
});

Deno.test("Retry-After goes only with an error, and is short unless an example says otherwise", async () => {
  assert.deepEqual(await sent("{Retry-After: {example: 60}}"), {});
  assert.deepEqual(await sent("{Retry-After: {example: 60}}", 429), { "retry-after": "60" });
  assert.deepEqual(await sent("{Retry-After: {schema: {type: integer}}}", 503), { "retry-after": "1" });
});

Deno.test("a redirect leads to its example, or else to the built-in route", async () => {
  assert.deepEqual(await sent("{location: {example: /café%20 x}}", 302), { location: "/caf%C3%A9%20%20x" });
  const generated = "{Location: {required: true, schema: {type: string, format: uri}}}";
  assert.deepEqual(await sent(generated, 307), { location: "/_x-steady/redirected" });
  assert.deepEqual(await sent("{}", 303), { location: "/_x-steady/redirected" });
  assert.deepEqual(await sent("{}", 304), {});
});
