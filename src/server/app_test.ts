import assert from "node:assert/strict";
import { post, SHOP, testApp } from "../../tests/support/app.ts";
import { specFrom } from "../../tests/support/spec.ts";
import { VERSION } from "../version.ts";
import type { LogFormat } from "./log/format.ts";

Deno.test("built-in routes answer, and are neither logged nor counted", async () => {
  const { app, send, logged } = await testApp();
  assert.deepEqual(await (await send("/_x-steady/health?t=1")).json(), {
    status: "healthy",
    version: VERSION,
    spec: { title: "Shop", version: "1.0" },
    schemas: { totalRefs: 0, cached: 0 },
  });
  assert.deepEqual(Object.keys((await (await send("/_x-steady/spec")).json()).paths), [
    "/items",
    "/items/{id}",
    "/events",
  ]);
  assert.deepEqual(await (await send("/_x-steady/redirected", post({}))).json(), { status: "redirected" });
  assert.deepEqual(logged, []);
  assert.equal(app.report().requestCount, 0);
});

Deno.test("a built-in route's name elsewhere in a URL means nothing", async () => {
  const { send } = await testApp();
  for (const path of ["/a/_x-steady/health", "/a?/_x-steady/health", "/_x-steady/healthy"]) {
    assert.equal((await send(path)).status, 404, path);
  }
});

Deno.test("a request without a body is answered without a promise", async () => {
  const { app } = await testApp();
  assert.ok(app.fetch(new Request("http://shop/items?limit=1")) instanceof Response);
});

Deno.test("an exception is a reported 500, with or without a body, and the next request is served", async () => {
  let isBroken = true;
  const exchange = () => isBroken ? assert.fail("broken on purpose") : "";
  const format: LogFormat = { exchange, startup: () => "", notice: () => "", shutdown: () => "" };
  const { send, notices } = await testApp({ format });
  assert.equal((await send("/items?limit=1&token=s3cret")).status, 500);
  const response = await send("/items", post({}, { origin: "http://localhost" }));
  assert.equal(response.status, 500);
  assert.equal(response.headers.get("access-control-allow-origin"), "http://localhost");
  assert.deepEqual(notices.map(({ message }) => message.split(" was")[0]), ["GET /items", "POST /items"]);
  assert.match(notices[0]?.detail ?? "", /broken on purpose/);
  isBroken = false;
  assert.equal((await send("/items?limit=1")).status, 200);
});

Deno.test("a swapped spec is served at once, and the session goes on", async () => {
  const { app, send } = await testApp();
  await send("/items?limit=1");
  app.swap(await specFrom(SHOP.replace("/events:", "/news:").replace("fig", "date")));
  assert.deepEqual(await (await send("/items?limit=1")).json(), [{ name: "date" }]);
  const { requestCount, tested, untested } = app.report();
  assert.deepEqual([requestCount, tested, untested.at(-1)], [2, ["GET /items"], "GET /news"]);
});
