import assert from "node:assert/strict";
import { SHOP } from "./support/app.ts";
import { Product, runProduct } from "./support/process.ts";

const READY = /on http:\/\/(\S+):(\d+) /;
const hasIpv6 = Deno.networkInterfaces().some(({ address }) => address === "::1");
const withServer = (port: number) => `${SHOP}servers: [{ url: "http://api.example:${port}/v1" }]\n`;

async function statusOf(url: string) {
  const response = await fetch(`${url}/_x-steady/health`);
  await response.body?.cancel();
  return response.status;
}

Deno.test("by default it listens on loopback, in IPv4 and IPv6, and -p 0 beats the spec's port", async () => {
  using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  await using server = new Product(["-p", "0", "-"], { stdin: withServer(taken.addr.port) });
  const [, host, port] = await server.waitFor(READY);
  assert.equal(host, "localhost");
  assert.equal(await statusOf(`http://127.0.0.1:${port}`), 200);
  if (hasIpv6) assert.equal(await statusOf(`http://[::1]:${port}`), 200);
});

Deno.test("the port comes from the spec's first server, and a busy one is exit 1 with its origin", async () => {
  using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { code, stdout, stderr } = await runProduct(["-"], { stdin: withServer(taken.addr.port) });
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(stderr, new RegExp(`cannot listen on 127.0.0.1:${taken.addr.port}: the port is already in use`));
  assert.match(stderr, /the spec's first server names this port/);
});

Deno.test("`localhost` is busy when only its IPv6 half is", { ignore: !hasIpv6 }, async () => {
  using taken = Deno.listen({ hostname: "::1", port: 0 });
  const { code, stderr } = await runProduct(["-p", String(taken.addr.port), "-"], { stdin: SHOP });
  assert.equal(code, 1);
  assert.match(stderr, /already in use/);
});

Deno.test("a host that is no address is exit 1 without a stack trace", async () => {
  const { code, stderr } = await runProduct(["--host", "http://localhost/", "-p", "0", "-"], { stdin: SHOP });
  assert.equal(code, 1);
  assert.match(stderr, /^error: `--host` takes a name or an address.*\n.*help: .*\n$/);
});

Deno.test("a spec that is unreadable, of an unknown version or with a dangling reference is exit 3", async () => {
  const specs = { E1001: "a: [", E1002: "openapi: 4.0.0", E1004: SHOP.replace("{ type: string }", '{ $ref: "#/no" }') };
  await Promise.all(
    Object.entries(specs).map(async ([expected, stdin]) => {
      const { code, stdout, stderr } = await runProduct(["-p", "0", "-"], { stdin });
      assert.deepEqual([code, stdout, /^error\[(\w+)\]/.exec(stderr)?.[1]], [3, "", expected]);
    }),
  );
});

Deno.test("any other fault in the spec does not stop it", async () => {
  const stdin = "openapi: 3.1.0\npaths: { /a: null, /b: { get: { responses: {} } } }";
  await using server = new Product(["-p", "0", "-"], { stdin });
  assert.equal(await statusOf(`http://127.0.0.1:${(await server.waitFor(READY))[2]}`), 200);
});

Deno.test("of very many dangling references, the first are shown and the rest counted", async () => {
  const schemas = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`S${n}`, { $ref: `#/no${n}` }]));
  const { stderr } = await runProduct(["-"], { stdin: JSON.stringify({ openapi: "3.1.0", components: { schemas } }) });
  assert.equal(stderr.match(/^error\[E1004\]/gm)?.length, 20);
  assert.match(stderr, /30 more problems not shown/);
});
