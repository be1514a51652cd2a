import assert from "node:assert/strict";
import { collectionAt, inPath, json, object, ref, statefulApp } from "../../../tests/support/state.ts";

const text = { type: "string" };
const NOTE = object({
  id: text,
  topic: text,
  tag: text,
  due: { type: ["string", "null"] },
  count: { type: "integer" },
  marks: { type: "array", items: text },
  secret: { type: "string", writeOnly: true },
  created_at: { type: "string", format: "date-time", readOnly: true },
}, ["topic"]);
const notes = (options) => statefulApp(collectionAt("/notes", NOTE), options);
const MERGE = { "content-type": "application/merge-patch+json" };
const PATCH = { "content-type": "application/json-patch+json" };

Deno.test("a created item gets an id and readOnly fields, loses writeOnly ones, and nothing is made up", async () => {
  const { call, get, app } = await notes();
  const sent = { topic: "tea", secret: "hush", created_at: "2001-01-01T00:00:00Z", marks: ["a"], count: 7 };
  const { status, body, headers } = await call("POST /notes", sent);
  assert.equal(status, 201);
  assert.deepEqual(body, { id: body.id, topic: "tea", marks: ["a"], count: 7, created_at: body.created_at });
  assert.notEqual(body.created_at, sent.created_at);
  assert.deepEqual(await get(headers.get("location")), body);
  assert.deepEqual(await get("/notes"), [body]);
  assert.doesNotMatch(JSON.stringify(app.snapshot()), /hush/);
});

Deno.test("a duplicate id, a rejected request and a steered one change nothing", async () => {
  const create = { responses: { 201: json(NOTE), 500: {} } };
  const { call, get } = await statefulApp(collectionAt("/notes", NOTE, { create }));
  await call("POST /notes", { id: "a", topic: "tea" });
  assert.equal((await call("POST /notes", { id: "a", topic: "jam" })).status, 409);
  assert.equal((await call("POST /notes", { id: "b", topic: 4 })).status, 400);
  assert.equal((await call("POST /notes?__code=500", { id: "b", topic: "jam" })).status, 500);
  assert.deepEqual((await get("/notes")).map(({ topic }) => topic), ["tea"]);
});

Deno.test("an upload that breaks off stores nothing", async () => {
  const { app, get } = await notes();
  const body = new ReadableStream({ pull: (controller) => controller.error(new Error("gone")) });
  const headers = { "content-type": "application/json" };
  const response = await app.fetch(new Request("http://localhost/notes", { method: "POST", headers, body }));
  assert.deepEqual([response.status, response.headers.get("x-steady-error-1-code")], [400, "E3027"]);
  assert.deepEqual(await get("/notes"), []);
});

Deno.test("a value that the item cannot hold is reported, and once", async () => {
  const short = { type: "string", maxLength: 3 };
  const item = object({ id: text, code: short, place: object({ zip: short }), owner: object({ id: text }) });
  const { call, app } = await statefulApp(collectionAt("/things", item));
  const latest = () => app.requests().at(-1).diagnostics;

  await call("POST /things", { id: "a", code: "long" });
  assert.deepEqual(latest().map(({ code }) => code), ["E4003"]);
  assert.match(latest()[0].notes.at(-1), /not stored/);

  await call("PATCH /things/a", { code: "ok", place: { zip: "123" }, owner: "o1", extra: 1 });
  assert.deepEqual(latest(), []);
  const { body } = await call("PATCH /things/a", { code: "long", place: { zip: "12345" } });
  assert.deepEqual([body.code, body.place.zip], ["ok", "123"]);
  assert.deepEqual(latest().map(({ code, path }) => [code, path]), [["E8006", "body.code"], [
    "E8006",
    "body.place.zip",
  ]]);
});

Deno.test("PUT replaces what a client may set, and PATCH merges", async () => {
  const { call } = await notes();
  const { body: { created_at } } = await call("POST /notes", { id: "a", topic: "tea", tag: "t", count: 1, due: "x" });
  const merged = await call("PATCH /notes/a", { id: "b", tag: null, due: null, topic: null, count: 2 }, MERGE);
  assert.deepEqual(merged.body, { id: "a", topic: "tea", count: 2, created_at });
  assert.equal((await call("PATCH /notes/a", { due: null })).body.due, null);
  assert.deepEqual((await call("PUT /notes/a", { topic: "jam" })).body, { id: "a", topic: "jam", created_at });
  assert.equal((await call("PUT /notes/b", { topic: "jam" })).status, 404);
});

