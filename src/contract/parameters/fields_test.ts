import assert from "node:assert/strict";
import { checkerOf, integer, listOf, objectOf, queryCheckerOf, string } from "../../../tests/support/contract.ts";

const formats = (array, object) => ({ options: { query: { array, object } } });
const point = objectOf({ x: integer, tag: string }, ["x"]);

async function assertDecodes(parameter, table, settings) {
  const check = await queryCheckerOf([{ name: "v", ...parameter }], settings);
  for (const [query, value] of Object.entries(table)) {
    const { parameters, faults } = await check(query);
    assert.deepEqual({ value: parameters.query.v, faults }, { value, faults: [] }, query);
  }
}

async function assertFaults(parameter, table, settings) {
  const check = await queryCheckerOf([{ name: "v", ...parameter }], settings);
  for (const [query, faults] of Object.entries(table)) {
    assert.deepEqual((await check(query)).faults, [faults].flat(), query);
  }
}

Deno.test("text becomes the type that its schema asks for", async () => {
  await assertDecodes({ schema: { type: "number" } }, {
    "v=-1.5e2": -150,
    "v=07": 7,
    "v=9007199254740993": 9007199254740993n,
  });
  await assertDecodes({ schema: string }, { "v=007": "007", "v=true": "true", "v=a+b%2B": "a b+", "v": "" });
  await assertDecodes({ schema: { type: ["boolean", "null"] } }, { "v=false": false, "v=": null, "v=null": null });
  await assertDecodes({ schema: { enum: [1, "all"] } }, { "v=1": 1, "v=all": "all" });
  await assertDecodes({ schema: { anyOf: [{ type: "integer", minimum: 10 }, string] } }, { "v=12": 12, "v=5": "5" });
});

Deno.test("what only JavaScript takes for a number or a boolean is refused", async () => {
  const wrong = ["v=0x10", "v=Infinity", "v=", "v=1_0", "v=%201", "v=1.5", "v=1&v=2"];
  await assertFaults({ schema: integer }, Object.fromEntries(wrong.map((query) => [query, "E3003 query.v"])));
  await assertFaults({ schema: { type: "boolean" } }, { "v=1": "E3003 query.v", "v=True": "E3003 query.v" });
  await assertFaults({ schema: integer, allowEmptyValue: true }, { "v=": [] });
});

Deno.test("arrays are read in each style", async () => {
  const schema = listOf(integer);
  await assertDecodes({ schema }, { "v=1&v=2": [1, 2], "v=1": [1], "v=": [] });
  await assertDecodes({ schema, explode: false }, { "v=1,2": [1, 2], "v=1%2C2": [1, 2] });
  await assertDecodes({ schema, style: "spaceDelimited" }, { "v=1%202": [1, 2], "v=1+2": [1, 2] });
  await assertDecodes({ schema, style: "pipeDelimited" }, { "v=1|2": [1, 2], "v=1%7C2": [1, 2] });
  await assertDecodes({ schema, style: "deepObject" }, { "v[]=1&v[]=2": [1, 2], "v[1]=2&v[0]=1": [1, 2] });
  await assertFaults({ schema }, { "v=1&v=x": "E3010 query.v.1", "v=1,2": "E3010 query.v.0" });
});

Deno.test("an encoded comma is data where that is the reading that fits", async () => {
  const parameter = { schema: listOf({ enum: ["a,b", "c"] }), explode: false };
  await assertDecodes(parameter, { "v=a%2Cb,c": ["a,b", "c"], "v=a%2Cb": ["a,b"] });
});

Deno.test("one value suits a union of a scalar and a list", async () => {
  await assertDecodes({ schema: { oneOf: [string, listOf(string)] } }, { "v=a": "a", "v=a&v=b": ["a", "b"] });
  await assertDecodes({ schema: { anyOf: [listOf(integer), { type: "null" }] } }, { "v=1": [1] });
});

Deno.test("objects are read in each style", async () => {
  const value = { x: 1, tag: "a" };
  await assertDecodes({ schema: point }, { "x=1&tag=a": value, "": undefined });
  await assertDecodes({ schema: point, explode: false }, { "v=x,1,tag,a": value });
  await assertDecodes({ schema: point, style: "pipeDelimited" }, { "v=x|1|tag|a": value });
  await assertDecodes({ schema: point, style: "deepObject" }, { "v[x]=1&v%5Btag%5D=a": value });
  await assertDecodes({ schema: { type: "object", additionalProperties: integer } }, { "a=1&b=2": { a: 1, b: 2 } });
  await assertFaults({ schema: point }, { "tag=a": "E3002 query.v", "x=a": "E3003 query.v.x" });
  await assertFaults({ schema: point, explode: false }, { "v=x,1,tag": "E3003 query.v" });
});

