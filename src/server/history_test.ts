import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { post, testApp } from "../../tests/support/app.ts";

Deno.test("a past request has its headers, and its body as data whether or not that came compressed", async () => {
  const { app, send } = await testApp();
  const item = { name: "fig \ufffd", sizes: [1, 2] };
  await send("/items", post(item, { "x-trace": "7" }));
  await send("/items", { ...post(item, { "content-encoding": "gzip" }), body: gzipSync(JSON.stringify(item)) });
  const past = app.requests();
  assert.deepEqual(past.map(({ body }) => body), [item, item]);
  assert.deepEqual(past[0].headers, { "content-type": "application/json", "x-trace": "7" });
});