Deno.test("a JSON Patch applies whole or not at all", async () => {
  const { call, get } = await notes({ limits: { bodyBytes: 10_000 } });
  await call("POST /notes", { id: "a", topic: "tea", marks: ["x"] });
  const { body } = await call("PATCH /notes/a", [
    { op: "test", path: "/topic", value: "tea" },
    { op: "add", path: "/marks/0", value: "w" },
    { op: "copy", from: "/topic", path: "/marks/-" },
    { op: "move", from: "/marks/1", path: "/tag" },
    { op: "replace", path: "/topic", value: "jam" },
    { op: "add", path: "/secret", value: "hush" },
  ], PATCH);
  assert.deepEqual([body.topic, body.tag, body.marks, body.secret], ["jam", "x", ["w", "tea"], undefined]);
  const doubling = Array.from({ length: 60 }, () => ({ op: "copy", from: "/marks", path: "/marks/-" }));
  for (
    const [status, ...operations] of [
      [409, { op: "test", path: "/topic", value: "tea" }],
      [409, { op: "remove", path: "/marks/9" }],
      [400, { op: "remove", path: "topic" }],
      [422, { op: "replace", path: "/topic", value: 5 }],
      [400, ...doubling],
    ]
  ) {
    const patch = [{ op: "remove", path: "/tag" }, ...operations];
    assert.equal((await call("PATCH /notes/a", patch, PATCH)).status, status);
  }
  assert.deepEqual(await get("/notes/a"), body);
});

Deno.test("a form creates, a POST to the item updates, and each answer has its own shape", async () => {
  const form = json(object({ name: text, age: text, pin: text }), "application/x-www-form-urlencoded");
  const pet = object({ id: text, object: { const: "pet" }, name: text, age: { type: "integer" } }, ["id", "object"]);
  const gone = object({ id: text, object: { const: "pet.deleted" }, deleted: { type: "boolean" } }, ["object"]);
  const { call } = await statefulApp({
    "/pets": { post: { requestBody: form, responses: { 200: json(pet) } } },
    "/pets/{pet}": {
      parameters: [inPath("pet")],
      post: { requestBody: form, responses: { 200: json(pet) } },
      delete: { responses: { 200: json(gone), 404: json(object({ code: { type: "integer" } }, ["code"])) } },
    },
  });
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  const { body: { id } } = await call("POST /pets", "name=Rex&age=3&pin=1", headers);
  assert.deepEqual((await call(`POST /pets/${id}`, "age=4", headers)).body, { id, object: "pet", name: "Rex", age: 4 });
  assert.deepEqual((await call(`DELETE /pets/${id}`)).body, { id, object: "pet.deleted", deleted: true });
  assert.deepEqual((await call(`DELETE /pets/${id}`)).body, { code: 404 });
});

Deno.test("ids fit both their own schema and the path's, and are not given out twice", async () => {
  for (
    const [own, path, pattern] of [
      [{ type: "integer", minimum: 100 }, text, /^10\d$/],
      [text, { type: "integer" }, /^\d$/],
      [text, { type: "string", format: "uuid" }, /^[\da-f-]{36}$/],
      [{ type: "string", pattern: "^n-[a-z]{4}$" }, text, /^n-[a-z]{4}$/],
    ]
  ) {
    const item = object({ id: { ...own, readOnly: true } }, ["id"]);
    const { call } = await statefulApp(collectionAt("/notes", item, { id: inPath("id", path) }));
    const ids = new Set();
    for (let count = 0; count < 5; count++) {
      const { body: { id } } = await call("POST /notes", {});
      assert.match(String(id), pattern);
      assert.equal((await call(`DELETE /notes/${id}`)).status, 204);
      ids.add(id);
    }
    assert.equal(ids.size, 5);
  }
});

