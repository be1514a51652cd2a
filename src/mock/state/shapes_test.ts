import assert from "node:assert/strict";
import { collectionAt, inPath, json, object, query, statefulApp } from "../../../tests/support/state.ts";

const [text, integer] = [{ type: "string" }, { type: "integer" }];
const listOf = (items) => ({ type: "array", items });
const giving = (schema, rest) => ({ responses: { 200: json(schema) }, ...rest });
const taking = (schema) => giving(schema, { requestBody: json(schema) });
const PET = object({ id: integer, name: text, status: text }, ["name"]);
const names = (items) => items.map(({ name }) => name);

const PETSTORE = {
  "/pet": { post: { operationId: "addPet", ...taking(PET) }, put: taking(PET) },
  "/pet/createWithList": { post: { requestBody: json(listOf(PET)), responses: { 200: {} } } },
  "/pet/findByStatus": { get: giving(listOf(PET), { parameters: [query("status", listOf(text))] }) },
  "/pet/favourites": { get: giving(listOf(PET)) },
  "/pet/addToy": { post: taking(PET) },
  "/pets": { get: giving(listOf(PET)) },
  "/pet/{petId}": {
    parameters: [inPath("petId", integer)],
    get: giving(PET),
    post: giving(PET, { parameters: [query("name", text)] }),
    delete: { responses: { 400: {} } },
  },
};

Deno.test("a PUT to a collection's own path replaces the item that its body names", async () => {
  const { call, get } = await statefulApp(PETSTORE);
  await call("POST /pet", { name: "Rex", status: "sold" });
  await call("PUT /pet", { id: 1, name: "Tom" });
  assert.deepEqual(await get("/pet/1"), { id: 1, name: "Tom" });
  assert.equal((await call("PUT /pet", { id: 2, name: "Bob" })).status, 404);
  assert.equal((await call("PUT /pet", { name: "Bob" })).status, 400);
  assert.equal((await call("POST /pet/1?name=Kit")).body.name, "Kit");
});

Deno.test("finders, batches and the plural path reach a collection, and other paths under it do not", async () => {
  const { call, get } = await statefulApp(PETSTORE);
  await call("POST /pet/createWithList", [{ name: "Rex", status: "sold" }, { name: "Tom", status: "new" }]);
  await call("POST /pet/addToy", { name: "Ball" });
  assert.deepEqual(names(await get("/pet/findByStatus?status=new")), ["Tom"]);
  assert.deepEqual(names(await get("/pets")), ["Rex", "Tom"]);
  assert.ok(!names(await get("/pet/favourites")).includes("Rex"));
});

Deno.test("a write that declares only failures succeeds with 204, unless a failure is asked for", async () => {
  const { call, app } = await statefulApp(PETSTORE);
  await call("POST /pet", { name: "Rex" });
  const remove = async (query) =>
    (await app.fetch(new Request(`http://localhost/pet/1${query}`, { method: "DELETE" }))).status;
  assert.deepEqual([await remove("?__code=400"), await remove(""), await remove("")], [400, 204, 404]);
});

Deno.test("items that are made under a parent and read at the top are the same items", async () => {
  const comment = object({ id: { ...integer, readOnly: true }, post_id: integer, name: text });
  const { call, get } = await statefulApp({
    ...collectionAt("/posts", PET, { id: inPath("id", integer) }),
    "/posts/{id}/comments": {
      parameters: [inPath("id", integer)],
      get: giving(listOf(comment)),
      post: { requestBody: json(comment), responses: { 201: json(comment) } },
    },
    "/comments/{id}": { get: giving(comment), delete: { responses: { 204: {} } } },
  });
  assert.equal((await call("POST /posts/1/comments", { name: "early" })).status, 404);
  for (const name of ["a", "b"]) await call("POST /posts", { name });
  await call("POST /posts/1/comments", { name: "one" });
  const { headers } = await call("POST /posts/2/comments", { name: "two" });
  assert.equal(headers.get("location"), "http://localhost/comments/2");
  assert.deepEqual(await get("/comments/2"), { id: 2, post_id: 2, name: "two" });
  await call("DELETE /comments/2");
  assert.deepEqual([names(await get("/posts/1/comments")), await get("/posts/2/comments")], [["one"], []]);
});