Deno.test("explicit formats override the style and nest", async () => {
  const schema = objectOf({ range: objectOf({ from: integer }), ids: listOf(integer), points: listOf(point) });
  const value = { range: { from: 1 }, ids: [2, 3], points: [{ x: 4, tag: "a" }, { x: 5 }] };
  await assertDecodes({ schema }, {
    "v[range][from]=1&v[ids][]=2&v[ids][]=3&v[points][][x]=4&v[points][][tag]=a&v[points][][x]=5": value,
    "v[range][from]=1&v[ids][0]=2&v[ids][1]=3&v[points][0][x]=4&v[points][0][tag]=a&v[points][1][x]=5": value,
  }, formats("brackets", "brackets"));
  await assertDecodes({ schema }, {
    "v.range.from=1&v.ids=2,3&v.points.0.x=4&v.points.0.tag=a&v.points.1.x=5": value,
  }, formats("comma", "dots"));
});

Deno.test("a known name in another notation is one fault, not also a missing parameter", async () => {
  await assertFaults({ schema: listOf(integer), required: true }, { "v[]=1&v[]=2": "E3014 query.v[]" });
  await assertFaults({ schema: point, style: "deepObject", required: true }, { "v.x=1": "E3014 query.v.x" });
  await assertFaults({ name: "v[]", schema: listOf(integer) }, { "v[]=1": [], "v=1": "E3014 query.v" });
  const check = await queryCheckerOf([{ name: "v", schema: listOf(integer) }]);
  assert.match((await check("v[]=1")).diagnostics[0].help, /--validator-query-array-format=brackets/);
});

Deno.test("names with dots and brackets that are declared whole are not taken apart", async () => {
  const check = await queryCheckerOf(
    [{ name: "at", schema: string }, { name: "at.in", schema: listOf(integer) }],
    formats("brackets", "auto"),
  );
  assert.deepEqual((await check("at=x&at.in[]=1")).parameters.query, { "at": "x", "at.in": [1] });
});

Deno.test("a misspelt name is one diagnostic with a suggestion", async () => {
  const check = await queryCheckerOf([{ name: "page_size", required: true, schema: integer }, { name: "after" }]);
  const summary = async (query) => (await check(query)).diagnostics.map(({ code, help }) => [code, help]);
  assert.deepEqual(await summary("pageSize=1"), [["E3002", "the request has `pageSize`; did you mean `page_size`?"]]);
  assert.deepEqual(await summary("page_size=1&aftr=a&aftr=b"), [["E3015", "did you mean `after`?"]]);
});

Deno.test("an API key and control parameters are not undeclared", async () => {
  const check = await checkerOf({ "/x": { get: { security: [{ key: [] }] } } }, {
    components: { securitySchemes: { key: { type: "apiKey", in: "query", name: "token" } } },
    options: { controlParameters: new Set(["__code"]) },
  });
  assert.deepEqual((await check("/x?token=a&__code=404&other=1")).faults, ["E3015 query.other"]);
});

Deno.test("a `content` parameter is parsed and checked", async () => {
  const parameter = { content: { "application/json": { schema: point } } };
  await assertDecodes(parameter, { 'v={"x":1}': { x: 1 } });
  await assertFaults(parameter, { "v=x": "E3003 query.v", 'v={"x":"a"}': "E3003 query.v.x" });
});

Deno.test("a whole query string is read as its media type", async () => {
  const as = (type) =>
    queryCheckerOf([{ name: "q", in: "querystring", required: true, content: { [type]: { schema: point } } }], {
      openapi: "3.2.0",
    });
  const [form, json] = [await as("application/x-www-form-urlencoded"), await as("application/json")];
  assert.deepEqual((await form("x=1&tag=a")).parameters.query, { q: { x: 1, tag: "a" } });
  assert.deepEqual((await json(encodeURIComponent('{"x":1}'))).parameters.query, { q: { x: 1 } });
  assert.deepEqual([(await form("x=a")).faults, (await json("")).faults], [["E3003 query.x"], ["E3002 query"]]);
});