Deno.test("an item in a wrapper, and one of a union, come back as sent", async () => {
  const kinds = ["cat", "dog"].map((kind) => object({ id: text, kind: { const: kind }, [kind]: text }, ["id", "kind"]));
  const { call, get } = await statefulApp({
    "/pets": { post: { requestBody: json(object({ pet: ref("New") })), responses: { 201: json(ref("Wrapped")) } } },
    "/pets/{id}": { get: { parameters: [inPath("id")], responses: { 200: json(ref("Wrapped")) } } },
  }, { schemas: { New: object({ kind: text, dog: text }), Wrapped: object({ data: { oneOf: kinds } }, ["data"]) } });
  const { body: { data: { id } } } = await call("POST /pets", { pet: { kind: "dog", dog: "Rex" } });
  assert.deepEqual(await get(`/pets/${id}`), { data: { id, kind: "dog", dog: "Rex" } });
});

const BLOG = {
  ...collectionAt("/tags", object({ id: text, name: text }, ["id", "name"])),
  ...collectionAt("/users", object({ id: { type: "integer" } }), { id: inPath("userId", { type: "integer" }) }),
  ...collectionAt("/users/{userId}/posts", object({ id: text, user_id: { type: "integer" }, tag_id: text }), {
    scope: [inPath("userId", { type: "integer" })],
  }),
  "/weather/{city}": { get: { parameters: [inPath("city")], responses: { 200: json({ const: "sun" }) } } },
};

Deno.test("a nested collection belongs to its parent and goes with it", async () => {
  const { call, get } = await statefulApp(BLOG);
  assert.equal((await call("POST /users/1/posts", {})).status, 404);
  for (const id of [1, 2]) await call("POST /users", { id });
  assert.deepEqual((await call("POST /users/1/posts", { id: "p" })).body, { id: "p", user_id: 1 });
  assert.deepEqual(await get("/users/2/posts"), []);
  await call("DELETE /users/1");
  await call("POST /users", { id: 1 });
  assert.deepEqual(await get("/users/1/posts"), []);
  assert.equal(await get("/weather/oslo"), "sun");
});

Deno.test("populated items refer to each other, in every namespace and after a reset", async () => {
  const { call, get, app } = await statefulApp(BLOG, { populate: 3 });
  const posts = await get("/users/2/posts");
  assert.equal(new Set(posts.map(({ id }) => id)).size, 3);
  for (const post of posts) {
    assert.equal(post.user_id, 2);
    assert.equal((await get(`/tags/${post.tag_id}`)).id, post.tag_id);
  }
  await call("DELETE /users/2");
  await call("POST /users", { id: 2 });
  app.restore(app.snapshot());
  assert.deepEqual(await get("/users/2/posts"), []);
  assert.equal((await get("/users/3/posts")).length, 3);
  assert.deepEqual(await get("/users/2/posts", { "x-steady-namespace": "other" }), posts);
  app.reset();
  assert.deepEqual(await get("/users/2/posts"), posts);
});

Deno.test("past a limit a write is refused by its name, and a reset makes room", async () => {
  const limits = [["stateItems", 4, /`state-items`/], ["stateBytes", 250, /`state-bytes`/], [
    "namespaces",
    2,
    /`namespaces`/,
  ]];
  for (const [limit, maximum, named] of limits) {
    const { call, get, app } = await notes({ limits: { [limit]: maximum } });
    const post = (name) => call("POST /notes", { topic: "tea" }, { "x-steady-namespace": name });
    assert.deepEqual([(await post("a")).status, (await post("b")).status], [201, 201], limit);
    const { status, body } = await post("c");
    assert.equal(status, 400);
    assert.match(body.steady.errors[0].message, named);
    assert.deepEqual(await get("/notes", { "x-steady-namespace": "c" }), []);
    app.reset("a");
    assert.equal((await post("c")).status, 201);
  }
});

Deno.test("the spec's example fills in what only the server sets", async () => {
  const account = { ...object({ id: text, rate: text, memo: text }), example: { id: "x", rate: "0.05", memo: "Rent" } };
  const create = { requestBody: json(object({ memo: text })) };
  const { call } = await statefulApp(collectionAt("/accounts", account, { create }));
  const { id, ...rest } = (await call("POST /accounts", {})).body;
  assert.notEqual(id, "x");
  assert.deepEqual(rest, { rate: "0.05" });
});
