import assert from "node:assert/strict";
import { integer, listOf, objectOf, string } from "../../tests/support/contract.ts";
import { giving, status, taking, verified } from "../../tests/support/verify.ts";

const pet = objectOf({ id: integer, name: string });
const id = (name = "id", schema = integer) => ({
  parameters: [{ name, in: "path", required: true, example: 1, schema }],
});
const PETS = {
  "/pets": { get: giving(listOf(pet)), post: giving(pet, {}, 201), delete: {} },
  "/pets/{id}": { ...id(), get: giving(pet), put: {}, delete: {} },
  "/pets/{id}/adopt": { ...id(), post: {} },
  "/pets/{id}/notes": { ...id(), post: giving({}, {}, 201) },
  "/reset": { post: giving({}, {}, 201) },
};
const created = (body, code = 201, headers = {}) => (line) =>
  line === "GET /pets" ? [{ id: 1 }] : line === "POST /pets" ? Response.json(body, { status: code, headers }) : {};
const write = true;

Deno.test("only safe methods are sent without `write`", async () => {
  const { sent } = await verified({ ...PETS, "/x": { head: {}, options: {}, trace: {} } }, created({ id: 2 }));
  assert.deepEqual(sent.sort(), ["GET /pets", "GET /pets/1", "HEAD /x", "OPTIONS /x"]);
});

Deno.test("a run lists, creates, reads, changes and deletes, and touches only its own item", async () => {
  const { sent } = await verified(PETS, created({ id: 2 }), { write, concurrency: 1 });
  assert.deepEqual(sent, [
    "GET /pets",
    "POST /pets",
    "GET /pets/2",
    "POST /pets/2/notes",
    "PUT /pets/2",
    "POST /pets/2/adopt",
    "DELETE /pets/2",
  ]);
});

Deno.test("`allowPost` sends the POSTs that it names, and opens no other method and no foreign item", async () => {
  const paths = { ...PETS, "/search": { post: giving() }, "/settings": { put: {} } };
  const writesWith = async (allowPost) => (await verified(paths, created({}, 400), { write, allowPost })).writes.sort();
  assert.deepEqual(await writesWith(["/search"]), ["POST /pets", "POST /search"]);
  assert.deepEqual(await writesWith(["/**"]), ["POST /pets", "POST /reset", "POST /search"]);
  await assert.rejects(writesWith(["/serach"]), /no path of the spec matches/);
  await assert.rejects(verified(paths, () => ({}), { allowPost: ["/search"] }), /needs `--write`/);
});

Deno.test("an operation that only switches protocols is skipped", async () => {
  const { sent, operations } = await verified({ "/live": { get: { responses: { 101: {}, 401: {} } } } }, () => ({}));
  assert.deepEqual([sent, operations[0].reason], [[], "it switches to another protocol"]);
});

Deno.test("an id from the user, a list or an example is never written to", async () => {
  const param = { id: 1 };
  assert.deepEqual((await verified(PETS, created({}, 400), { write, param })).writes, ["POST /pets"]);
  const { writes, sent } = await verified(PETS, created({ id: 2 }), { write, param });
  assert.deepEqual(writes.filter((line) => line.includes("/1")), []);
  assert.ok(sent.includes("GET /pets/1") && writes.includes("DELETE /pets/2"));
});

Deno.test("what a creation answers is not the run's own if it was there before, is a job, or is another thing", async () => {
  for (
    const answer of [
      created({ id: 1 }),
      created({ id: 2 }, 202),
      created({ owner: { id: 2 }, owner_id: 2 }),
      created({ node: { id: 2 } }),
    ]
  ) {
    assert.deepEqual((await verified(PETS, answer, { write })).writes, ["POST /pets"]);
  }
  const upsert = { ...PETS, "/pets": { post: { responses: { 200: {}, 201: {} } } } };
  assert.deepEqual((await verified(upsert, created({ id: 2 }, 200), { write })).writes, ["POST /pets"]);
});

Deno.test("a new item is named by its `Location`, but only within its own collection", async () => {
  const at = (location) => verified(PETS, created({}, 201, { location }), { write });
  assert.equal((await at("/v1/pets/5")).writes.at(-1), "DELETE /pets/5");
  const elsewhere = await at("/v1/owners/5");
  assert.deepEqual([elsewhere.writes, elsewhere.leftBehind], [["POST /pets"], ["/pets"]]);
});

Deno.test("a link lets the run read what it leads to, and not change it", async () => {
  const link = (operationId) => ({
    operationId,
    parameters: { id: "$response.body#/owner" },
    server: { url: "//b.invalid" },
  });
  const { sent } = await verified(
    {
      "/pets": { post: { responses: { 201: { links: { a: link("read"), b: link("remove") } } } } },
      "/owners/{id}": { ...id(), get: { operationId: "read" }, delete: { operationId: "remove" } },
    },
    created({ id: 7, owner: 7 }),
    { write },
  );
  assert.deepEqual(sent, ["POST /pets", "GET /owners/7"]);
});

