import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { TempFolder } from "../../tests/support/process.ts";
import { ArgumentError, checkExchange, createMock, lintSpec, loadSpec, SpecError } from "../mod.ts";

function pets(schema = { type: "object", required: ["name"], properties: { name: { type: "string" } } }) {
  const content = { "application/json": { schema } };
  const post = { requestBody: { content }, responses: { 200: { description: "The pet.", content } } };
  return { openapi: "3.1.0", info: { title: "Pets", version: "1", summary: undefined }, paths: { "/pets": { post } } };
}
const post = (body) =>
  new Request("https://pets.example/pets", { method: "POST", headers: { "content-type": "application/json" }, body });

Deno.test("a spec comes from a path, a file URL, a web URL or an object", async () => {
  using folder = new TempFolder({ "a b.json": JSON.stringify(pets()) });
  await using mock = await createMock(pets());
  const { url } = await mock.listen();
  const path = folder.pathOf("a b.json");
  for (const source of [path, pathToFileURL(path), `${url}/_x-steady/spec`, pets(), await loadSpec(path)]) {
    assert.deepEqual(await loadSpec(source), { title: "Pets", version: "1", operations: ["POST /pets"] });
  }
});

Deno.test("an object is copied, so that later changes do not reach the mock", async () => {
  const schema = { const: 9007199254740993n };
  const mock = await createMock(pets(schema));
  schema.const = 1;
  assert.equal(await (await mock.fetch(post("9007199254740993"))).text(), "9007199254740993");
});

Deno.test("a spec that cannot be used throws a SpecError that says where", async () => {
  const cyclic = { type: "array" };
  cyclic.items = cyclic;
  for (const [source, code] of [["absent.yaml", "E1001"], [pets(cyclic), "E1001"], [{ openapi: "9" }, "E1002"]]) {
    await assert.rejects(loadSpec(source), (error) => error instanceof SpecError && error.diagnostics[0].code === code);
  }
  await assert.rejects(createMock(pets({ $ref: "#/none" })), {
    name: "SpecError",
    message: /^<object>:\d+:\d+: .*\[E1004\]/,
  });
});

Deno.test("what is no spec at all is an ArgumentError", async () => {
  for (const source of [undefined, null, 7, "openapi: 3.1.0\npaths: {}", Promise.resolve(pets())]) {
    await assert.rejects(loadSpec(source), ArgumentError);
  }
});

Deno.test("linting gives findings by the chosen rules, also for a spec that cannot be used", async () => {
  const codes = async (...args) => (await lintSpec(...args)).map(({ code }) => code);
  assert.deepEqual(await codes(pets()), []);
  assert.deepEqual(await codes("absent.yaml"), ["E1001"]);
  assert.deepEqual(await codes(pets({ $ref: "#/none" })), ["E1004"]);
  const [first] = await lintSpec(pets(), { rules: ["style"] });
  assert.ok(!(await codes(pets(), { rules: ["style"], severity: { [first.name]: "off" } })).includes(first.code));
  await assert.rejects(lintSpec(pets(), { severity: { "no-such-rule": "off" } }), ArgumentError);
});

Deno.test("an exchange is judged on both sides, and its bodies stay usable", async () => {
  const exchange = { request: post('{"name":"Rex"}'), response: Response.json({ name: "Rex" }) };
  assert.deepEqual(await checkExchange(pets(), exchange), { valid: true, operation: "POST /pets", diagnostics: [] });
  assert.deepEqual(await exchange.request.json(), await exchange.response.json());
  await assert.rejects(checkExchange(pets(), exchange), { name: "ArgumentError", message: /body has been read/ });

  const blamed = async (request, response) => {
    const { valid, diagnostics } = await checkExchange(pets(), { request, response });
    return [valid, ...diagnostics.map(({ category }) => category)];
  };
  assert.deepEqual(await blamed(post("{}")), [false, "sdk-issue"]);
  assert.deepEqual(await blamed(post('{"name":"Rex"}'), Response.json({ name: 1 })), [false, "server-issue"]);
  assert.deepEqual(await blamed(new Request("https://pets.example/cats"), Response.json({})), [false, "sdk-issue"]);
  await assert.rejects(checkExchange(pets(), {}), ArgumentError);
});

Deno.test("a response that breaks off or passes the limit is a diagnostic", async () => {
  const headers = { "content-type": "application/json" };
  const broken = new Response(new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) }), { headers });
  const long = Response.json({ name: "a".repeat(100) });
  for (const response of [broken, long]) {
    const exchange = { request: post('{"name":"Rex"}'), response };
    const { diagnostics } = await checkExchange(pets(), exchange, { limits: { bodyBytes: 50 } });
    assert.deepEqual(diagnostics.map(({ path }) => path), ["body"]);
  }
});
