import assert from "node:assert/strict";
import { createMock } from "../../mod.ts";

const json = (schema, more = {}) => ({ description: "ok", content: { "application/json": { schema, ...more } } });
const PET = {
  type: "object",
  required: ["id", "name"],
  properties: { id: { type: "integer", readOnly: true }, name: { type: "string" } },
};
const SPEC = {
  openapi: "3.2.0",
  info: { title: "Pets", version: "1" },
  paths: {
    "/pets": {
      post: { operationId: "addPet", requestBody: json(PET), responses: { 201: json(PET) } },
    },
    "/pets/{id}": {
      get: {
        operationId: "getPet",
        parameters: [
          { name: "id", in: "path", required: true, schema: { type: "integer" } },
          { name: "tags", in: "query", schema: { type: "array", items: { type: "boolean" } } },
        ],
        responses: {
          200: {
            ...json(PET, {
              examples: { cat: { value: { id: 1, name: "Tom" } }, dog: { value: { id: 2, name: "Rex" } } },
            }),
            headers: { "X-Rate": { required: true, schema: { const: 9 } } },
          },
          404: json({}, { example: { message: "gone" } }),
        },
      },
    },
    "/stale": { get: { responses: { 200: json(PET, { example: { id: 1 } }) } } },
    "/feed": {
      get: {
        responses: { 200: { description: "ok", content: { "application/jsonl": { itemSchema: { const: 1 } } } } },
      },
    },
  },
};
const POST = { method: "POST", headers: { "content-type": "application/json" }, body: '{"name":"Bo"}' };

/** The status, text and diagnostic codes that a request gets. */
async function ask(handlers, path, init, options = {}) {
  const mock = await createMock(SPEC, { handlers, streamInterval: 0, ...options });
  const response = await mock.fetch(path, init);
  const [text, diagnostics] = [await response.text(), mock.diagnostics()];
  return { seen: [response.status, text, ...diagnostics.map(({ code }) => code)], response, diagnostics };
}

const getPet = (handler, options) => ask({ handlers: { getPet: handler } }, "/pets/7?tags=true", undefined, options);

Deno.test("a handler gets the decoded request, and only one that was not rejected", async () => {
  const { seen } = await getPet(({ request: { params, query } }) => ({
    body: { ...params, name: typeof query.tags[0] },
  }));
  assert.deepEqual(seen, [200, '{"id":7,"name":"boolean"}']);
  const handlers = { "POST /pets": ({ request }) => ({ body: { id: 2n ** 60n, ...request.body } }) };
  assert.deepEqual((await ask({ handlers }, "/pets", POST)).seen, [201, '{"id":1152921504606846976,"name":"Bo"}']);
  assert.equal((await ask({ handlers }, "/pets", { ...POST, body: "{}" })).response.status, 400);
});

Deno.test("what a handler leaves out comes from the spec", async () => {
  assert.deepEqual((await getPet(() => {})).seen, [200, '{"id":1,"name":"Tom"}']);
  assert.deepEqual((await getPet(() => ({ status: 404 }))).seen, [404, '{"message":"gone"}']);
  const built = await getPet(({ defaultAnswer }) => defaultAnswer({ example: "dog", fields: { id: 7 } }));
  assert.deepEqual(built.seen, [200, '{"id":7,"name":"Rex"}']);
  const { seen, response: { headers } } = await getPet(() => (
    { headers: { "Set-Cookie": ["a=1", "b=2"], "x-note": "a\r\nb: c", "content-length": 1 } }
  ));
  assert.deepEqual(seen, [200, '{"id":1,"name":"Tom"}']);
  assert.deepEqual([headers.get("x-rate"), headers.get("x-note")], ["9", "a\\r\\nb: c"]);
  assert.deepEqual(headers.getSetCookie(), ["a=1", "b=2"]);
});

Deno.test("changing the default answer does not change the spec's example", async () => {
  const handler = async ({ defaultAnswer }) => {
    const answer = await defaultAnswer();
    answer.body.name += "!";
    return answer;
  };
  const mock = await createMock(SPEC, { handlers: { handlers: { getPet: handler } } });
  for (const _ of [1, 2]) assert.equal((await (await mock.fetch("/pets/1")).json()).name, "Tom!");
});

Deno.test("an answer that breaks the spec is sent and reported, unless the fault is the example's", async () => {
  assert.deepEqual((await getPet(() => ({ body: { id: 1 } }))).seen, [200, '{"id":1}', "E6005"]);
  assert.deepEqual((await getPet(() => ({ status: 418, body: "tea" }))).seen, [418, "tea", "E6001"]);
  assert.equal((await getPet(() => ({ headers: { "x-rate": null } }))).seen[2], "E6003");
  assert.deepEqual((await getPet(() => new Response("hi", { status: 404 }))).seen, [404, "hi", "E6002"]);
  const feed = await ask({ handlers: { "GET /feed": () => ({ body: [1, "x"] }) } }, "/feed");
  assert.deepEqual(feed.seen.slice(0, 2), [200, '1\n"x"\n']);
  assert.deepEqual(feed.diagnostics.map(({ path, category }) => [path, category]), [["body.1", "server-issue"]]);
  assert.deepEqual((await ask({ middleware: () => ({ headers: { a: "b" } }) }, "/stale")).seen, [200, '{"id":1}']);
  assert.deepEqual((await ask({ middleware() {} }, "/feed")).seen, [200, "1\n".repeat(5)]);
});

