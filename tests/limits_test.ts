import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { integer, listOf, objectOf, string } from "./support/contract.ts";
import { runProduct, startServer, TempFolder } from "./support/process.ts";

const JSON_TYPE = { "content-type": "application/json" };
const union = { $ref: "#/components/schemas/Union" };
const takes = (schema) => ({ post: { requestBody: { content: { "application/json": { schema } } }, responses: {} } });
const SPEC = JSON.stringify({
  openapi: "3.1.0",
  info: { title: "t", version: "1" },
  paths: {
    "/integers": takes(listOf(integer)),
    "/unique": takes({ type: "array", uniqueItems: true }),
    "/union": takes(union),
    "/word": takes({ type: "string", pattern: "^([a-z]+)*$" }),
    "/cube": {
      get: {
        parameters: [{ name: "f", in: "query", style: "deepObject", schema: objectOf({ a: listOf(integer) }) }],
        responses: { 200: { content: { "application/json": { schema: listOf(listOf(listOf(integer))) } } } },
      },
    },
  },
  components: {
    schemas: { Union: { anyOf: ["a", "b", "c"].map((name) => objectOf({ next: union, [name]: string })) } },
  },
});

const post = (body, headers = {}) => ({ method: "POST", body, headers: { ...JSON_TYPE, ...headers } });
const list = (length, item) => JSON.stringify(Array.from({ length }, (_, index) => item(index)));

Deno.test("the server answers the worst requests, and lives on", async () => {
  await using server = await startServer(["-"], { stdin: SPEC });
  const gzip = { "content-encoding": "gzip" };
  const cases = [
    ["/integers", post("[".repeat(200_000) + "]".repeat(200_000)), 400, /`nesting` of 256/],
    ["/integers", post(gzipSync(new Uint8Array(100e6).fill(32), { level: 1 }), gzip), 413, /`body-bytes`/],
    ["/integers", post(gzipSync(`[${"{},".repeat(3e6)}1]`), gzip), 413, /`body-values`/],
    ["/integers", post(list(200_000, () => "x")), 400, /`0` must be an integer/],
    ["/unique", post(list(100_000, (index) => ({ id: index % 99_999 }))), 204, /items 0 and 99999 are equal/],
    ["/union", post('{"next":'.repeat(30) + "1" + "}".repeat(30)), 204, /`next\.next\.next/],
    ["/word", post(JSON.stringify(`${"a".repeat(100_000)}!`)), 204, /must match the pattern/],
    ["/cube", { headers: { "x-steady-array-size": "1000000000" } }, 400, /`generated-values`/],
    ["/cube", { headers: { "x-steady-array-size": "900" } }, 400, /`generated-values`/],
    ["/cube?__delay=999999s", {}, 400, /`delay-ms`/],
    ["/cube?f[a][999999999]=1&f[__proto__][a]=1", {}, 200, /^$/],
    ["/cube?f[a][]=%zz", {}, 400, /two hex digits/],
    ["/cube?%E7%8A%AC%0D%0A%1B[2J=1", {}, 200, /`\\u72ac\\r\\n\\u001b\[2J` is not declared/],
  ];
  for (const [path, init, status, message] of cases) {
    const response = await fetch(server.url + path, init);
    await response.body?.cancel();
    assert.match(response.headers.get("x-steady-error-1-message") ?? "", message);
    assert.equal(response.status, status, `${path} ${message}`);
    assert.ok([...response.headers].join().length < 8192);
  }
  assert.equal((await (await fetch(`${server.url}/cube`)).json()).length, 1);
  const { stdout, stderr } = await server.stop();
  assert.equal(stderr, "");
  assert.ok(!stdout.includes("\x1b") && !stdout.includes("fault in Steadfast"));
});

Deno.test("a spec that is past a limit, or no spec at all, ends in a diagnostic", async () => {
  const head = 'openapi: 3.1.0\ninfo: {title: t, version: "1"}\npaths: {}\n';
  const aliases = Array.from(
    { length: 12 },
    (_, level) => `x-${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
  );
  const cases = [
    [`${head}x-0: &a0 [1]\n${aliases.join("\n")}`, /`--limit alias-expansion=N`/],
    [`${head}x-deep: ${"[".repeat(50_000)}${"]".repeat(50_000)}`, /`--limit nesting=N`/],
    ["\0\x01\x02\x03\0\0\0\x04".repeat(1000), /binary/],
    [`${head}components: {schemas: {A: {$ref: "/dev/zero"}}}`, /E1004/],
  ];
  await Promise.all(cases.map(async ([text, message]) => {
    using folder = new TempFolder({ "api.yaml": text });
    const { code, stdout, stderr } = await runProduct(["-p", "0", "api.yaml"], { cwd: folder.path });
    assert.match(stdout + stderr, message);
    assert.equal(code, 3);
  }));
});
