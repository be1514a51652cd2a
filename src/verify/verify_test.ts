import assert from "node:assert/strict";
import { integer, listOf, objectOf, string } from "../../tests/support/contract.ts";
import { giving, status, taking, verified } from "../../tests/support/verify.ts";

const ONE = { "/a": { get: giving() } };
const required = (name, location, rest) => ({ name, in: location, required: true, ...rest });
const secured = {
  security: [{ key: [] }],
  components: { securitySchemes: { key: { type: "http", scheme: "bearer" } } },
};

Deno.test("each status has its class, and only a fault of the API fails the run", async () => {
  for (
    const [code, outcome, passed] of [
      [400, "rejected-input", true],
      [401, "needs-credentials", true],
      [403, "forbidden", true],
      [404, "missing", false],
      [405, "missing", false],
      [418, "breaks-contract", false],
      [500, "server-error", false],
      [503, "server-error", false],
    ]
  ) {
    const result = await verified({ ...ONE, "/ok": { get: {} } }, (line) => status(line === "GET /a" ? code : 200));
    assert.deepEqual([code, result.outcomes[0], result.passed], [code, outcome, passed]);
  }
});

Deno.test("a 404 for a made-up id is no missing operation, and one for a listed id is", async () => {
  const paths = { "/pets": { get: giving() }, "/pets/{id}": { get: giving() } };
  const withList = (list) => verified(paths, (line) => line === "GET /pets" ? list : status(404));
  const empty = await withList([]);
  assert.deepEqual([empty.outcomes, empty.codes], [["conforms", "skipped"], []]);
  assert.match(empty.operations[1].reason, /no real value is known for `id`/);
  assert.deepEqual((await withList({ results: [{ id: 9 }] })).outcomes, ["conforms", "missing"]);
});

Deno.test("a made-up query value excuses a 404 only if it looks something up", async () => {
  const outcomeFor = async (name, responses) => {
    const get = { parameters: [required(name, "query", { schema: string })], responses };
    return (await verified({ "/a": { get } }, () => status(404))).outcomes[0];
  };
  assert.equal(await outcomeFor("q", { 200: {} }), "missing");
  assert.equal(await outcomeFor("q", { 404: {} }), "skipped");
  assert.equal(await outcomeFor("order_id", { 200: {} }), "skipped");
});

Deno.test("an operation that the spec declares gone conforms by being gone", async () => {
  const { outcomes } = await verified(
    { "/a": { get: { responses: { 410: {} } } }, "/b": ONE["/a"] },
    () => status(410),
  );
  assert.deepEqual(outcomes, ["conforms", "missing"]);
});

Deno.test("a refusal that the spec describes is held to that", async () => {
  const paths = { "/pets/{id}": { get: giving(objectOf({}, ["message"]), {}, 404) } };
  assert.deepEqual((await verified(paths, () => Response.json({}, { status: 404 }))).codes, ["E6005"]);
});

Deno.test("a run that checks nothing does not pass", async () => {
  for (const paths of [{}, { "/a": { post: {} } }]) {
    const { passed, codes } = await verified(paths, () => ({}));
    assert.deepEqual([passed, codes], [false, ["E7010"]]);
  }
});

Deno.test("ids come from lists, outer ones first, and `param` overrides them", async () => {
  const paths = {
    "/pets/{petId}/toys/{name}": { get: giving() },
    "/pets/{petId}/toys": { get: giving() },
    "/visits": { get: { operationId: "visits", parameters: [required("pet_id", "query", { schema: integer })] } },
    "/pets": { get: giving() },
  };
  const answer = (line) => line === "GET /pets" ? [{ id: 7 }] : { data: [{ id: 1, name: "a b" }] };
  const [first, ...later] = (await verified(paths, answer)).sent;
  assert.deepEqual([first, ...later.sort()], [
    "GET /pets",
    "GET /pets/7/toys",
    "GET /pets/7/toys/a%20b",
    "GET /visits?pet_id=7",
  ]);
  const { sent } = await verified(paths, answer, { param: { "petId": "8", "visits.pet_id": "9" } });
  assert.deepEqual(sent.sort(), ["GET /pets", "GET /pets/8/toys", "GET /pets/8/toys/a%20b", "GET /visits?pet_id=9"]);
});

Deno.test("links give values from the body, the headers and templates", async () => {
  const parameters = { "path.code": "{$response.header.X-Area}-{$response.body#/rooms/0}", "on": true };
  const { sent } = await verified({
    "/rooms/{code}": { get: { parameters: [required("code", "path"), { name: "on", in: "query" }] } },
    "/me": {
      get: { responses: { 200: { links: { a: { operationRef: "#/paths/~1rooms~1%7Bcode%7D/get", parameters } } } } },
    },
  }, () => Response.json({ rooms: [4] }, { headers: { "x-area": "n" } }));
  assert.deepEqual(sent, ["GET /me", "GET /rooms/n-4?on=true"]);
});

