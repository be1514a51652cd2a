import assert from "node:assert/strict";
import { checkerOf } from "../../../tests/support/contract.ts";

const routerOf = (keys, rest) => checkerOf(Object.fromEntries(keys.map((key) => [key, { get: {} }])), rest);

async function assertRoutes(check, table) {
  for (const [target, key] of Object.entries(table)) assert.equal((await check(target)).operation?.path, key, target);
}

Deno.test("the template with more literals wins, wherever it is listed", async () => {
  const check = await routerOf([
    "/{a}/{b}",
    "/t/{id}",
    "/t/{id}:run",
    "/t/{id}.tar.gz",
    "/t/{id}.gz",
    "/t/all",
    "/{a}/x/y",
    "/t/{b}/{c}",
  ]);
  await assertRoutes(check, {
    "/t/all": "/t/all",
    "/t/7": "/t/{id}",
    "/t/a:b:run": "/t/{id}:run",
    "/t/7%3Arun": "/t/{id}",
    "/t/a.tar.gz": "/t/{id}.tar.gz",
    "/u/7": "/{a}/{b}",
    "/t/x/y": "/{a}/x/y",
  });
});

Deno.test("case, a final slash and an empty segment all matter", async () => {
  await assertRoutes(await routerOf(["/", "/a", "/b/", "/c/{id}"]), {
    "/": "/",
    "/A": undefined,
    "/a/": undefined,
    "/b": undefined,
    "/b/": "/b/",
    "/c/": undefined,
  });
});

Deno.test("a literal matches in any percent-encoding", async () => {
  await assertRoutes(await routerOf(["/thé", "/a%20b", "/@me"]), {
    "/th%C3%A9": "/thé",
    "/%74h%c3%a9": "/thé",
    "/a%20b": "/a%20b",
    "/%40me": "/@me",
  });
});

Deno.test("variables are split at their literals and decoded once", async () => {
  const check = await routerOf(["/f/{name}.{ext}", "/g/{id}"]);
  assert.deepEqual((await check("/f/a.tar.gz")).parameters.path, { name: "a.tar", ext: "gz" });
  assert.deepEqual((await check("/g/a%2Fb%2541")).parameters.path, { id: "a/b%41" });
  await assertRoutes(check, { "/f/abc": undefined, "/f/.gz": undefined, "/f/a.": undefined });
});

Deno.test("a query in a key must be sent, beats the plain key and is not undeclared", async () => {
  const check = await routerOf(["/m", "/m?beta=true", "/o?acl", "/h#one"]);
  await assertRoutes(check, {
    "/m?beta=true": "/m?beta=true",
    "/m?beta=no": "/m",
    "/o?acl=": "/o?acl",
    "/h": "/h#one",
  });
  assert.deepEqual((await check("/m?beta=true")).faults, []);
  assert.equal((await check("/o")).diagnostics[0].help, "did you mean `/o?acl`?");
});

Deno.test("every server's base path is routed beside the bare path", async () => {
  const servers = [{ url: "https://{host}/{v}/", variables: { host: { default: "a" }, v: { default: "v2" } } }, {
    url: "/api",
  }];
  const check = await checkerOf({
    "/pets": { get: {} },
    "/{a}/{b}": { get: {} },
    "/files": { servers: [{ url: "https://up.example.com/upload" }], get: {} },
  }, { servers });
  await assertRoutes(check, { "/pets": "/pets", "/v2/pets": "/pets", "/api/pets": "/pets", "/upload/files": "/files" });
});

Deno.test("a literal path without the method yields to a template, or else lists its methods", async () => {
  const check = await checkerOf({ "/m/one": { post: {} }, "/m/{id}": { get: {} } });
  assert.equal((await check("/m/one")).operation.path, "/m/{id}");
  const { refusal, allowedMethods, faults } = await check("/m/one", { method: "PUT" });
  assert.deepEqual([refusal, allowedMethods, faults], [405, ["POST", "GET"], ["E2002 /m/one"]]);
});

Deno.test("OpenAPI 3.2's QUERY and additional methods are routed", async () => {
  const check = await checkerOf({ "/s": { query: {}, additionalOperations: { PURGE: {} } } }, { openapi: "3.2.0" });
  for (const method of ["QUERY", "PURGE"]) assert.equal((await check("/s", { method })).operation.method, method);
});

Deno.test("a path one slip away is suggested, and no other", async () => {
  const check = await routerOf(["/v1/users/{id}/orders", "/health", "/{tenant}/{thing}/{id}/{part}/{more}"]);
  const help = async (target) => (await check(target)).diagnostics[0].help;
  for (const target of ["/v1/user/7/orders", "/v1/users/7/ordres", "/v1/users/7/orders/", "/users/7/orders"]) {
    assert.equal(await help(target), "did you mean `/v1/users/{id}/orders`?", target);
  }
  assert.equal(await help("/api/health"), "did you mean `/health`?");
  assert.doesNotMatch(await help("/nothing/like"), /did you mean/);
});

Deno.test("of two templates with as many literals, the one listed first wins", async () => {
  const keys = ["/a/{x}/c", "/a/b/{y}"];
  await assertRoutes(await routerOf(keys), { "/a/b/c": keys[0] });
  await assertRoutes(await routerOf(keys.toReversed()), { "/a/b/c": keys[1] });
});

Deno.test("a base path is routed for each listed value of its variables", async () => {
  const variables = { region: { default: "eu", enum: ["us", "eu"] }, version: { default: "v1", enum: ["v1", "v2"] } };
  const check = await routerOf(["/pets"], { servers: [{ url: "https://{region}.example.com/{version}", variables }] });
  await assertRoutes(check, { "/v1/pets": "/pets", "/v2/pets": "/pets", "/v3/pets": undefined });
});

Deno.test("a path whose route depends on the query is routed anew each time", async () => {
  const check = await routerOf(["/a", "/a?beta=true"]);
  for (let round = 0; round < 2; round++) await assertRoutes(check, { "/a": "/a", "/a?beta=true": "/a?beta=true" });
});