Deno.test("an item is found by its `id` under any name that is not the client's to choose", async () => {
  for (const name of ["pk", "identifier", "idOrSlug", "key"]) {
    const { call, get } = await statefulApp(collectionAt("/pets", PET, { id: inPath(name) }));
    const { body } = await call("POST /pets", { name: "Rex" });
    assert.deepEqual(await get(`/pets/${body.id}`), { id: 1, name: "Rex" }, name);
  }
});

Deno.test("an id keeps the client's type where the schema leaves it open", async () => {
  const { call } = await statefulApp(collectionAt("/pets", {}));
  assert.deepEqual((await call("POST /pets", { id: 7 })).body, { id: 7 });
});

Deno.test("a receipt names the new item, whatever its shape", async () => {
  const receipts = [[integer, 1], [object({ petId: integer }), { petId: 1 }], [
    object({ code: { const: 0 }, payload: PET }),
    { code: 0, payload: { id: 1, name: "Rex" } },
  ]];
  for (const [schema, expected] of receipts) {
    const { call, get } = await statefulApp(collectionAt("/pets", PET, { create: giving(schema) }));
    assert.deepEqual((await call("POST /pets", { name: "Rex" })).body, expected);
    assert.deepEqual(await get("/pets/1"), { id: 1, name: "Rex" });
  }
});

Deno.test("`Location` ends as the spec's path does, and outlives a `Host` that is no host", async () => {
  const post = { responses: { 201: {} } };
  const { app } = await statefulApp({ "/pets/": { post }, "/pets/{id}/": { get: giving(PET) } });
  const request = new Request("http://localhost/pets/", { method: "POST" });
  const { headers } = await app.fetch(Object.defineProperty(request, "url", { value: "http://a b/pets/" }));
  assert.equal(headers.get("location"), "http://localhost/pets/1/");
});

Deno.test("filters and order reach into `attributes`, and take text operators and lists in a string", async () => {
  const article = object({ id: text, attributes: object({ title: text }) });
  const parameters = ["filter[title]", "title__icontains", "title_starts_with", "ids", "q", "sort"]
    .map((name) => query(name, text));
  const { call, get } = await statefulApp(collectionAt("/articles", article, { list: { parameters } }));
  for (const [id, title] of [["a", "Tea"], ["b", "Steam"], ["c", "Jam"]]) {
    await call("POST /articles", { id, attributes: { title } });
  }
  const expected = {
    "filter[title]=Jam": "c",
    "title__icontains=TEA": "ab",
    "title_starts_with=tea": "a",
    "ids=a,c": "ac",
    "q=am": "bc",
    "sort=title": "cba",
  };
  for (const [asked, ids] of Object.entries(expected)) {
    assert.equal((await get(`/articles?${asked}`)).map(({ id }) => id).join(""), ids, asked);
  }
});

Deno.test("integer ids count on past those that clients chose", async () => {
  const { call } = await statefulApp(collectionAt("/pets", PET, { id: inPath("id", integer) }));
  const ids = [];
  for (const id of [3, 4, undefined, undefined]) {
    ids.push((await call("POST /pets", { name: "Rex", ...id && { id } })).body.id);
  }
  assert.deepEqual(ids, [3, 4, 5, 6]);
});

Deno.test("a list gives a partial item its id, counts in `result_info`, and makes up no errors", async () => {
  const envelope = object({ errors: listOf(text), result: listOf(PET), result_info: object({ total_count: integer }) });
  const snapshot = { version: 1, collections: { "/pets": [{ id: 5, item: { name: "Rex" } }] } };
  const { get } = await statefulApp(collectionAt("/pets", PET, { list: giving(envelope) }), { snapshot });
  assert.deepEqual(await get("/pets"), {
    errors: [],
    result: [{ id: 5, name: "Rex" }],
    result_info: { total_count: 1 },
  });
});

/** A collection in which each operation has its own schema for an item. */
const withForms = ({ read, created = read, listed = read, id = text }) => ({
  "/things": { get: giving(listOf(listed)), post: giving(created, { requestBody: json(object({ name: text })) }) },
  "/things/{id}": { parameters: [inPath("id", id)], get: giving(read) },
});