Deno.test("a handler that fails in any way gives a 500 that says how", async () => {
  const loop = {};
  loop.self = loop;
  const failures = [
    [() => Promise.reject(new TypeError("boom")), /`getPet` failed: TypeError: boom/],
    [() => Promise.reject(null), /it threw `null`/],
    [() => ({ id: 1, name: "Tom" }), /its answer has `id`/],
    [() => "text", /it returned "text"/],
    [() => ({ status: 99 }), /from 200 to 599, found 99/],
    [() => ({ headers: { "a b": "c" } }), /cannot be the name of a header/],
    [() => ({ body: Promise.resolve({}) }), /is a promise/],
    [() => ({ body: loop }), /circular/i],
    [({ defaultAnswer }) => defaultAnswer({ example: "dgo" }), /no example `dgo`/],
    [() => new Promise(() => {}), /handler-timeout-ms/],
  ];
  for (const [handler, message] of failures) {
    const { response, diagnostics: [fault] } = await getPet(handler, { limits: { handlerTimeoutMs: 300 } });
    assert.deepEqual([response.status, fault.code, fault.category], [500, "E8021", "server-issue"]);
    assert.match(fault.message, message);
  }
});

Deno.test("middleware runs outermost first, may answer alone, and is blamed for its own faults only", async () => {
  const tag = (name) => async ({ locals }, next) => {
    locals.path = (locals.path ?? "") + name;
    (await next()).body.name += name;
  };
  const handlers = { getPet: ({ locals }) => ({ body: { id: 1, name: `${locals.path}-` } }) };
  const send = (middleware, others = handlers) => ask({ middleware, handlers: others }, "/pets/1");
  assert.deepEqual((await send([tag("a"), tag("b")])).seen, [200, '{"id":1,"name":"ab-ba"}']);
  assert.deepEqual((await send(() => ({ status: 404 }), { getPet: assert.fail })).seen, [404, '{"message":"gone"}']);
  const late = async (_, next) => assert.fail((await next()).body.name);
  assert.match((await send([tag("a"), late])).diagnostics[0].message, /^`middleware\[1\]` failed/);
  assert.match((await send(tag("a"), { getPet: () => 1 })).diagnostics[0].message, /^the handler `getPet` failed/);
});

Deno.test("under state, the default answer writes once, and only if it is asked for", async () => {
  const addPet = async ({ request, defaultAnswer }) => {
    if (request.body.name === "No") return { body: { id: 0, name: "unsaved" } };
    await defaultAnswer();
    return defaultAnswer();
  };
  const getPet = ({ state }) => ({
    body: { id: 1, name: state.collection("/pets").list().map(({ name }) => name).join() },
  });
  const mock = await createMock(SPEC, { handlers: { handlers: { addPet, getPet } }, stateful: true });
  for (const body of ['{"name":"No"}', '{"name":"Bo"}']) await mock.fetch("/pets", { ...POST, body });
  assert.equal((await (await mock.fetch("/pets/1")).json()).name, "Bo");
});

Deno.test("scenarios fill one namespace, start all of them, and are undone when they fail", async () => {
  const scenarios = {
    one: ({ state }) => state.collection("/pets").set(1, { id: 1, name: "first" }),
    two: ({ state }) => state.collection("/pets").set(2, { id: 2, name: "second", at: new Date(0), no: undefined }),
    broken({ state }) {
      state.collection("/pets").delete(1);
      throw new Error("halfway");
    },
  };
  const handlers = { getPet: ({ state }) => ({ body: { id: 1, name: state.collection("/pets").ids().join() } }) };
  const mock = await createMock(SPEC, { handlers: { handlers, scenarios }, scenario: "one" });
  const inside = (name) => ({ "x-steady-namespace": name });
  const ids = async (name) => (await (await mock.fetch("/pets/1", { headers: inside(name) })).json()).name;
  const control = async (path, name) =>
    (await mock.fetch(`/_x-steady/${path}`, { method: "POST", headers: inside(name) })).status;

  assert.equal(await control("scenarios/two", "a"), 204);
  assert.deepEqual([await control("scenarios/broken", "a"), await control("scenarios/three", "a")], [500, 404]);
  await assert.rejects(mock.runScenario("broken"), { name: "ArgumentError", message: /halfway/ });
  assert.deepEqual([await ids("a"), await ids("b"), await ids("")], ["1,2", "1", "1"]);
  await control("reset", "a");
  assert.equal(await ids("a"), "1");
  assert.deepEqual(await (await mock.fetch("/_x-steady/scenarios")).json(), { scenarios: ["one", "two", "broken"] });
});

Deno.test("a module of the wrong shape is refused with a way out", async () => {
  const faults = [
    [{ handlers: { getPets() {} } }, /`getPets` names no operation; did you mean `getPet`/],
    [{ handlers: { "get /pets/:petId"() {} } }, /did you mean `GET \/pets\/\{id\}`/],
    [{ handlers: { getPet() {}, "GET /pets/{id}"() {} } }, /name the same operation/],
    [{ handlers: { getPet: {} } }, /`handlers\["getPet"\]` must be a function/],
    [{ handlers: {}, middlewares: [] }, /did you mean `middleware`/],
    [{ getPet() {} }, /exports none of/],
    [7, /must be an object/],
  ];
  for (const [handlers, message] of faults) {
    await assert.rejects(createMock(SPEC, { handlers }), { name: "ArgumentError", message });
  }
});