Deno.test("an id that would lead to another resource is not used", async () => {
  const paths = { "/pets": { post: giving({}, {}, 201) }, "/pets/{id}": { ...id("id", string), delete: {} } };
  for (const hostile of ["..", ".", "", "all"]) {
    const { writes } = await verified({ ...paths, "/pets/all": { delete: {} } }, created({ id: hostile }), { write });
    assert.deepEqual(writes, ["POST /pets"]);
  }
  assert.equal((await verified(paths, created({ id: "../a?b" }), { write })).writes[1], "DELETE /pets/..%2Fa%3Fb");
});

Deno.test("no path, server or header of the spec moves a request off the base URL", async () => {
  const host = { name: "Host", in: "header", required: true, example: "b.invalid", schema: string };
  const keys = ["//b.invalid/x", "http://b.invalid/x", "@b.invalid", "/\\b.invalid", "/../up", "/a/%2E%2e/%2e./up"];
  const { sent, requests } = await verified({
    ...Object.fromEntries(keys.map((key) => [key, { get: {} }])),
    "/own": { get: { servers: [{ url: "http://b.invalid" }] } },
    "/host": { get: { parameters: [host] } },
  }, () => ({}));
  assert.ok(sent.includes("GET /own") && sent.includes("GET //b.invalid/x"));
  assert.deepEqual(sent.filter((line) => !line.startsWith("GET /") || line.includes("up")), []);
  assert.ok(requests.every(({ headers }) => !headers.has("host")));
});

Deno.test("an example's id is not sent, since it may be that of a real item", async () => {
  const bodiesOf = async (schema) => {
    const body = taking({ schema, example: { id: 1, name: "Rex" } });
    const paths = { "/pets": { post: giving(pet, body, 201) }, "/pets/{id}": { ...id(), put: body } };
    return (await verified(paths, created({ id: 2 }), { write })).requests.map(({ body }) => JSON.parse(body));
  };
  assert.deepEqual(await bodiesOf(pet), [{ name: "Rex" }, { id: 2, name: "Rex" }]);
  assert.ok((await bodiesOf({ ...pet, required: ["id"] }))[0].id >= 1_000_000);
});

Deno.test("new items go under a given scope, and refer to the run's own items, which are deleted last", async () => {
  const order = taking({ schema: objectOf({ pet_id: integer }), example: { pet_id: 1 } });
  const { writes, requests, leftBehind } = await verified(
    {
      "/shops/{shop}/orders": { post: giving({}, order, 201) },
      "/shops/{shop}/orders/{id}": { delete: {} },
      "/pets": PETS["/pets"],
      "/pets/{id}": { delete: {} },
      "/shops/{shop}": { delete: {} },
      "/shops/{shop}/mark_down_prices": { post: giving({}, {}, 201) },
    },
    (line) => line === "GET /pets" ? [{ id: 1 }] : Response.json({ id: 2 }, { status: 201 }),
    { write, param: { shop: "a" } },
  );
  assert.deepEqual(writes, ["POST /pets", "POST /shops/a/orders", "DELETE /shops/a/orders/2", "DELETE /pets/2"]);
  assert.deepEqual([requests[2].body, leftBehind], ['{"pet_id":2}', []]);
});

Deno.test("an interrupted run deletes what it created, and does not pass", async () => {
  const stop = new AbortController();
  const answer = (line) => (line === "POST /pets" && stop.abort(), created({ id: 2 })(line));
  const { sent, passed, codes } = await verified(PETS, answer, { write, signal: stop.signal });
  assert.deepEqual([sent, passed, codes], [["GET /pets", "POST /pets", "DELETE /pets/2"], false, ["E7011"]]);
});

Deno.test("what could not be deleted is named", async () => {
  const answer = (line) => line.startsWith("DELETE") ? status(500) : created({ id: 2 })(line);
  assert.ok((await verified(PETS, answer, { write })).leftBehind.includes("/pets/2"));
});

Deno.test("what was created under an item is gone with it, even if it had no name", async () => {
  assert.deepEqual(
    (await verified(PETS, (line) => line.endsWith("/notes") ? status(201) : created({ id: 2 })(line), { write }))
      .leftBehind,
    [],
  );
});

Deno.test("a write names no item that it could change but the run's own, whatever its example says", async () => {
  const schema = objectOf({ pet_id: integer, pet_ids: listOf(integer), reason_id: integer });
  const example = { pet_id: 1, pet_ids: [1], reason_id: 1 };
  const parameters = [{ name: "pet_id", in: "query", required: true, example: 1, schema: integer }];
  const { requests } = await verified(
    {
      "/pets/{id}": { delete: {} },
      "/reasons/{id}": { get: {} },
      "/refunds": { post: giving({}, { parameters, ...taking({ schema, example }) }, 201) },
    },
    () => ({}),
    { write },
  );
  const { line, body } = requests.find(({ line }) => line.startsWith("POST"));
  assert.match(
    `${line} ${body}`,
    /^POST \/refunds\?pet_id=\d{7,} {"pet_id":\d{7,},"pet_ids":\[\d{7,}\],"reason_id":1}$/,
  );
});

Deno.test("a creation that may be a look-up by name gets a name that is not in use", async () => {
  const example = { name: "Rex", email: "rex@pets.example", colour: "red" };
  const paths = { "/pets": { post: giving(pet, taking({ example })) } };
  const { requests: [{ body }] } = await verified(paths, created({ id: 2 }, 200), { write });
  assert.match(body, /^{"name":"Rex\d{7,}","email":"rex\d{7,}@pets.example","colour":"red"}$/);
});
