import assert from "node:assert/strict";
import { integer, listOf, objectOf, specWith, string } from "../../tests/support/contract.ts";
import { itemsPathIn } from "./envelope.ts";
import { idPropertyOf, nounOf } from "./names.ts";
import { Resources } from "./resources.ts";

const giving = (schema) => ({ responses: { 200: { content: { "application/json": { schema } } } } });
const item = objectOf({ id: string, tags: listOf(string) });

Deno.test("operations get their roles in collections, nested ones too, and the rest get none", async () => {
  const spec = await specWith({
    "/pets/": { get: giving(objectOf({ data: listOf(item), total: integer })), post: {}, delete: {} },
    "/pets/{id}": { get: giving(item), put: {}, post: {}, delete: {} },
    "/pets/{id}:feed": { post: {} },
    "/pets/{petId}/toys": { post: {} },
    "/pets/{petId}/toys/{toy}": { patch: {} },
    "/pets/{petId}/adopt": { post: {} },
    "/settings": { get: giving(item), post: { operationId: "createSettings" } },
    "/keys": { get: giving(listOf(item)), post: { operationId: "rotateKeys" } },
    "/signups": { post: { responses: { 201: {} } } },
    "/logout": { post: { responses: { 201: {} } } },
  });
  const resources = new Resources(spec);
  const placed = spec.operations.flatMap((operation) => {
    const { role, collection } = resources.placementOf(operation);
    return role ? `${operation.name}: ${role} ${collection.key}` : [];
  });
  assert.deepEqual(placed, [
    "GET /pets/: list /pets",
    "POST /pets/: create /pets",
    "GET /pets/{id}: read /pets",
    "PUT /pets/{id}: replace /pets",
    "POST /pets/{id}: update /pets",
    "DELETE /pets/{id}: remove /pets",
    "POST /pets/{petId}/toys: create /pets/{}/toys",
    "PATCH /pets/{petId}/toys/{toy}: update /pets/{}/toys",
    "GET /keys: list /keys",
    "POST /signups: create /signups",
  ]);
  assert.equal(resources.referredBy("favourite_toy_id").key, "/pets/{}/toys");
  assert.equal(resources.referredBy("toy"), undefined);
});

Deno.test("a list's items are found in its envelope, and an item's own arrays are no list", () => {
  for (
    const [value, path] of [
      [[], []],
      [{ errors: [], data: [] }, ["data"]],
      [{ included: [], pets: [] }, ["pets"]],
      [{ _embedded: { pets: [] } }, ["_embedded", "pets"]],
      [{ animals: [], next_cursor: null }, ["animals"]],
      [{ id: 1, tags: [] }, undefined],
    ]
  ) assert.deepEqual(itemsPathIn(value, "pet"), path);
});

Deno.test("a path parameter finds the property that it stands for, or none", () => {
  assert.equal(idPropertyOf(["id", "username"], "user", "username"), "username");
  assert.equal(idPropertyOf(["account_token", "token"], "card", "card_token"), "token");
  assert.equal(idPropertyOf(["owner_id", "petId"], "pet", "id"), "petId");
  assert.equal(idPropertyOf(["id"], "model", "model"), undefined);
  assert.equal(idPropertyOf(["id"], "post", "slug"), undefined);
});

Deno.test("a collection's name gives its noun", () => {
  const names = ["line_items", "entries", "addresses", "batches", "statuses", "status", "people", "responses"];
  assert.deepEqual(names.map(nounOf), [
    "lineitem",
    "entry",
    "address",
    "batch",
    "status",
    "status",
    "person",
    "response",
  ]);
});
