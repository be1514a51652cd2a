import assert from "node:assert/strict";
import { fetchFrom } from "./fetch.ts";

const echo = async (request) =>
  Response.json({
    url: request.url,
    method: request.method,
    headers: Object.fromEntries(request.headers),
    body: await request.text(),
  });
const redirecting = (status, location = "/new") => (request) =>
  request.url.endsWith("/old") ? new Response(null, { status, headers: { location } }) : echo(request);

Deno.test("a request arrives as it would over a socket, however it is given", async () => {
  const url = "https://api.example/a?b=1";
  const init = { method: "POST", body: "é" };
  for (const given of [[`${url}#part`, init], [new URL(url), init], [new Request(url, init)]]) {
    const response = await fetchFrom(echo, ...given);
    const { headers, ...rest } = await response.json();
    assert.deepEqual([response.url, rest], [url, { url, ...init }]);
    assert.deepEqual([headers.host, headers.accept, headers["content-length"]], ["api.example", "*/*", "2"]);
  }
  assert.equal((await fetchFrom(echo, "//a")).url, "http://localhost//a");
});

Deno.test("a streamed upload is passed on without a length", async () => {
  const { body, headers } = await (await fetchFrom(echo, "/", { method: "PUT", body: new Blob(["abc"]).stream() }))
    .json();
  assert.deepEqual([body, headers["content-length"]], ["abc", undefined]);
});

Deno.test("redirects are followed as the Fetch Standard says", async () => {
  for (
    const [status, method, body] of [[301, "GET", ""], [302, "GET", ""], [303, "GET", ""], [307, "POST", "x"], [
      308,
      "POST",
      "x",
    ]]
  ) {
    const response = await fetchFrom(redirecting(status), "/old", { method: "POST", body: "x" });
    const seen = await response.json();
    assert.deepEqual([response.redirected, response.url], [true, "http://localhost/new"]);
    assert.deepEqual([seen.method, seen.body, "content-type" in seen.headers], [method, body, body !== ""]);
  }
  assert.equal((await fetchFrom(redirecting(302), "/old", { redirect: "manual" })).status, 302);
  await assert.rejects(fetchFrom(redirecting(302), "/old", { redirect: "error" }), /unexpected redirect/);
  await assert.rejects(fetchFrom(redirecting(302, "/old"), "/old"), /too many redirects/);
});

Deno.test("a redirect to another origin is handed back", async () => {
  assert.equal((await fetchFrom(redirecting(302, "https://other.example/"), "/old")).status, 302);
});

Deno.test("a URL that is not HTTP never reaches the mock", async () => {
  assert.equal(await (await fetchFrom(assert.fail, "data:,hello")).text(), "hello");
  await assert.rejects(fetchFrom(assert.fail, "localhost:3000/books"), /is no HTTP URL/);
});

Deno.test("a dropped connection rejects", async () => {
  await assert.rejects(fetchFrom(() => Response.error(), "/"), TypeError);
});

Deno.test("an abort rejects with its reason, before the request and while waiting", async () => {
  const reason = new Error("enough");
  await assert.rejects(fetchFrom(assert.fail, "/", { signal: AbortSignal.abort(reason) }), reason);
  const controller = new AbortController();
  const hang = () => new Promise(() => controller.abort(reason));
  await assert.rejects(fetchFrom(hang, new Request("http://a/", { signal: controller.signal })), reason);
});

Deno.test("an abort fails a stream under way, and stops its source", async () => {
  const controller = new AbortController();
  let isCancelled = false;
  const source = new ReadableStream({
    start: (stream) => stream.enqueue(new Uint8Array([1])),
    cancel: () => void (isCancelled = true),
  });
  const reader = (await fetchFrom(() => new Response(source), "/", { signal: controller.signal })).body.getReader();
  assert.deepEqual((await reader.read()).value, new Uint8Array([1]));
  const next = reader.read();
  controller.abort();
  await assert.rejects(next, { name: "AbortError" });
  assert.ok(isCancelled);
});
