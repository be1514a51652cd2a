import assert from "node:assert/strict";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { createGzip, gzipSync } from "node:zlib";
import { sendRaw, startBackend } from "./support/backend.ts";
import { startServer } from "./support/process.ts";

const SPEC = `openapi: 3.2.0
info: { title: Pets, version: "1" }
paths:
  /mocked:
    get: { responses: { "200": { description: ok, content: { text/plain: { example: from the mock } } } } }
  /pets:
    post:
      operationId: addPet
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } }
      responses:
        "201": { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } }
  /pets/{id}:
    get:
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        "200": { description: ok, content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } }
  /feed:
    get:
      responses:
        "200": { description: ok, content: { application/jsonl: { itemSchema: { type: integer } } } }
components:
  schemas:
    Pet: { type: object, required: [name], properties: { name: { type: string } } }
`;
const JSON_TYPE = { "content-type": "application/json" };

function startProxy(url, ...args) {
  return startServer(["--proxy", url, "--proxy-paths", "/pets/**,/feed", ...args, "-"], { stdin: SPEC });
}

function linesOf({ stdout }, type) {
  return stdout.trim().split("\n").map((line) => JSON.parse(line)).filter((line) => line.type === type);
}

async function outcomeOf(answer) {
  const response = await answer;
  await response.body?.cancel();
  return [response.status, response.headers.get("x-steady-error-1-code")];
}

Deno.test("paths that the spec lacks pass through, less what is meant for the hop or the mock", async () => {
  const packed = gzipSync("hello ".repeat(100));
  await using backend = await startBackend(async (request, response) => {
    if (request.url.endsWith("/moved")) return response.writeHead(302, { location: "/base/elsewhere" }).end();
    if (request.url.endsWith("/packed")) {
      return response.writeHead(200, { "content-encoding": "gzip", "content-length": packed.length }).end(packed);
    }
    const headers = { "set-cookie": ["a=1; Expires=Wed, 01 Jan 2031 00:00:00 GMT", "b=2"], "x-kept": "caf\xe9" };
    response.writeHead(418, { ...headers, connection: "close, x-hop", "x-hop": "1" }).end(await text(request));
  });
  await using server = await startProxy(`${backend.url}/base/`, "--log-format", "json");

  assert.equal(await (await fetch(`${server.url}/mocked`)).text(), "from the mock");
  assert.deepEqual(await outcomeOf(fetch(`${server.url}/mocked`, { method: "PUT" })), [405, "E2002"]);
  assert.equal(backend.seen.length, 0);

  const sent = ["connection: close, x-private", "x-private: 1", "te: trailers", "proxy-authorization: Basic YTpi"];
  sent.push("x-steady-seed: 4", "authorization: Bearer t", "content-length: 4");
  const answer = await sendRaw(server.url, "PUT /a%2Fb?x=%20&__code=404&x=2", sent, "data");
  assert.match(answer, /^HTTP\/1.1 418 .*\r\n\r\n.*data/s);
  assert.equal(answer.match(/^set-cookie: /gim).length, 2);
  assert.match(answer, /^x-kept: caf\xe9\r/im);
  assert.doesNotMatch(answer, /x-hop/i);
  const [{ url, headers: { via, connection: _, ...headers } }] = backend.seen;
  assert.equal(url, "/base/a%2Fb?x=%20&x=2");
  assert.match(via, /^1\.1 steadfast/);
  assert.deepEqual(headers, { host: backend.host, authorization: "Bearer t", "content-length": "4" });

  const moved = await fetch(`${server.url}/moved`, { redirect: "manual" });
  assert.deepEqual([moved.status, moved.headers.get("location"), await moved.text()], [302, "/base/elsewhere", ""]);
  const compressed = await sendRaw(server.url, "GET /packed", ["accept-encoding: gzip"]);
  assert.ok(compressed.endsWith(`\r\n\r\n${packed.toString("latin1")}`));
  assert.match(compressed, /^content-encoding: gzip/im);
  for (const answer of [compressed, await sendRaw(server.url, "HEAD /packed")]) {
    assert.match(answer, new RegExp(`^content-length: ${packed.length}\r`, "im"));
  }
  assert.equal(backend.seen.length, 4);

  const outcome = await server.stop();
  const [{ session }] = linesOf(outcome, "shutdown");
  assert.deepEqual([session.requestCount, session.failedCount, outcome.stderr], [6, 1, ""]);
});

