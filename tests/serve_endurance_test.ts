import assert from "node:assert/strict";
import { SHOP } from "./support/app.ts";
import { PRODUCT, startServer, TempFolder } from "./support/process.ts";

const STREAM = "GET /events HTTP/1.1\r\nhost: a\r\nx-steady-stream-interval-ms: 60000\r\n\r\n";
const HALF_UPLOAD =
  'POST /items HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: 99\r\n\r\n{"a":';

async function connect(url: string, request: string) {
  const connection = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(url).port) });
  await connection.write(new TextEncoder().encode(request));
  return connection;
}

async function readSome(connection: Deno.Conn) {
  const buffer = new Uint8Array(4096);
  return new TextDecoder().decode(buffer.subarray(0, await connection.read(buffer) ?? 0));
}

/** Sends clean requests whose log lines are long. */
async function fillLog(url: string, requests: number) {
  for (let sent = 0; sent < requests; sent++) {
    assert.equal(await (await fetch(`${url}/items/${"a".repeat(8000)}`, { method: "OPTIONS" })).text(), "declared");
  }
}

/** A server whose standard output is read as far as the ready line. */
async function startUnread() {
  using folder = new TempFolder({ "api.yaml": SHOP });
  const args = ["--host", "127.0.0.1", "-p", "0", "--log-format", "text", "--limit", "log-buffer-bytes=100000"];
  const child = new Deno.Command(Deno.execPath(), {
    args: [...PRODUCT.slice(1), ...args, folder.pathOf("api.yaml")],
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const stderr = new Response(child.stderr).text();
  const reader = child.stdout.getReader();
  const [url = ""] = /http:\S+/.exec(new TextDecoder().decode((await reader.read()).value)) ?? [];
  reader.releaseLock();
  let stopped: Promise<{ code: number; stderr: string }> | undefined;
  const stop = () =>
    stopped ??= (async () => {
      child.kill();
      return { code: (await child.status).code, stderr: await stderr };
    })();
  return { url, stdout: child.stdout, stop, [Symbol.asyncDispose]: async () => void await stop() };
}

Deno.test("hundreds of clients leaving mid-stream or mid-upload are no fault of the server", async () => {
  await using server = await startServer(["-q", "-"], { stdin: SHOP });
  for (let wave = 0; wave < 3; wave++) {
    await Promise.all(Array.from({ length: 100 }, async () => {
      using _upload = await connect(server.url, HALF_UPLOAD);
      using stream = await connect(server.url, STREAM);
      assert.match(await readSome(stream), /^HTTP\/1.1 200/);
    }));
  }
  assert.deepEqual(await (await fetch(`${server.url}/items?limit=1`)).json(), [{ name: "fig" }]);
  const { stdout, stderr } = await server.stop();
  assert.equal(stderr, "");
  assert.doesNotMatch(stdout, /fault in Steadfast/);
});

Deno.test("a stalled upload holds up nobody else, and ends in 408", async () => {
  await using server = await startServer(["--limit", "body-idle-ms=300", "-"], { stdin: SHOP });
  using upload = await connect(server.url, HALF_UPLOAD);
  await fillLog(server.url, 1);
  assert.match(await readSome(upload), /^HTTP\/1.1 408/);
});

Deno.test("open streams, uploads and idle connections do not hold up the exit", async () => {
  await using server = await startServer(["-"], { stdin: SHOP });
  using _idle = await connect(server.url, "");
  using _upload = await connect(server.url, HALF_UPLOAD);
  using stream = await connect(server.url, STREAM);
  await readSome(stream);
  const { code, stdout, stderr } = await server.stop();
  assert.deepEqual([code, stderr], [0, ""]);
  assert.match(stdout, /Session: 1 request /);
});

Deno.test("with standard output closed it serves on, and says at the end what was lost", async () => {
  await using server = await startUnread();
  await server.stdout.cancel();
  await fillLog(server.url, 20);
  const { code, stderr } = await server.stop();
  assert.equal(code, 0);
  assert.match(stderr, /dropped \d+ log lines/);
});

Deno.test("a reader that falls behind blocks nothing, and is told how many lines it missed", async () => {
  await using server = await startUnread();
  await fillLog(server.url, 200);
  const texts = Array.fromAsync(server.stdout.pipeThrough(new TextDecoderStream()));
  await server.stop();
  const log = (await texts).join("");
  const dropped = [...log.matchAll(/dropped (\d+) log line/g)].reduce((sum, [, lines]) => sum + Number(lines), 0);
  assert.ok(dropped > 0);
  assert.equal(dropped + (log.match(/→ 200/g)?.length ?? 0), 200);
  assert.match(log, /Session: 200 requests/);
});

Deno.test("a reader that never reads does not hold up the exit", async () => {
  await using server = await startUnread();
  await fillLog(server.url, 200);
  const { code, stderr } = await server.stop();
  await server.stdout.cancel();
  assert.equal(code, 0);
  assert.match(stderr, /dropped \d+ log lines/);
});
