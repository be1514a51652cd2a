// What the library must do under every test runner. Jest matters most: it runs code in a realm of its own, where
// Node's errors are no instances of `Error`.
const assert = require("node:assert/strict");

/** `assert.rejects` takes a class only from its own realm. */
const rejects = (promise, kind) =>
  assert.rejects(promise, (error) => error instanceof kind);
const post = (type, body) => ({
  method: "POST",
  headers: { "content-type": type },
  body,
});

module.exports = (
  test,
  {
    ArgumentError,
    checkExchange,
    createMock,
    lintSpec,
    ListenError,
    SpecError,
  },
) => {
  test("answers without a socket, and records what it saw", async () => {
    const mock = await createMock("pets.yaml");
    assert.equal(
      typeof (await (await mock.fetch("/pets")).json())[0].name,
      "string",
    );
    assert.equal(
      (await mock.fetch(
        "/pets",
        post("application/xml", "<pet><name>Rex</name></pet>"),
      )).status,
      204,
    );
    assert.equal(
      (await mock.fetch("/pets", post("application/json", "{}"))).status,
      400,
    );
    assert.equal(mock.requests().length, 3);
    assert.match(mock.diagnostics()[0].message, /`name`/);
    assert.equal(mock.coverage().untested.length, 0);
  });

  test("refuses bodies that cannot be read", async () => {
    const mock = await createMock("pets.yaml");
    for (const body of ["{", new Uint8Array([0x22, 0xff, 0x22])]) {
      assert.equal(
        (await mock.fetch("/pets", post("application/json", body))).status,
        400,
      );
    }
    assert.notEqual(
      (await mock.fetch(
        "/pets",
        post("application/xml; charset=none", "<pet/>"),
      )).status,
      500,
    );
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

  test("lints, and checks an exchange", async () => {
    assert.equal((await lintSpec({ openapi: "9" }))[0].code, "E1002");
    const exchange = {
      request: new Request("https://pets.example/pets"),
      response: Response.json([{ name: 1 }]),
    };
    assert.equal(
      (await checkExchange("pets.yaml", exchange)).diagnostics[0].path,
      "body.0.name",
    );
  });

  test("throws typed errors", async () => {
    await rejects(createMock("absent.yaml"), SpecError);
    await rejects(
      createMock("pets.yaml", { generatorSeed: "many" }),
      ArgumentError,
    );
  });
};