Deno.test("chosen paths are checked both ways, and the blame falls on the side at fault", async () => {
  await using backend = await startBackend(async (request, response) => {
    if (request.method === "POST") return response.writeHead(201, JSON_TYPE).end(await text(request));
    if (request.url === "/pets/teapot") return response.writeHead(418).end();
    const name = request.url === "/pets/good" ? "Rex" : 7;
    response.writeHead(200, { ...JSON_TYPE, "content-encoding": "gzip" }).end(gzipSync(JSON.stringify({ name })));
  });
  await using server = await startProxy(backend.url, "--log-format", "json");
  const add = (body) => fetch(`${server.url}/pets`, { method: "POST", headers: JSON_TYPE, body });

  assert.deepEqual(await outcomeOf(add("{}")), [400, "E3007"]);
  assert.equal(backend.seen.length, 0);
  assert.equal(await (await add('{ "name":"Tom" }')).text(), '{ "name":"Tom" }');
  assert.deepEqual(await outcomeOf(fetch(`${server.url}/pets/good`)), [200, null]);
  assert.deepEqual(await outcomeOf(fetch(`${server.url}/pets/teapot`)), [418, "E6001"]);
  const bad = await fetch(`${server.url}/pets/bad`, { headers: { "accept-encoding": "br, gzip" } });
  assert.deepEqual(await bad.json(), { name: 7 });
  assert.equal(bad.headers.get("x-steady-error-1-code"), "E6005");
  assert.equal(bad.headers.get("x-steady-request-valid"), "true");
  assert.equal(backend.seen.at(-1).headers["accept-encoding"], "gzip");

  const override = JSON.stringify({ operation: "addPet", status: 503, times: 1 });
  await outcomeOf(fetch(`${server.url}/_x-steady/overrides`, { method: "POST", headers: JSON_TYPE, body: override }));
  assert.equal((await outcomeOf(add('{"name":"Tom"}')))[0], 503);
  assert.equal((await outcomeOf(add('{"name":"Tom"}')))[0], 201);
  assert.equal(backend.seen.length, 5);

  const [{ session, coverage }] = linesOf(await server.stop(), "shutdown");
  assert.deepEqual([session.categoryBreakdown["sdk-issue"], session.categoryBreakdown["server-issue"]], [1, 2]);
  assert.equal(coverage.tested, 2);
});

Deno.test("an answer too large to check passes whole, and a backend's fault can fail the run", async () => {
  const large = JSON.stringify({ name: "x".repeat(300_000) });
  await using backend = await startBackend((request, response) =>
    response.writeHead(200, JSON_TYPE).end(request.url === "/pets/large" ? large : "{}")
  );
  await using server = await startProxy(backend.url, "--limit", "body-bytes=1000", "--fail-on-server-issue");
  const response = await fetch(`${server.url}/pets/large`);
  assert.deepEqual([response.headers.get("x-steady-error-1-code"), await response.text() === large], ["E6010", true]);
  assert.deepEqual(await outcomeOf(fetch(`${server.url}/pets/empty`)), [200, "E6005"]);
  assert.equal((await server.stop()).code, 1);
});

Deno.test("streams flow both ways before they end, and each item is checked as it passes", async () => {
  let open;
  await using backend = await startBackend((request, response) => {
    if (request.url === "/echo") return request.pipe(response.writeHead(200));
    const isPacked = request.headers["x-packed"] !== undefined;
    response.writeHead(200, { "content-type": "application/jsonl", ...isPacked && { "content-encoding": "gzip" } });
    open = isPacked ? createGzip({ flush: 2 }) : response;
    if (isPacked) open.pipe(response);
    open.write("1\n");
  });
  await using server = await startProxy(backend.url, "--log-format", "json");
  const readerOf = ({ body }) => body.pipeThrough(new TextDecoderStream()).getReader();

  const upload = new TextEncoderStream();
  const writer = upload.writable.getWriter();
  writer.write("ping");
  const echo = readerOf(await fetch(`${server.url}/echo`, { method: "POST", body: upload.readable }));
  assert.equal((await echo.read()).value, "ping");
  await writer.close();
  assert.equal((await echo.read()).done, true);

  for (const headers of [{}, { "x-packed": "1" }]) {
    const feed = readerOf(await fetch(`${server.url}/feed`, { headers }));
    assert.equal((await feed.read()).value, "1\n");
    open.end('"two"\n');
    assert.equal((await feed.read()).value, '"two"\n');
    assert.equal((await feed.read()).done, true);
  }
  const endless = await fetch(`${server.url}/feed`);
  const logged = linesOf(await server.stop(), "request");
  await assert.rejects(endless.text());
  assert.deepEqual(logged.map((line) => line.diagnostics.map(({ code }) => code)), [[], ["E6005"], ["E6005"], []]);
});

