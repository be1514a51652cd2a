import assert from "node:assert/strict";
import { startServer } from "./support/process.ts";

const SPEC = `openapi: 3.1.0
info: { title: t, version: "1" }
paths:
  /text: { get: { responses: { "200": { description: ok, content: { text/plain: { example: 猫 } } } } } }
  /image: { get: { responses: { "200": { description: ok, content: { image/png: {} } } } } }
  /none: { get: { responses: { "204": { description: ok } } } }
`;

Deno.test("a kept answer is the same each time, also for many clients at once", async () => {
  await using server = await startServer(["-q", "-"], { stdin: SPEC });
  const read = async (path) => {
    const response = await fetch(server.url + path);
    return [response.status, response.headers.get("content-type"), await response.bytes()];
  };
  for (const path of ["/text", "/image", "/none"]) {
    const first = await read(path);
    for (const later of await Promise.all(Array.from({ length: 20 }, () => read(path)))) assert.deepEqual(later, first);
  }
  assert.equal(new TextDecoder().decode((await read("/text"))[2]), "猫");
});