Deno.test("valid examples are sent as their styles say, and invalid ones are not sent", async () => {
  const parameters = [
    required("f", "query", { style: "deepObject", example: { a: 1 }, schema: objectOf({ a: integer }) }),
    required("n", "query", { example: 99, schema: { type: "integer", minimum: 3, maximum: 3 } }),
    required("X-Mode", "header", { examples: { a: { value: "a\nb" }, b: { value: "fast" } }, schema: string }),
  ];
  const body = taking({ example: { size: "big" }, schema: objectOf({ size: { const: 2 } }, ["size"]) });
  const paths = { "/boxes": { post: giving({}, { parameters, ...body }, 201) } };
  const { requests: [request] } = await verified(paths, () => ({}), { write: true });
  assert.deepEqual([request.line, request.headers.get("x-mode"), request.body], [
    "POST /boxes?f%5Ba%5D=1&n=3",
    "fast",
    '{"size":2}',
  ]);
});

Deno.test("an operation with no valid request is skipped", async () => {
  const parameters = [required("n", "query", { schema: { type: "integer", minimum: 3, maximum: 2 } })];
  const { sent, operations } = await verified({ "/a": { get: { parameters } } }, () => ({}));
  assert.deepEqual(sent, []);
  assert.match(operations[0].reason, /no valid request could be made/);
});

Deno.test("a list that was empty is read again once it has an item", async () => {
  const items = [];
  const paths = { "/pets": { get: giving(listOf(objectOf({ id: string }))), post: giving({}, {}, 201) } };
  const answer = (line) => line === "GET /pets" ? items : Response.json({ id: items.push({ id: 1 }) }, { status: 201 });
  assert.deepEqual((await verified(paths, answer, { write: true })).outcomes, ["breaks-contract", "conforms"]);
});

Deno.test("a stream that an operation offers besides is asked for too", async () => {
  const content = { "application/x-ndjson": { schema: integer }, "application/json": {} };
  const { codes } = await verified({ "/a": { get: { responses: { 200: { content } } } } }, (_, { headers }) => {
    return headers.get("accept").includes("ndjson")
      ? status(200, { "content-type": "application/x-ndjson" }, "true\n")
      : {};
  });
  assert.deepEqual(codes, ["E6005"]);
});

Deno.test("a secured operation that succeeds without credentials is a finding, and a write is not repeated", async () => {
  const paths = {
    "/pets": { get: giving(), post: { responses: { 200: {}, 201: {} } } },
    "/open": { get: { security: [{}] } },
  };
  const options = { document: secured, auth: ["bearer:T0ps3cret"], write: true };
  const { outcomes, writes } = await verified(paths, () => [], options);
  assert.deepEqual([outcomes, writes], [["breaks-contract", "breaks-contract", "conforms"], ["POST /pets"]]);
  assert.equal((await verified(paths, () => [], { ...options, probeSecurity: false })).passed, true);
  const guard = (_, { headers }) => headers.has("authorization") ? [] : status(401);
  assert.deepEqual((await verified(paths, guard, options)).codes, []);
});

Deno.test("429 and 503 are retried as `Retry-After` says, within a bound", async () => {
  const busy = (code, after, times) => () => times-- > 0 ? status(code, { "retry-after": after }) : {};
  assert.deepEqual((await verified(ONE, busy(429, "0", 2))).outcomes, ["conforms"]);
  assert.deepEqual((await verified(ONE, busy(503, new Date(0).toUTCString(), 1))).outcomes, ["conforms"]);
  const always = await verified(ONE, busy(429, "0", 99));
  assert.deepEqual([always.sent.length, always.codes], [4, ["E7009", "E7010"]]);
  const late = await verified(ONE, busy(503, "3600", 1));
  assert.deepEqual([late.sent.length, late.outcomes], [1, ["server-error"]]);
});

Deno.test("no more requests are under way than `concurrency` allows", async () => {
  const paths = Object.fromEntries([..."abcdefg"].map((name) => [`/${name}`, { get: {} }]));
  let [open, most] = [0, 0];
  await verified(paths, async () => {
    most = Math.max(most, ++open);
    await new Promise((resolve) => setTimeout(resolve, 20));
    open--;
  }, { concurrency: 3 });
  assert.equal(most, 3);
});

Deno.test("filters choose by tag, path and deprecation, and one that matches nothing is refused", async () => {
  const paths = {
    "/pets": { get: { tags: ["pets"] } },
    "/pets/{id}/toys": { get: { tags: ["toys"], deprecated: true } },
    "/petstore": { get: {} },
  };
  const chosen = async (options) => (await verified(paths, () => ({}), options)).sent.sort().join();
  assert.equal(await chosen({ tag: ["pets"] }), "GET /pets");
  assert.equal(await chosen({ path: ["/pets"], excludeTag: ["pets"] }), "GET /pets/1/toys");
  assert.equal(await chosen({ excludePath: ["/*/*/toys"] }), "GET /pets,GET /petstore");
  assert.equal(await chosen({ path: ["/pets/"], skipDeprecated: true }), "GET /pets");
  for (const options of [{ excludeTag: ["pet"] }, { excludePath: ["/pet"] }, { param: { di: 1 } }, { timeout: 0 }]) {
    await assert.rejects(chosen(options), { name: "VerifyOptionError" });
  }
});