Deno.test("cookies are read in the form and cookie styles, and foreign ones pass", async () => {
  const check = await queryCheckerOf([
    { name: "sid", in: "cookie", required: true, schema: integer },
    { name: "ids", in: "cookie", schema: listOf(integer) },
    { name: "note", in: "cookie", schema: string },
    { name: "raw", in: "cookie", style: "cookie", schema: string },
  ], { openapi: "3.2.0" });
  const send = (cookie) => check("", { headers: { cookie } });
  const { parameters, faults } = await send('x.y=1; sid="4"; ids=1&ids=2; note=a%20b&c; raw=a%20b');
  assert.deepEqual([parameters.cookie, faults], [{ sid: 4, ids: [1, 2], note: "a b&c", raw: "a%20b" }, []]);
  assert.deepEqual([(await send("a=b")).faults, (await send("sid=x")).faults], [["E3007 cookie.sid"], [
    "E3008 cookie.sid",
  ]]);
});

Deno.test("a huge index, `__proto__` and a broken escape do no harm", async () => {
  const schema = { type: "object", properties: { a: listOf(integer) } };
  await assertDecodes({ schema, style: "deepObject" }, {
    "v[a][999999999]=1": { a: [1] },
    "v[__proto__][admin]=1": JSON.parse('{"__proto__":{"admin":"1"}}'),
  });
  assert.equal({}.admin, undefined);
  await assertFaults({ schema: string }, { "v=100%": "E3024 query.v", "v=%FF": [] });
});

Deno.test("too many fields or too deep a name is refused by naming the limit", async () => {
  const check = await queryCheckerOf([{ name: "v", style: "deepObject", schema: { type: "object" } }], {
    limits: { fields: 3, nesting: 20 },
  });
  for (const [query, limit] of [["a&b&c&d", /`fields`/], [`v${"[a]".repeat(21)}=1`, /`nesting`/]]) {
    const { refusal, diagnostics } = await check(query);
    assert.equal(refusal, 400);
    assert.match(diagnostics[0].message, limit);
  }
});

Deno.test("a decimal may have a sign, padding or a bare point", async () => {
  await assertDecodes({ schema: { type: "number" } }, { "v=.5": 0.5, "v=-.5e1": -5, "v=5.": 5, "v=%2B007": 7 });
  await assertFaults({ schema: { type: "number" } }, { "v=.": "E3003 query.v", "v=-e1": "E3003 query.v" });
});

Deno.test("under `brackets` a required list is not found under its bare name", async () => {
  const [schema, settings] = [listOf(integer), formats("brackets", "brackets")];
  await assertFaults({ schema, required: true }, { "v=1&v=2": "E3002 query.v", "v[]=1": [] }, settings);
  await assertFaults({ schema }, { "v=1&v=2": [], "v[a]=1": "E3014 query.v[a]" }, settings);
});

Deno.test("a stray `%` is read as it is, and refuses nothing", async () => {
  const { parameters, diagnostics } = await (await queryCheckerOf([{ name: "v", schema: string }]))("v=50%");
  assert.deepEqual([parameters.query.v, diagnostics.map(({ category }) => category)], ["50%", ["ambiguous"]]);
});

Deno.test("of two cookies with one name the first counts", async () => {
  const check = await queryCheckerOf([{ name: "id", in: "cookie", schema: integer }]);
  const { parameters, faults } = await check("", { headers: { cookie: "id=1; id=2" } });
  assert.deepEqual([parameters.cookie, faults], [{ id: 1 }, []]);
});

Deno.test("a wrong item is named as an item of its parameter", async () => {
  const check = await queryCheckerOf([{ name: "ids", schema: listOf(integer) }]);
  assert.match(
    (await check("ids=1&ids=x")).diagnostics[0].message,
    /^item 1 of query parameter `ids` must be an integer/,
  );
});

Deno.test("the objects of a repeated parameter are JSON, as no style has a form for them", async () => {
  await assertDecodes({ schema: listOf(point) }, {
    'v={"x":1}': [{ x: 1 }],
    'v={"x":1}&v={"x":2}': [{ x: 1 }, { x: 2 }],
  });
  await assertFaults({ schema: listOf(point) }, { 'v={"x":"a"}': "E3003 query.v.0.x", "v=x": "E3010 query.v.0" });
});
