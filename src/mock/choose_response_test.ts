import assert from "node:assert/strict";
import { mockOf, mockResponses } from "../../tests/support/mock.ts";

const declaring = (keys: string[]) =>
  mockResponses(`{${keys.map((key) => `"${key}": {content: {text/plain: {example: "${key}"}}}`).join(", ")}}`);

Deno.test("the usual status is a success if there is one, and else the lowest", async () => {
  for (
    const [keys, status, body] of [
      [["404", "201", "200"], 200, "200"],
      [["202", "201"], 201, "201"],
      [["202", "204"], 204, ""],
      [["206", "202", "2XX"], 202, "202"],
      [["400", "302", "2XX"], 200, "2XX"],
      [["500", "404", "default"], 404, "404"],
      [["5XX", "default"], 200, "default"],
      [["5XX", "4XX"], 400, "4XX"],
      [["205"], 205, ""],
      [["304"], 304, ""],
      [["101", "401"], 204, ""],
      [["100", "202"], 202, "202"],
      [["999"], 204, ""],
    ]
  ) {
    const response = await (await declaring(keys)).get("/");
    assert.deepEqual([response.status, await response.text()], [status, body], String(keys));
  }
});

Deno.test("an operation without responses answers 204", async () => {
  const { status, headers } = await (await mockOf("{/: {get: {}}}")).get("/");
  assert.deepEqual([status, headers.get("x-steady-example-source"), headers.get("content-type")], [204, "none", null]);
});

Deno.test("an asked status is found by code, then range, then default", async () => {
  const { get } = await declaring(["200", "503", "5XX", "default"]);
  for (const [code, body] of [[503, "503"], [500, "5XX"], [409, "default"]]) {
    const response = await get("/", { prefer: `code=${code}` });
    assert.deepEqual([response.status, await response.text()], [code, body]);
  }
});

Deno.test("a status that the spec lacks is a 400 that lists those it has", async () => {
  const response = await (await declaring(["200", "404"])).get("/?__code=418");
  const [{ code, path, expected }] = (await response.json()).steady.errors;
  assert.deepEqual([response.status, code, path, expected], [400, "E8001", "query.__code", ["200", "404"]]);
});
