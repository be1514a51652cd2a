import assert from "node:assert/strict";
import { post, SHOP, testApp } from "../../../tests/support/app.ts";
import { type LogOptions, percent } from "./format.ts";
import { loadLogFormat } from "./log.ts";

const FORMATS = ["text", "json", "ci"] as const;

async function logOf(name: typeof FORMATS[number], options: Partial<LogOptions> = {}, spec = SHOP) {
  const format = await loadLogFormat(name, {
    level: "summary",
    bodies: false,
    maxBodyLength: 200,
    color: false,
    ...options,
  });
  const { app, send, logged } = await testApp({ format, spec });
  return {
    /** What is logged for one request, with its times made constant. */
    async lines(path: string, init?: RequestInit) {
      await send(path, init);
      return logged.at(-1)?.replace(/^\[\d\d:\d\d:\d\d\]/, "[time]").replace(/\(\d+ms\)/, "(0ms)") ?? "";
    },
    report: () => format.shutdown(app.report(), true),
  };
}

Deno.test("a clean request is one line of text, and no line in CI", async () => {
  assert.equal(await (await logOf("text")).lines("/items?limit=1"), "[time] GET /items?limit=1 → 200 OK (0ms)\n");
  assert.equal(await (await logOf("ci")).lines("/items?limit=1"), "");
});

Deno.test("a bad request shows the spec's line at the default level", async () => {
  const text = await (await logOf("text")).lines("/items?limit=abc");
  assert.match(text, /^\[time\] GET \/items\?limit=abc → 400 Bad Request \(0ms\)\nerror\[E3003\]: /);
  assert.match(text, /\n7 \| .*name: limit.*\n +\| +\^+/);
});

Deno.test("the summary shows the three gravest diagnostics, and details shows all", async () => {
  const path = "/items?a=1&b=1&c=1&d=1&limit=x";
  const codes = (text: string) => text.match(/(?<=^\w+\[)E\d+/gm);
  const summary = await (await logOf("text")).lines(path);
  assert.deepEqual(codes(summary), ["E3003", "E3015", "E3015"]);
  assert.match(summary, /and 2 more/);
  assert.equal(codes(await (await logOf("text", { level: "details" })).lines(path))?.length, 5);
});

Deno.test("headers come with `details`, and bodies with `full` or when asked for", async () => {
  const shown = async (options: Partial<LogOptions>) => {
    const text = await (await logOf("text", options)).lines("/items", post({ name: "fig" }));
    return [text.includes("content-type: application/json"), text.includes('"name": "fig"'), text.includes('"id": 1')];
  };
  assert.deepEqual(await shown({ level: "details" }), [true, false, false]);
  assert.deepEqual(await shown({ bodies: true }), [false, true, true]);
  assert.deepEqual(await shown({ level: "full" }), [true, true, true]);
});

Deno.test("a long body is cut short and a binary one is measured", async () => {
  const log = await logOf("json", { bodies: true }, SHOP.replace("application/json:\n", '"*/*":\n'));
  const bodyOf = async (init: RequestInit) => JSON.parse(await log.lines("/items", init)).request.body;
  assert.equal(await bodyOf(post({ name: "a".repeat(500) })), `{"name":"${"a".repeat(191)}…`);
  const image = { method: "POST", headers: { "content-type": "image/png" }, body: new Uint8Array([0x89, 0, 1]) };
  assert.equal(await bodyOf(image), "(3 bytes)");
});

Deno.test("no format shows a credential, in a request, a diagnostic, an answer or the report", async () => {
  const headers = { authorization: "Bearer s3cret-a", cookie: "a=s3cret-b", "x-shop": "s3cret-c" };
  const spec = SHOP.replace(
    "    post:\n",
    `    post:
      parameters:
        - { name: X-Shop, in: header, schema: { type: integer } }
        - { name: a, in: cookie, schema: { type: integer } }
        - { name: token, in: query, schema: { type: string, pattern: ^x$ } }\n`,
  );
  for (const name of FORMATS) {
    const log = await logOf(name, { level: "full" }, spec);
    const text = [
      await log.lines("/items?shop.id=s3cret-d&api_key=s3cret-e", post({ password: "right" })),
      await log.lines("/items?token=s3cret%20f", post({ password: `s3cret-g\n${"long".repeat(99)}` }, headers)),
      await log.lines("/items", post({ name: { token: "s3cret-h" }, sizes: [{ secret: "s3cret-i" }] })),
      await log.lines("/items", { ...post(0), body: '{"password": s3cret-j}' }),
      await log.lines("/unknown?token=s3cret-k"),
      log.report(),
    ].join("");
    assert.match(text, /E3016[^]*\(hidden\)/, name);
    assert.doesNotMatch(text, /s3cret|issued-secret/, name);
  }
});

Deno.test("a request's line breaks and escape codes stay text in every format", async () => {
  const hostile = "\n::error::forged\x1b[2J\u009b\u2028";
  for (const name of FORMATS) {
    const log = await logOf(name, { level: "full" });
    const text = await log.lines(`/items?${encodeURIComponent(hostile)}=1`, post({ sizes: hostile })) +
      await log.lines("/items", { ...post(0), body: hostile }) + log.report();
    assert.match(text, /forged/, name);
    assert.doesNotMatch(text, /^\s*::error::forged|[^\P{Cc}\n]/mu, name);
    assert.ok(!text.includes("\u2028"), name);
  }
});

Deno.test("the report's lists are cut short in text, unless the level is `full`", async () => {
  for (const [level, listed] of [["summary", 10], ["full", 12]] as const) {
    const log = await logOf("text", { level });
    for (const name of "abcdefghijkl") await log.lines(`/${name}`);
    assert.equal(log.report().match(/1× E2001/g)?.length, listed);
    assert.equal(log.report().includes("and 2 more"), level === "summary");
  }
});

Deno.test("only all is 100% and only none is 0%", () => {
  assert.deepEqual([0, 0.001, 0.5, 0.999, 1].map(percent), ["0%", "1%", "50%", "99%", "100%"]);
});
