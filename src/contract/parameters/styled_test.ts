import assert from "node:assert/strict";
import { checkerOf, integer, listOf, objectOf, queryCheckerOf, string } from "../../../tests/support/contract.ts";

const SHAPES = [[integer, 5], [listOf(integer), [3, 4]], [objectOf({ r: integer, g: string }), { r: 1, g: "a" }]];

async function inPath(parameter, text) {
  const parameters = [{ name: "c", in: "path", required: true, ...parameter }];
  const { faults, parameters: values } = await (await checkerOf({ "/x/{c}": { get: { parameters } } }))(`/x/${text}`);
  return faults.length > 0 ? faults : values.path.c;
}

Deno.test("path parameters are read in every style", async () => {
  for (
    const [style, explode, ...texts] of [
      ["simple", false, "5", "3,4", "r,1,g,a"],
      ["simple", true, "5", "3,4", "r=1,g=a"],
      ["label", false, ".5", ".3,4", ".r,1,g,a"],
      ["label", true, ".5", ".3.4", ".r=1.g=a"],
      ["matrix", false, ";c=5", ";c=3,4", ";c=r,1,g,a"],
      ["matrix", true, ";c=5", ";c=3;c=4", ";r=1;g=a"],
    ]
  ) {
    for (const [index, [schema, value]] of SHAPES.entries()) {
      assert.deepEqual(await inPath({ style, explode, schema }, texts[index]), value, `${style} ${texts[index]}`);
    }
  }
});

Deno.test("variables that share a segment are split where their schemas allow", async () => {
  for (
    const [template, second, text, expected] of [
      ["{a}{b}", { schema: { enum: [".json"] } }, "abc.json", { a: "abc", b: ".json" }],
      ["{a}{b}", { schema: string, style: "label" }, "abc.json", { a: "abc", b: "json" }],
      ["{a}{b}", { schema: integer, style: "matrix" }, "abc;b=12", { a: "abc", b: 12 }],
      ["{a}.{b}", { schema: { enum: ["tar.gz"] } }, "v1.2.tar.gz", { a: "v1.2", b: "tar.gz" }],
      ["{a}.{b}", { schema: string }, "v1.tar.gz", { a: "v1.tar", b: "gz" }],
      ["{a}.{b}", { schema: { enum: ["zip"] } }, "v1.tar.gz", ["E3016 path.b"]],
    ]
  ) {
    const parameters = [{ name: "a", schema: string }, { name: "b", ...second }]
      .map((parameter) => ({ in: "path", required: true, ...parameter }));
    const checked = await (await checkerOf({ [`/x/${template}`]: { get: { parameters } } }))(`/x/${text}`);
    assert.deepEqual(checked.faults.length > 0 ? checked.faults : checked.parameters.path, expected, text);
  }
});

Deno.test("an encoded comma splits a list only when no plain one does", async () => {
  assert.deepEqual(await inPath({ schema: listOf(string) }, "a%2Cb,c"), ["a,b", "c"]);
  assert.deepEqual(await inPath({ schema: listOf(integer) }, "1%2C2"), [1, 2]);
  assert.equal(await inPath({ schema: string }, "a,b"), "a,b");
});

Deno.test("a wrong type, a missing prefix and a broken escape are each one fault", async () => {
  assert.deepEqual(await inPath({ schema: integer }, "0x10"), ["E3001 path.c"]);
  assert.deepEqual(await inPath({ schema: listOf(integer) }, "1,x"), ["E3010 path.c.1"]);
  assert.deepEqual(await inPath({ schema: integer, style: "label" }, "5"), ["E3001 path.c"]);
  assert.deepEqual(await inPath({ schema: integer, style: "matrix" }, ";d=5"), ["E3001 path.c"]);
  assert.deepEqual(await inPath({ schema: integer }, "%E0%A4%A"), ["E3024 path.c", "E3001 path.c"]);
});

Deno.test("headers match in any case, are trimmed and are not percent-decoded", async () => {
  const check = await queryCheckerOf([
    { name: "X-Ids", in: "header", required: true, schema: listOf(integer) },
    { name: "X-Note", in: "header", schema: string },
    { name: "Authorization", in: "header", required: true, schema: string },
    { name: "no such name", in: "header", required: true, schema: string },
  ]);
  const { parameters, faults } = await check("", { headers: { "x-ids": "1, 2", "x-note": "5%25" } });
  assert.deepEqual([parameters.header, faults], [{ "X-Ids": [1, 2], "X-Note": "5%25" }, []]);
  assert.deepEqual((await check("")).faults, ["E3004 header.X-Ids"]);
});

Deno.test("what an HTTP client sends unasked does not break an optional header", async () => {
  const headers = (required) => [
    { name: "Accept-Language", in: "header", required, schema: { enum: ["de", "fr"] } },
    { name: "Accept-Encoding", in: "header", schema: { enum: ["base64", "gzip"] } },
  ];
  const [optional, required] = [await queryCheckerOf(headers(false)), await queryCheckerOf(headers(true))];
  const unasked = { headers: { "accept-language": "*", "accept-encoding": "gzip, deflate,br" } };
  const { parameters, faults } = await optional("", unasked);
  assert.deepEqual([parameters.header, faults], [{}, []]);
  assert.deepEqual((await required("", unasked)).faults, ["E3016 header.Accept-Language"]);
  const chosen = await optional("", { headers: { "accept-language": "xx", "accept-encoding": "gzip" } });
  assert.deepEqual([chosen.parameters.header["Accept-Encoding"], chosen.faults], ["gzip", [
    "E3016 header.Accept-Language",
  ]]);
});

Deno.test("an `Accept` with no usable entry is reported", async () => {
  const check = await queryCheckerOf([]);
  assert.deepEqual((await check("", { headers: { accept: ";;;" } })).faults, ["E3022 header.accept"]);
  assert.deepEqual((await check("", { headers: { accept: "text/html, *; q=.2" } })).faults, []);
});

Deno.test("Swagger 2.0's collection formats are read", async () => {
  for (const [collectionFormat, text] of [["csv", "1,2"], ["ssv", "1%202"], ["tsv", "1%092"], ["pipes", "1|2"]]) {
    const list = { type: "array", items: integer, collectionFormat, required: true };
    const parameters = [{ name: "p", in: "path", ...list }, { name: "q", in: "query", ...list }];
    const check = await checkerOf({ "/x/{p}": { get: { parameters } } }, { swagger: "2.0" });
    const { path, query } = (await check(`/x/${text}?q=${text}`)).parameters;
    assert.deepEqual([path.p, query.q], [[1, 2], [1, 2]], collectionFormat);
  }
});