Deno.test("the id that any answer shows finds the item, whatever schema that answer has for it", async () => {
  const uuid = { type: "string", format: "uuid" };
  for (
    const forms of [
      { read: object({ id: text, name: text }), created: object({ id: integer }), listed: object({ id: integer }) },
      { read: object({ id: integer, name: text }), created: object({ id: text }), listed: object({ id: text }) },
      { read: object({ name: text }), created: object({ id: uuid }), listed: object({ id: uuid }) },
      { read: object({ id: text, name: text }), created: object({ thingId: uuid }) },
      { read: object({ id: integer, name: text }), listed: integer, id: integer },
    ]
  ) {
    const { call, get } = await statefulApp(withForms(forms));
    const { body } = await call("POST /things", { name: "fig" });
    const [listed] = await get("/things");
    for (const id of [body.id ?? body.thingId, listed.id ?? listed]) {
      assert.equal((await get(`/things/${id}`)).name, "fig", JSON.stringify(forms));
    }
  }
});

Deno.test("an `id` that no path could hold is just a field", async () => {
  const { call, get } = await statefulApp(withForms({ read: object({ id: listOf(integer), name: text }) }));
  assert.equal((await call("POST /things", { name: "fig" })).status, 200);
  assert.deepEqual(names(await get("/things")), ["fig"]);
});

Deno.test("items that are named by fixed words, and that nothing creates, are mocked as usual", async () => {
  const policy = object({ length: integer });
  const { call } = await statefulApp({
    "/policies": { get: giving(listOf(policy)) },
    "/policies/{type}": { parameters: [inPath("type", { enum: ["login", "share"] })], get: giving(policy) },
  });
  assert.equal((await call("GET /policies/share")).status, 200);
});

Deno.test("an array inside an item does not make the answer to a create a batch", async () => {
  const lines = listOf(object({ sku: text }));
  const wrapped = object({ data: object({ id: integer, name: text, items: lines }) });
  const { call, get } = await statefulApp(withForms({ read: wrapped, listed: object({ id: integer }), id: integer }));
  const { body } = await call("POST /things", { name: "fig" });
  assert.deepEqual([body.data.id, body.data.name, (await get("/things/1")).data.name], [1, "fig", "fig"]);

  const order = object({ receiptNumber: integer, name: text, items: lines });
  const shop = await statefulApp(collectionAt("/orders", order, { id: inPath("receiptNumber", integer) }));
  assert.deepEqual((await shop.call("POST /orders", { name: "fig" })).body, { receiptNumber: 1, name: "fig" });
});

Deno.test("a list may wrap each of its items", async () => {
  const { call, get } = await statefulApp(withForms({ read: object({ thing: object({ id: integer, name: text }) }) }));
  await call("POST /things", { name: "fig" });
  assert.deepEqual(await get("/things"), [{ thing: { id: 1, name: "fig" } }]);
});

Deno.test("`id` names an item that also has an `_id`", async () => {
  const { call, get } = await statefulApp(withForms({ read: object({ id: text, _id: text, name: text }) }));
  const { body } = await call("POST /things", { name: "fig" });
  assert.equal((await get(`/things/${body.id}`)).name, "fig");
});

Deno.test("an item is found by the name or number that its path parameter is described as", async () => {
  const ORG = object({ id: integer, name: text, username: text }, ["username"]);
  const ISSUE = object({ id: { ...integer, minimum: 500 }, number: integer, title: text }, ["id", "number"]);
  const org = { ...inPath("org", text), description: "name of the organization" };
  const { call, get } = await statefulApp({
    "/orgs": { post: taking(ORG) },
    "/orgs/{org}": { parameters: [org], get: giving(ORG) },
    "/issues": { post: giving(ISSUE, { requestBody: json(object({ title: text })) }) },
    "/issues/{index}": { parameters: [inPath("index", integer)], get: giving(ISSUE) },
  });
  await call("POST /orgs", { username: "acme", name: "Acme Inc." });
  await call("POST /issues", { title: "Leak" });
  assert.deepEqual(await get("/orgs/acme"), { id: 1, username: "acme", name: "Acme Inc." });
  assert.deepEqual(await get("/issues/1"), { id: 500, number: 1, title: "Leak" });
});