Deno.test("a fault in a schema that operations share is one finding", async () => {
  const get = giving({ $ref: "#/components/schemas/A" });
  const document = { components: { schemas: { A: objectOf({ n: integer }) } } };
  const { diagnostics, outcomes } = await verified({ "/a": { get }, "/b": { get } }, () => ({ n: null }), { document });
  assert.deepEqual(outcomes, ["breaks-contract", "breaks-contract"]);
  assert.deepEqual(diagnostics.map(({ notes }) => notes), [["sent `GET /a`, answered 200", "also in `GET /b`"]]);
});

Deno.test("ids come from finders, from lists under a parent, and from envelopes with unusual names", async () => {
  const pet = { type: "object", properties: { id: { type: "integer" }, owner_id: { type: "integer" } } };
  const item = { get: giving(pet) };
  const lists = [
    ["/pet/findByStatus", [{ id: 77 }]],
    ["/pets", [{ id: 77 }]],
    ["/owners/{id}/pets", [{ id: 77 }]],
    ["/pet", { took: 1, found: [{ id: 77 }] }],
    ["/pet", { edges: [{ node: { id: 77 } }] }],
  ];
  for (const [path, body] of lists) {
    const list = { get: giving(Array.isArray(body) ? { type: "array" } : {}) };
    const { sent } = await verified({ "/pet/{id}": item, [path]: list }, () => body);
    assert.equal(sent.at(-1), "GET /pet/77", path);
  }
});

Deno.test("an upload has its file as a file, and its other fields in their styles", async () => {
  const parameters = [
    required("scan", "formData", { type: "file" }),
    required("pages", "formData", { ...listOf(integer), default: [1, 2] }),
  ];
  let form;
  const read = async (_, request) => void (form = await request.formData());
  const paths = { "/scans": { post: { parameters, responses: { 201: {} } } } };
  await verified(paths, read, { write: true, document: { swagger: "2.0" } });
  assert.deepEqual([form.get("scan").name, form.getAll("pages")], ["scan.txt", ["1,2"]]);
});

Deno.test("a generated name has no spaces where it need not, and is the first choice of an optional field", async () => {
  const bodyFor = async (schema) => {
    const paths = { "/teams": { post: giving({}, taking({ schema }), 201) } };
    return JSON.parse((await verified(paths, () => ({}), { write: true })).requests[0].body);
  };
  const spaced = { type: "string", pattern: "^[a-z]+ [a-z]+$" };
  const properties = {
    tag_name: string,
    full_name: string,
    group_name: spaced,
    bank_name: { ...string, example: "A Bank" },
  };
  const body = await bodyFor(objectOf(properties, Object.keys(properties)));
  assert.deepEqual(Object.values(body).map((text) => text.includes(" ")), [false, true, true, true]);
  assert.deepEqual(Object.keys(await bodyFor(objectOf({ assignee: string, title: string, name: string }))), ["name"]);
});

Deno.test("a declared 405 is a refusal, unless it says which methods there are", async () => {
  const paths = { "/a": { get: { responses: { 200: {}, 405: {} } } } };
  assert.deepEqual((await verified(paths, () => status(405))).outcomes, ["rejected-input"]);
  assert.deepEqual((await verified(paths, () => status(405, { allow: "POST" }))).outcomes, ["missing"]);
});

Deno.test("a 404 for a body that names another item as the path does is no missing operation", async () => {
  const outcomeFor = async (example) => {
    const paths = {
      "/issues": { post: giving({}, {}, 201) },
      "/issues/{index}/block": { post: taking({ example }) },
    };
    const answer = (line) => line === "POST /issues" ? Response.json({ index: 1 }, { status: 201 }) : status(404);
    return (await verified(paths, answer, { write: true })).outcomes[1];
  };
  assert.equal(await outcomeFor({ index: 77 }), "rejected-input");
  assert.equal(await outcomeFor({ reason: "late" }), "missing");
});

Deno.test("an optional header is sent if the one that `fetch` would add breaks its schema", async () => {
  const languageFor = async (schema) => {
    const get = { parameters: [{ name: "Accept-Language", in: "header", schema }] };
    return (await verified({ "/a": { get } }, () => ({}))).requests[0].headers.get("accept-language");
  };
  assert.deepEqual([await languageFor({ enum: ["de-AT"] }), await languageFor(string)], ["de-AT", null]);
});

Deno.test("a link is followed by an `operationRef` that names its file", async () => {
  const link = { operationRef: "spec.json#/paths/~1owners~1{id}/get", parameters: { id: "$response.body#/owner" } };
  const paths = {
    "/me": { get: { responses: { 200: { ...giving().responses[200], links: { link } } } } },
    "/owners/{id}": { get: { parameters: [required("id", "path", { schema: integer })] } },
  };
  assert.deepEqual((await verified(paths, () => ({ owner: 7 }))).sent, ["GET /me", "GET /owners/7"]);
});
