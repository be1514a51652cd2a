// What the library must do under every test runner. Jest matters most: it runs code in a realm of its own, where
// Node's errors are no instances of `Error`.
const assert = require("node:assert/strict");
const { request } = require("node:http");

/** `assert.rejects` takes a class only from its own realm. */
const rejects = (promise, kind) => assert.rejects(promise, (error) => error instanceof kind);
const post = (type, body) => ({ method: "POST", headers: { "content-type": type }, body });

module.exports = (test, {
  ArgumentError,
  checkExchange,
  createMock,
  lintSpec,
  ListenError,
  SpecError,
  verifyApi,
}) => {
  test("answers without a socket, and records what it saw", async () => {
    const mock = await createMock("pets.yaml");
    assert.equal(typeof (await (await mock.fetch("/pets")).json())[0].name, "string");
    assert.equal((await mock.fetch("/pets", post("application/xml", "<pet><name>Rex</name></pet>"))).status, 204);
    assert.equal((await mock.fetch("/pets", post("application/json", "{}"))).status, 400);
    assert.equal(mock.requests().length, 3);
    assert.match(mock.diagnostics()[0].message, /`name`/);
    assert.equal(mock.coverage().untested.length, 0);
  });

  test("refuses bodies that cannot be read", async () => {
    const mock = await createMock("pets.yaml");
    for (const body of ["{", new Uint8Array([0x22, 0xff, 0x22])]) {
      assert.equal((await mock.fetch("/pets", post("application/json", body))).status, 400);
    }
    assert.notEqual((await mock.fetch("/pets", post("application/xml; charset=none", "<pet/>"))).status, 500);
  });

  test("listens on a free port, and frees it", async () => {
    const mock = await createMock("pets.yaml");
    const { url, port } = await mock.listen();
    try {
      assert.equal(
        (await fetch(`${url}/pets`, post("application/json", '{"name":"Rex"}')))
          .status,
        204,
      );
      assert.equal((await fetch(`${url}/pets?limit=many`)).status, 400);
      assert.equal((await lintSpec(`${url}/_x-steady/spec`)).length, 0);
      await rejects(mock.listen({ port }), ListenError);
    } finally {
      await mock.close();
    }
    await rejects(createMock(`${url}/_x-steady/spec`), SpecError);
  });

  test("keeps its connections sound, whatever becomes of a request", async () => {
    const mock = await createMock("pets.yaml", { limits: { bodyBytes: 1000 } });
    const { url } = await mock.listen();
    const send = (method, path, chunk) =>
      new Promise((resolve, reject) => {
        const sending = request(url + path, { method, headers: { "content-type": "application/json" } }, (response) => {
          response.resume().on("end", () => resolve(response.statusCode));
        }).on("error", reject);
        if (chunk !== undefined) sending.write(chunk);
        sending.end();
      });
    try {
      assert.equal(await send("TRACE", "/pets"), 405);
      assert.equal(await send("POST", "/pets", " ".repeat(2000)), 413);
      assert.equal(await send("POST", "/cats", " ".repeat(200_000)), 404);
      assert.equal(await send("HEAD", "/cats"), 404);
      await mock.fetch("/_x-steady/overrides", post("application/json", '{"operation":"*","drop":true,"times":1}'));
      await assert.rejects(send("GET", "/pets"), { code: "ECONNRESET" });
      assert.equal(await send("GET", "/pets"), 200);
    } finally {
      await mock.close();
    }
  });

  test("streams item by item, and closes while a stream is open", async () => {
    const content = { "application/x-ndjson": { schema: { const: 1 } } };
    const paths = { "/ones": { get: { responses: { 200: { description: "Ones.", content } } } } };
    const mock = await createMock({ openapi: "3.1.0", paths }, { streamInterval: 60_000 });
    const { url } = await mock.listen();
    const reader = (await fetch(`${url}/ones`)).body.getReader();
    assert.equal(new TextDecoder().decode((await reader.read()).value), "1\n");
    await mock.close();
    await assert.rejects(reader.read());
  });

  test("runs handlers, and proxies", async () => {
    const backend = await createMock("pets.yaml", { handlers: "handlers.ts" });
    const proxy = await createMock("pets.yaml", { proxy: (await backend.listen()).url, proxyPaths: ["/**"] });
    try {
      assert.equal(await (await proxy.fetch("/pets")).text(), '[{"name":"Rex"}]');
      assert.equal(
        (await verifyApi("pets.yaml", { baseUrl: "https://pets.example", fetch: proxy.fetch })).passed,
        true,
      );
      await backend.close();
      assert.equal((await proxy.fetch("/pets")).status, 502);
    } finally {
      await Promise.all([backend.close(), proxy.close()]);
    }
  });

  test("keeps state, and takes overrides", async () => {
    const mock = await createMock("pets.yaml", { stateful: true });
    await mock.fetch("/pets", post("application/json", '{"name":"Rex"}'));
    mock.override({ operation: "listPets", status: 503, times: 1 });
    assert.equal((await mock.fetch("/pets")).status, 503);
    assert.equal((await (await mock.fetch("/pets")).json())[0].name, "Rex");
    mock.reset();
    assert.equal(await (await mock.fetch("/pets")).text(), "[]");
  });

  test("lints, and checks an exchange", async () => {
    assert.equal((await lintSpec({ openapi: "9" }))[0].code, "E1002");
    const exchange = { request: new Request("https://pets.example/pets"), response: Response.json([{ name: 1 }]) };
    assert.equal((await checkExchange("pets.yaml", exchange)).diagnostics[0].path, "body.0.name");
  });

  test("throws typed errors", async () => {
    await rejects(createMock("absent.yaml"), SpecError);
    await rejects(createMock("pets.yaml", { generatorSeed: "many" }), ArgumentError);
  });
};
