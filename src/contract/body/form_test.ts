import assert from "node:assert/strict";
import { bodyCheckerOf, integer, listOf, objectOf, string } from "../../../tests/support/contract.ts";

const file = { type: "string", format: "binary", minLength: 500 };
const owner = objectOf({ id: integer }, ["id"]);
const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";
const BRACKETS = { options: { form: { array: "brackets", object: "brackets" } } };

async function formChecker(schema, encoding, settings) {
  const check = await bodyCheckerOf({ [FORM]: { schema, encoding }, [MULTIPART]: { schema, encoding } }, settings);
  return async (fields) => {
    const body = typeof fields === "string" ? new URLSearchParams(fields) : new FormData();
    if (typeof fields !== "string") { for (const field of fields) body.append(...field); }
    const checked = await check({ body });
    return checked.faults.length > 0 ? checked.faults : checked.body.value;
  };
}

const blob = (text, type) => new Blob([text], { type });

Deno.test("form fields are coerced, lists repeat and an object is JSON", async () => {
  const send = await formChecker(objectOf({ n: integer, tags: listOf(string), owner }));
  assert.deepEqual(await send('n=1&tags=a+b&owner={"id":2}&more=3'), {
    n: 1,
    tags: ["a b"],
    owner: { id: 2 },
    more: "3",
  });
  assert.deepEqual(await send("n=x"), ["E3008 body.n"]);
  assert.deepEqual(await send('owner={"id":"x"}'), ["E3008 body.owner.id"]);
});

Deno.test("a required object may also be spread over the form", async () => {
  assert.deepEqual(await (await formChecker(objectOf({ owner }, ["owner"])))("id=2"), { owner: { id: 2 } });
});

Deno.test("`encoding` sets a field's style", async () => {
  const encoding = { ids: { explode: false }, owner: { style: "deepObject" } };
  const send = await formChecker(objectOf({ ids: listOf(integer), owner }), encoding);
  assert.deepEqual(await send("ids=1,2&owner[id]=3"), { ids: [1, 2], owner: { id: 3 } });
  assert.deepEqual(await send("owner.id=3"), ["E3023 body.owner"]);
});

Deno.test("with no format set, brackets make an unknown field", async () => {
  const send = await formChecker(objectOf({ ids: listOf(integer) }));
  assert.deepEqual(await send("ids[]=x"), { "ids[]": "x" });
});

Deno.test("the brackets formats nest, also for additional properties", async () => {
  const schema = { ...objectOf({ ids: listOf(integer), owners: listOf(owner) }), additionalProperties: owner };
  const send = await formChecker(schema, undefined, BRACKETS);
  assert.deepEqual(await send("ids[]=1&owners[][id]=2&owners[][id]=3&boss[id]=4"), {
    ids: [1],
    owners: [{ id: 2 }, { id: 3 }],
    boss: { id: 4 },
  });
  assert.deepEqual(await send("ids=1&ids=2"), ["E3023 body.ids"]);
});

Deno.test("a file satisfies any schema that could describe one, whatever it holds", async () => {
  for (
    const schema of [file, { type: "string", format: "byte" }, { type: "object" }, {}, { anyOf: [file, listOf(file)] }]
  ) {
    const send = await formChecker(objectOf({ doc: schema }, ["doc"]));
    assert.deepEqual(await send([["doc", blob("\0{", "image/png"), "a.png"]]), { doc: "<file a.png>" });
  }
  const send = await formChecker(objectOf({ docs: listOf(file) }));
  assert.deepEqual(await send([["docs", blob("{", "application/json"), "a.json"]]), { docs: ["<file a.json>"] });
});

Deno.test("a part that is JSON is parsed, as a whole list or as one item", async () => {
  const send = await formChecker(objectOf({ owners: listOf(owner) }));
  const json = (text) => ["owners", blob(text, "application/json")];
  assert.deepEqual(await send([json('[{"id":1}]')]), { owners: [{ id: 1 }] });
  assert.deepEqual(await send([json('{"id":1}')]), { owners: [{ id: 1 }] });
  assert.deepEqual(await send([json('{"id":1}'), json("{}")]), ["E3007 body.owners.1"]);
  assert.deepEqual(await send([json("{")]), ["E3021 body"]);
});

Deno.test("a part is held to its encoding's media types and headers", async () => {
  const typed = await formChecker(objectOf({ doc: file }), { doc: { contentType: "image/*, application/pdf" } });
  assert.deepEqual(await typed([["doc", blob("x", "image/gif"), "a"]]), { doc: "<file a>" });
  assert.deepEqual(await typed([["doc", blob("x", "text/css"), "a"]]), ["E4011 body.doc"]);
  const headed = await formChecker(objectOf({ doc: file }), {
    doc: { headers: { "X-Sum": { required: true, schema: string } } },
  });
  assert.deepEqual(await headed([["doc", blob("x"), "a"]]), ["E3004 body.doc"]);
});

Deno.test("a text part may hold an object as JSON under any format", async () => {
  const send = await formChecker(objectOf({ owner }), undefined, BRACKETS);
  assert.deepEqual(await send([["owner", '{"id":1}']]), { owner: { id: 1 } });
  assert.deepEqual(await send([["owner", '{"id":"x"}']]), ["E3008 body.owner.id"]);
});

Deno.test("a miswritten field hides no fault of another", async () => {
  const send = await formChecker(objectOf({ n: integer, owner }), undefined, BRACKETS);
  assert.deepEqual(await send("owner.id=1&n=x"), ["E3023 body.owner", "E3008 body.n"]);
});

Deno.test("a field that the variants of a union type differently is read as the fitting one asks", async () => {
  const variant = (kind, id) => objectOf({ kind: { const: kind }, id }, ["kind", "id"]);
  const union = { oneOf: [variant("number", integer), variant("text", string), variant("list", listOf(string))] };
  const send = await formChecker(union);
  assert.deepEqual(await send("kind=number&id=07"), { kind: "number", id: 7 });
  assert.deepEqual(await send("kind=text&id=07"), { kind: "text", id: "07" });
  assert.deepEqual(await send("kind=list&id=07"), { kind: "list", id: ["07"] });
  assert.deepEqual(await send("kind=number&id=x"), ["E3008 body.id"]);
  const nested = await formChecker(objectOf({ ref: union }), undefined, BRACKETS);
  assert.deepEqual(await nested("ref[kind]=text&ref[id]=7"), { ref: { kind: "text", id: "7" } });
});

Deno.test("an object with a member of its own name may come whole or spread out", async () => {
  const send = await formChecker(objectOf({ media: objectOf({ type: string, media: string }, ["type"]) }, ["media"]));
  const media = { type: "photo", media: "a.png" };
  assert.deepEqual(await send([["media", JSON.stringify(media)]]), { media });
  assert.deepEqual(await send([["media", blob(JSON.stringify(media), "application/json")]]), { media });
  assert.deepEqual(await send("type=photo&media=a.png"), { media });
});

Deno.test("a part of JSON may be described as a string", async () => {
  const check = await bodyCheckerOf({ [MULTIPART]: { schema: objectOf({ options: string }) } });
  const head = 'Content-Disposition: form-data; name="options"\r\nContent-Type: application/json';
  const body = `--b\r\n${head}\r\n\r\n{"a":1}\r\n--b--\r\n`;
  const checked = await check({ body, headers: { "content-type": `${MULTIPART}; boundary=b` } });
  assert.deepEqual([checked.faults, checked.body.value], [[], { options: '{"a":1}' }]);
});
