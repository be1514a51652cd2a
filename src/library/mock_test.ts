import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { ArgumentError, createMock, ListenError, loadSpec } from "../mod.ts";

const bookshop = await loadSpec(fileURLToPath(new URL("../../test-fixtures/bookshop.yaml", import.meta.url)));
const json = (method, body, headers) => ({
  method,
  headers: { "content-type": "application/json", ...headers },
  body: JSON.stringify(body),
});

Deno.test("requests, diagnostics and coverage are plain data about what was sent", async () => {
  const { fetch, requests, diagnostics, coverage } = await createMock(bookshop);
  await fetch("https://api.example.com/books?limit=2");
  await fetch("/books", json("POST", { title: 7 }, { authorization: "Bearer secret" }));
  await fetch("/nowhere");

  const [good, bad, lost] = requests();
  assert.deepEqual([good.operation, good.query, good.status, good.diagnostics], ["GET /books", "?limit=2", 200, []]);
  assert.equal(good.responseBody.data.length, 1);
  assert.deepEqual([bad.method, bad.body, bad.status], ["POST", { title: 7 }, 400]);
  assert.doesNotMatch(bad.headers.authorization, /secret/);
  assert.deepEqual([lost.status, "operation" in lost], [404, false]);

  const fault = diagnostics({ operation: "createBook" }).find(({ path }) => path === "body.title");
  assert.equal(fault.category, "sdk-issue");
  assert.equal(fault.location.pointer, "#/components/schemas/Book/properties/title/type");
  assert.deepEqual(JSON.parse(JSON.stringify(requests())), requests());

  const { tested, untested, ...counts } = coverage();
  assert.deepEqual([tested, counts], [["GET /books", "POST /books"], { requests: 3, invalidRequests: 2 }]);
  assert.equal(tested.length + untested.length, bookshop.operations.length);
});

Deno.test("mocks of one spec share nothing, and neither do results", async () => {
  const [first, second] = await Promise.all([createMock(bookshop), createMock(bookshop)]);
  await first.fetch("/books", json("POST", { title: "a" }));
  first.requests()[0].body.title = "changed";
  assert.equal(first.requests()[0].body.title, "a");
  assert.deepEqual(second.requests(), []);
});

Deno.test("a fault that has left the history still counts in the coverage", async () => {
  const mock = await createMock(bookshop, { limits: { history: 1 } });
  await mock.fetch("/books?limit=many");
  await mock.fetch("/books");
  assert.deepEqual([mock.diagnostics(), mock.coverage().invalidRequests], [[], 1]);
});

Deno.test("options act as their flags do", async () => {
  const mock = await createMock(bookshop, { rejectOnSdkError: false, generatorArraySize: 3, generatorSeed: undefined });
  assert.equal((await (await mock.fetch("/books?limit=many")).json()).data.length, 3);
  assert.equal(mock.diagnostics()[0].path, "query.limit");
});

Deno.test("an option that is unknown or does not fit is refused in the library's words", async () => {
  for (
    const [options, message] of [
      [{ generatorSed: 1 }, /no option `generatorSed`; did you mean `generatorSeed`/],
      [{ streamCount: 0 }, /^`streamCount` must be a whole number of at least 1, found `0`$/],
      [{ streamCount: 1001 }, /^`streamCount` must be at most 1000, found `1001`$/],
      [{ limits: { nesting: -1 } }, /`limits nesting` must be/],
      [null, /must be an object/],
    ]
  ) {
    await assert.rejects(
      createMock(bookshop, options),
      (error) => error instanceof ArgumentError && message.test(error.message),
    );
  }
  const mock = await createMock(bookshop);
  assert.throws(() => mock.requests({ operation: "listBoks" }), { name: "ArgumentError", message: /listBooks/ });
  await assert.rejects(mock.listen({ host: "http://localhost" }), ArgumentError);
});

Deno.test("closing a server or its mock frees the port", { sanitizeOps: true, sanitizeResources: true }, async () => {
  await using mock = await createMock(bookshop);
  let port;
  {
    await using server = await mock.listen();
    port = server.port;
    assert.equal(server.url, `http://127.0.0.1:${port}`);
    assert.equal((await (await fetch(`${server.url}/books`)).json()).has_more, false);
    await assert.rejects(mock.listen({ port }), ListenError);
  }
  assert.equal(mock.requests().length, 1);
  const { url } = await mock.listen({ port });
  await mock.close();
  await assert.rejects(fetch(url), TypeError);
});
