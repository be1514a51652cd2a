import assert from "node:assert/strict";
import { verify } from "../../src/verify/verify.ts";
import { integer, specWith } from "../support/contract.ts";
import { giving, listen, status } from "../support/verify.ts";

const encoder = new TextEncoder();
const many = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`/r${index}`, { get: giving() }]));
const streaming = { "/s": { get: { responses: { 200: { content: { "text/event-stream": { schema: integer } } } } } } };
const SSE = { "content-type": "text/event-stream" };
const JSON_TYPE = { "content-type": "application/json" };

async function against(handler, paths, options) {
  await using server = listen(handler);
  return await verify(await specWith(paths), { baseUrl: server.url, ...options });
}

const endless = (text) => new ReadableStream({ pull: (controller) => controller.enqueue(encoder.encode(text)) });
const stalling = (text) => new ReadableStream({ start: (controller) => controller.enqueue(encoder.encode(text)) });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

Deno.test("a dead server is reported once, and every operation is unreachable", async () => {
  const closed = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  closed.close();
  const result = await verify(await specWith(many), { baseUrl: `http://127.0.0.1:${closed.addr.port}` });
  assert.deepEqual([result.passed, result.counts.unreachable, codesOf(result)], [false, 40, ["E7001", "E7011"]]);
  assert.match(result.diagnostics[0].message, /the connection failed: .*refused/i);
});

Deno.test("a server that never answers is given up on, not waited for once for each operation", async () => {
  let asked = 0;
  const silent = ({ signal }) => (asked++, new Promise((resolve) => signal.onabort = () => resolve(status(200))));
  const result = await against(silent, many, { timeout: 50 });
  assert.deepEqual([result.counts.unreachable, result.operations[0].reason], [40, "no answer within 50 ms"]);
  assert.ok(asked < 16);
});

Deno.test("a body that stalls runs out of time, and one without end into the limit on its size", async () => {
  const paths = { "/a": { get: giving() } };
  const stalled = await against(() => status(200, JSON_TYPE, stalling("[")), paths, { timeout: 1000 });
  assert.deepEqual([stalled.counts.unreachable, stalled.operations[0].reason], [
    1,
    "the answer did not end within 1000 ms",
  ]);
  const limits = { bodyBytes: 100_000 };
  const flood = await against(() => status(200, JSON_TYPE, endless(" ".repeat(9999))), paths, { limits });
  assert.deepEqual([flood.passed, codesOf(flood)], [false, ["E6010", "E7010"]]);
  assert.match(flood.operations[0].reason, /the limit `body-bytes` of 100000/);
});

Deno.test("an endless stream is checked up to a number of items, and a quiet one for a time", async () => {
  const limits = { streamItems: 50 };
  const flood = await against(() => status(200, SSE, endless("data: 1\n\n")), streaming, {
    limits,
    streamTime: 60_000,
  });
  assert.deepEqual([flood.passed, codesOf(flood)], [true, []]);
  const quiet = await against(() => status(200, SSE, stalling('data: 1\n\ndata: "x"\n\nda')), streaming, {
    streamTime: 500,
  });
  assert.deepEqual(quiet.diagnostics.map(({ code, path }) => `${code} ${path}`), ["E6005 body.1"]);
});

Deno.test("a redirect is reported and not followed", async () => {
  let visits = 0;
  await using other = listen(() => (visits++, Response.json({})));
  const paths = { "/a": { get: giving() }, "/declared": { get: { responses: { 307: {} } } } };
  const result = await against(() => status(307, { location: `${other.url}/a` }), paths, {
    auth: ["bearer:T0ps3cret"],
  });
  assert.deepEqual([visits, codesOf(result), result.counts.conforms], [0, ["E7005"], 1]);
  assert.ok(result.diagnostics[0].message.includes(other.url));
});
