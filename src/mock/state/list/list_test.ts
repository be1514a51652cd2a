import assert from "node:assert/strict";
import { collectionAt, json, object, query, statefulApp } from "../../../../tests/support/state.ts";

const [text, count, flag] = [{ type: "string" }, { type: "integer" }, { type: "boolean" }];
const maybe = { type: ["string", "null"] };
const ITEM = object({ id: text, rank: count, color: text, tags: { type: "array", items: text }, created_at: text });
const ITEMS = { type: "array", items: ITEM };
const ALL = [..."abcde"];

/** Five items, `a` to `e`, under a list with these parameters and this response. */
function listOf(parameters, response = json(ITEMS)) {
  const item = (id, at) => (
    { id, rank: (at * 2) % 5, color: at % 2 ? "red" : "blue", tags: [id], created_at: `2024-01-0${at + 1}T00:00:00Z` }
  );
  const snapshot = { version: 1, collections: { "/things": ALL.map((id, at) => ({ id, item: item(id, at) })) } };
  return statefulApp(collectionAt("/things", ITEM, { list: { parameters, responses: { 200: response } } }), {
    snapshot,
  });
}
const ids = (items) => items.map(({ id }) => id).join("");

const STYLES = {
  "an id as the cursor": [
    [query("after", text)],
    json(object({ data: ITEMS, has_more: flag, last_id: text }, ["last_id"])),
    ({ body }) => [body.data, body.has_more && `/things?limit=2&after=${body.last_id}`],
  ],
  "a cursor in a nested part": [
    [query("cursor", text)],
    json(object({ things: ITEMS, meta: object({ next_cursor: maybe }) })),
    ({ body }) => [body.things, body.meta.next_cursor && `/things?limit=2&cursor=${body.meta.next_cursor}`],
  ],
  "a URL and an offset": [
    [query("offset", count)],
    json(object({ count, next: maybe, previous: maybe, results: ITEMS })),
    ({ body }) => [body.results, body.count === 5 && body.next],
  ],
  "page numbers": [
    [query("page", count)],
    json(object({ items: ITEMS, page: count, total_pages: count })),
    ({ body }) => [body.items, body.page < body.total_pages && `/things?limit=2&page=${body.page + 1}`],
  ],
  "link objects": [
    [query("page", object({ number: count }), { style: "deepObject" })],
    json(object({ _embedded: object({ things: ITEMS }), _links: object({ next: object({ href: text }) }) })),
    ({ body }) => [body._embedded.things, body._links.next?.href],
  ],
  "a Link header": [
    [query("page", count)],
    json(ITEMS),
    ({ body, headers }) => [body, /<([^>]*)>; rel="next"/.exec(headers.get("link"))?.[1]],
  ],
  "a cursor in a header": [
    [query("after_cursor", text)],
    { ...json(ITEMS), headers: { "X-After-Cursor": { schema: text } } },
    ({ body, headers }) => [body, headers.get("x-after-cursor")?.replace(/^/, "/things?limit=2&after_cursor=")],
  ],
};

for (const [style, [parameters, response, read]] of Object.entries(STYLES)) {
  Deno.test(`a client can page to the end by ${style}`, async () => {
    const { call } = await listOf([query("limit", count), ...parameters], response);
    const pages = [];
    for (let next = "/things?limit=2", items; next && pages.length < 9; pages.push(ids(items))) {
      [items, next] = read(await call(`GET ${next}`));
    }
    assert.deepEqual(pages, ["ab", "cd", "e"]);
  });
}

Deno.test("a cursor works backward and at a deleted item, and an unknown one is refused", async () => {
  const parameters = [
    query("limit", { ...count, default: 2 }),
    query("starting_after", text),
    query("ending_before", text),
  ];
  const { call, get } = await listOf(parameters, json(object({ data: ITEMS, has_more: flag })));
  const page = async (search) => (({ data, has_more }) => [ids(data), has_more])(await get(`/things?${search}`));
  assert.deepEqual(await page("ending_before=e"), ["cd", true]);
  assert.deepEqual(await page("ending_before=c"), ["ab", false]);
  await call("DELETE /things/b");
  assert.deepEqual(await page("starting_after=b"), ["cd", true]);
  assert.equal((await call("GET /things?starting_after=z")).status, 400);
});

Deno.test("declared filters and orders are obeyed, and other parameters ask nothing", async () => {
  const time = { type: "string", format: "date-time" };
  const { get } = await listOf([
    ...["color", "tag", "q", "expand", "sort", "filter[color]"].map((name) => query(name, text)),
    ...["ids", "color.in"].map((name) => query(name, { type: "array", items: text })),
    ...["created_at.after", "since", "before"].map((name) => query(name, time)),
    query("min_rank", count),
    query("rank", object({ lt: count }), { style: "deepObject" }),
    query("order", { enum: ["asc", "desc"] }),
  ]);
  for (
    const [search, expected] of Object.entries({
      "color=red": "bd",
      "color=all": "abcde",
      "filter[color]=red&tag=d": "d",
      "ids=a&ids=e": "ae",
      "color.in=red&color.in=green": "bd",
      "q=BLU": "ace",
      "expand=x": "abcde",
      "created_at.after=2024-01-03T01:00:00%2B01:00": "de",
      "since=2024-01-02T00:00:00Z&before=2024-01-04T00:00:00Z": "bc",
      "min_rank=3": "ce",
      "rank[lt]=2": "ad",
      "order=desc": "edcba",
      "sort=-rank": "cebda",
      "sort=rank&order=asc": "adbec",
    })
  ) assert.equal(ids(await get(`/things?${search}`)), expected, search);
});

Deno.test("a list keeps within minItems and maxItems", async () => {
  const { get } = await listOf([query("color", text)], json({ ...ITEMS, minItems: 1, maxItems: 3 }));
  assert.equal(ids(await get("/things")), "abc");
  assert.equal((await get("/things?color=green")).length, 1);
});
