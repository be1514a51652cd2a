import assert from "node:assert/strict";
import { testApp } from "../../tests/support/app.ts";
import { CorsPolicy } from "./cors.ts";

const PAGE = "http://localhost:5173";
const STRANGER = "https://app.example";

function preflight(origin: string, headers = {}) {
  return { method: "OPTIONS", headers: { origin, "access-control-request-method": "PUT", ...headers } };
}

Deno.test("loopback origins are allowed, and names that only look like them are not", () => {
  const policy = new CorsPolicy([]);
  for (const origin of [PAGE, "https://localhost", "http://a.localhost:1", "http://127.0.0.2:80", "http://[::1]:3"]) {
    assert.ok(policy.allows(origin), origin);
  }
  for (const origin of ["null", "http://localhost.example", "http://127.0.0.1.example", "http://notlocalhost", ""]) {
    assert.ok(!policy.allows(origin), origin);
  }
});

Deno.test("a named origin is allowed exactly, and `*` allows all", () => {
  assert.ok(new CorsPolicy([STRANGER]).allows(STRANGER));
  assert.ok(!new CorsPolicy([STRANGER]).allows(`${STRANGER}:8443`));
  assert.ok(new CorsPolicy(["*"]).allows(STRANGER));
});

Deno.test("a preflight is granted what it asks on any path, and is no request of the session", async () => {
  const { app, send } = await testApp();
  for (const path of ["/items", "/items/1", "/unknown"]) {
    const asked = {
      "access-control-request-headers": "authorization",
      "access-control-request-private-network": "true",
    };
    const { status, headers } = await send(path, preflight(PAGE, asked));
    const allowed = ["origin", "methods", "headers", "credentials", "private-network"]
      .map((name) => headers.get(`access-control-allow-${name}`));
    assert.deepEqual([status, ...allowed], [204, PAGE, "PUT", "authorization", "true", "true"]);
    assert.match(headers.get("vary") ?? "", /^Origin, Access-Control-Request-Method/);
  }
  assert.equal(app.report().requestCount, 0);
});

Deno.test("a stranger's preflight is refused with the flag that would allow it, and no SDK is blamed", async () => {
  const { app, send, notices } = await testApp();
  const response = await send("/items", preflight(STRANGER));
  assert.deepEqual([response.status, response.headers.get("access-control-allow-origin")], [403, null]);
  assert.match((await response.json()).suggestion, /--cors https:\/\/app\.example/);
  assert.deepEqual(notices.map(({ topic }) => topic), ["cors"]);
  assert.equal(app.report().failedCount, 0);
});

Deno.test("an OPTIONS request that is no preflight goes to the spec", async () => {
  const { send } = await testApp();
  const init = { method: "OPTIONS", headers: { origin: PAGE } };
  assert.equal(await (await send("/items/1", init)).text(), "declared");
  assert.equal((await send("/items", init)).status, 405);
});

Deno.test("an allowed page may read an answer and its diagnostics, and nothing sticks to the next answer", async () => {
  const { send } = await testApp({ corsOrigins: [STRANGER] });
  const { headers } = await send("/items", { headers: { origin: STRANGER } });
  assert.equal(headers.get("access-control-allow-origin"), STRANGER);
  assert.match(headers.get("access-control-expose-headers") ?? "", /x-steady-error-1-code/);
  await send("/items?limit=1", { headers: { origin: PAGE } });
  assert.equal((await send("/items?limit=1")).headers.get("access-control-allow-origin"), null);
});

Deno.test("a stranger may not read an answer, even where the spec declares that anyone may", () => {
  const declared = new Response(null, { headers: { "access-control-allow-origin": "*", vary: "Accept" } });
  const { headers } = new CorsPolicy([]).share(declared, STRANGER);
  assert.deepEqual([...headers], [["vary", "Accept, Origin"]]);
});
