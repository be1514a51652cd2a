import assert from "node:assert/strict";
import { generated, requiring } from "../../../../tests/support/generation.ts";
import { isNextPageName } from "./last_page.ts";

const data = { type: "array", items: { const: 1 } };
const string = { type: "string" };
const nullable = { type: ["string", "null"] };
const integer = { type: "integer" };
const flag = { type: "boolean", example: true };

Deno.test("a page has no more, and no next cursor", () => {
  assert.deepEqual(generated(requiring({ data, has_more: flag, next_page: nullable })), {
    data: [1],
    has_more: false,
    next_page: null,
  });
  assert.deepEqual(generated({ properties: { data, nextPageToken: string, "@odata.nextLink": string } }), {
    data: [1],
  });
  assert.deepEqual(generated(requiring({ data, NextToken: string })), { data: [1], NextToken: "" });
});

Deno.test("an envelope beside the list says the same, and counts the items", () => {
  const meta = requiring({ has_more: flag, next: nullable, page: integer, total_pages: integer, total: integer });
  assert.deepEqual(generated(requiring({ meta, data }), { arrayMin: 2 }).meta, {
    has_more: false,
    next: null,
    page: 1,
    total_pages: 1,
    total: 2,
  });
});

Deno.test("the first and last id of a page are those of its items", () => {
  const items = { type: "array", items: requiring({ id: string }) };
  const page = generated(requiring({ data: items, first_id: string, last_id: string }), { arrayMin: 3 });
  assert.deepEqual([page.first_id, page.last_id], [page.data[0].id, page.data[2].id]);
});

Deno.test("a schema's example of a page becomes the last page too", () => {
  const example = { data: [1], has_more: true, next_cursor: "abc" };
  assert.deepEqual(generated({ properties: { data, has_more: flag }, example }), { data: [1], has_more: false });
});

Deno.test("the schema has the last word, and other objects are left alone", () => {
  assert.equal(generated(requiring({ data, has_more: { const: true } })).has_more, true);
  assert.equal(generated(requiring({ next: { ...nullable, example: "b" } })).next, "b");
  assert.equal(generated(requiring({ id: string, data, pages: { ...integer, example: 320 } })).pages, 320);
  assert.equal(generated(requiring({ data, total: { ...integer, example: 950 } })).total, 950);
  assert.equal(
    generated(requiring({ next_page: { ...nullable, example: "b" } }), { direction: "request" }).next_page,
    "b",
  );
});

Deno.test("headers that point at a next page are known by name", () => {
  assert.deepEqual(["X-After-Cursor", "X-Next-Page", "X-Request-Id"].map(isNextPageName), [true, true, false]);
});