Deno.test("a client that leaves takes the backend's request with it", async () => {
  const { promise: arrived, resolve: arrive } = Promise.withResolvers();
  const closings = [];
  await using backend = await startBackend((request, response) => {
    closings.push(once(response, "close"));
    if (request.url === "/waiting") arrive();
    else response.writeHead(200).write("first");
  });
  await using server = await startProxy(backend.url, "--limit", "proxy-timeout-ms=600000");
  await (await fetch(`${server.url}/flowing`)).body.cancel();
  const leaving = new AbortController();
  const waiting = fetch(`${server.url}/waiting`, { signal: leaving.signal });
  await arrived;
  leaving.abort();
  await assert.rejects(waiting);
  await Promise.all(closings);
  await server.waitFor(/GET \/waiting → 499/);
  assert.equal((await server.stop()).code, 0);
});

Deno.test("a dead backend is a 502, a slow one a 504, and half an answer is never passed off as whole", async () => {
  await using backend = await startBackend((request, response) => {
    if (request.url.endsWith("/silent")) return;
    response.writeHead(200, JSON_TYPE).write('{"na', () => request.url.endsWith("/cut") && response.destroy());
  });
  await using server = await startProxy(backend.url, "--limit", "proxy-timeout-ms=500");
  const outcomes = ["/silent", "/pets/stalls", "/pets/cut"].map((path) => outcomeOf(fetch(server.url + path)));
  assert.deepEqual(await Promise.all(outcomes), [[504, "E8023"], [504, "E8023"], [502, "E8022"]]);
  await assert.rejects(async () => await (await fetch(`${server.url}/cut`)).text());
  assert.doesNotMatch((await server.stop()).stderr, /\n +at /);

  const gone = await startBackend();
  await gone[Symbol.asyncDispose]();
  await using orphan = await startProxy(gone.url);
  assert.deepEqual(await outcomeOf(fetch(`${orphan.url}/a`, { method: "POST", body: "b" })), [502, "E8022"]);
  assert.equal(await (await fetch(`${orphan.url}/mocked`)).text(), "from the mock");
});

Deno.test("no request reaches another host, or a path outside the backend's own", async () => {
  await using backend = await startBackend();
  await using other = await startBackend();
  await using server = await startProxy(`${backend.url}/base`);
  for (const target of [`${other.url}/a`, `//${other.host}/a`, `/\\${other.host}/a`, `/@${other.host}/a`]) {
    await sendRaw(server.url, `GET ${target}`);
  }
  await sendRaw(server.url, "GET /a", [`host: ${other.host}`, `x-forwarded-host: ${other.host}`]);
  for (const target of ["/../a", "/a/%2e%2E/%2e./b", "/a\\..\\..\\b"]) await sendRaw(server.url, `GET ${target}`);
  for (const target of ["/..%2fa", "/..;/a", "/%252e%252e/a", "/a%5c..%5c..%5cb"]) {
    assert.match(await sendRaw(server.url, `GET ${target}`), /^HTTP\/1.1 400 .*E8024/s);
  }
  assert.equal(other.seen.length, 0);
  assert.ok(backend.seen.length >= 4);
  for (const { url, headers } of backend.seen) {
    assert.match(url, /^\/base\/[^/\\](?!.*\.\.)/);
    assert.deepEqual([headers.host, headers["x-forwarded-host"]], [backend.host, undefined]);
  }
});
