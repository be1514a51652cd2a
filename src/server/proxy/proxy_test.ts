import assert from "node:assert/strict";
import { text } from "node:stream/consumers";
import { startBackend } from "../../../tests/support/backend.ts";
import { listenOnNode } from "../../library/node_server.ts";
import { createMock } from "../../mod.ts";

const responses = { 200: { description: "ok" } };
const SPEC = {
  openapi: "3.1.0",
  info: { title: "A", version: "1" },
  paths: {
    "/open": { get: { parameters: [{ name: "__code", in: "query", required: true, schema: {} }], responses } },
    "/locked": { get: { security: [{ key: [] }], responses } },
  },
  components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "key" } } },
};

async function outcomeOf(answer) {
  const response = await answer;
  await response.text();
  return [response.status, response.headers.get("x-steady-error-1-code")];
}

Deno.test("credentials are checked first, a relaxed mock forwards faults, and a declared `__code` stays", async () => {
  await using backend = await startBackend();
  const options = { proxy: new URL(backend.url), proxyPaths: ["/**"], checkSecurity: true, rejectOnSdkError: false };
  await using mock = await createMock(SPEC, options);
  assert.deepEqual(await outcomeOf(mock.fetch("/locked")), [401, "E8020"]);
  assert.deepEqual(await outcomeOf(mock.fetch("/open")), [200, "E3002"]);
  assert.deepEqual(await outcomeOf(mock.fetch("/open", { method: "DELETE" })), [200, "E2002"]);
  assert.deepEqual(await outcomeOf(mock.fetch("/open?__code=x&__delay=soon")), [200, null]);
  assert.equal((await outcomeOf(mock.fetch("/_x-steady/unknown")))[0], 404);
  assert.deepEqual(backend.seen.map(({ url }) => url), ["/open", "/open", "/open?__code=x"]);
});

Deno.test("a backend that leads back to the proxy is a 502, not a loop", async () => {
  await using backend = await startBackend(async (request, response) => {
    const answer = await fetch(url + request.url, { headers: { via: request.headers.via } });
    response.writeHead(answer.status).end(await answer.text());
  });
  await using mock = await createMock(SPEC, { proxy: backend.url });
  const { url } = await mock.listen();
  assert.match(await (await mock.fetch("/round")).text(), /leads back to this server/);
  assert.equal(backend.seen.length, 1);
});

Deno.test("an upload that stalls is the client's 408, and not the backend's 504", async () => {
  await using backend = await startBackend((request) => text(request).catch(() => {}));
  await using mock = await createMock(SPEC, { proxy: backend.url, limits: { bodyIdleMs: 100 } });
  const body = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(1)) });
  assert.deepEqual(await outcomeOf(mock.fetch("/upload", { method: "POST", body })), [408, null]);
});

Deno.test("an unchecked body that breaks off is the backend's fault in the report, and still one request", async () => {
  await using backend = await startBackend((_, response) => response.write("half", () => response.destroy()));
  await using mock = await createMock(SPEC, { proxy: backend.url });
  await assert.rejects(async () => await (await mock.fetch("/cut")).text());
  const { session, topIssues } = await (await mock.fetch("/_x-steady/report")).json();
  assert.deepEqual([session.requestCount, session.categoryBreakdown["server-issue"]], [1, 1]);
  assert.deepEqual(topIssues.map(({ code }) => code), ["E8022"]);
});

Deno.test("a backend that breaks off drops the client of Node's server, which lives on", async () => {
  await using backend = await startBackend((_, response) => response.write("half", () => response.destroy()));
  await using mock = await createMock(SPEC, { proxy: backend.url });
  const { url, close } = await listenOnNode("127.0.0.1", 0, (request) => mock.fetch(request.url));
  await assert.rejects(async () => await (await fetch(`${url}/cut`)).text());
  assert.deepEqual(await outcomeOf(fetch(`${url}/locked`)), [200, null]);
  await close();
});

Deno.test("a backend's URL and the globs must make sense", async () => {
  const faults = [
    [{ proxy: "localhost:8000" }, /must be a URL/],
    [{ proxy: "http://me:secret@localhost" }, /^(?!.*secret).*without credentials/],
    [{ proxy: "http://localhost", proxyPaths: ["pets"] }, /must be a path/],
    [{ proxyPaths: ["/pets"] }, /`proxyPaths` needs `proxy`/],
  ];
  for (const [options, message] of faults) await assert.rejects(createMock(SPEC, options), { message });
});
