import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { bodyCheckerOf, checkerOf, integer, listOf, objectOf, string } from "../../../tests/support/contract.ts";

const pet = objectOf({ age: integer }, ["age"]);
const JSON_PET = { "application/json": { schema: pet } };
const as = (type, body, headers) => ({ body, headers: { "content-type": type, ...headers } });

Deno.test("an absent, untyped, mistyped or broken body is one fault each", async () => {
  const check = await bodyCheckerOf(JSON_PET);
  for (
    const [init, fault] of [
      [{}, "E3005 body"],
      [as("application/json", ""), "E3005 body"],
      [{ body: new Uint8Array([123, 125]) }, "E3005 body"],
      [as("text/plain", "{}"), "E3006 header.content-type"],
      [as("json", "{}"), "E3020 header.content-type"],
      [as("application/json", "{age: 1}"), "E3021 body"],
      [as("application/json", new Uint8Array([34, 0xe9, 34])), "E3021 body"],
      [as("application/json", '"é"', { "content-length": "3" }), "E3019 header.content-length"],
    ]
  ) assert.deepEqual((await check(init)).faults, [fault], fault);
});

Deno.test("an optional body may be absent, and an undeclared one is ignored", async () => {
  const check = await checkerOf({ "/x": { post: { requestBody: { content: JSON_PET } }, put: {} } });
  assert.deepEqual((await check("/x", { method: "POST", headers: { "content-type": "application/json" } })).faults, []);
  assert.deepEqual((await check("/x", { method: "PUT", body: "{" })).faults, []);
});

Deno.test("a body that a GET announces counts as present", async () => {
  const check = await checkerOf({ "/x": { get: { requestBody: { required: true, content: JSON_PET } } } });
  assert.deepEqual((await check("/x", { headers: { "content-length": "9" } })).faults, []);
  assert.deepEqual((await check("/x")).faults, ["E3005 body"]);
});

Deno.test("the most specific media type judges the body", async () => {
  const check = await bodyCheckerOf({
    "*/*": {},
    "application/*+json": { schema: listOf(integer) },
    "application/json; v=2": { schema: string },
    ...JSON_PET,
  });
  for (
    const [type, body] of [["Application/JSON; charset=UTF-8", '{"age":1}'], ["application/json;v=2", '"a"'], [
      "application/ld+json",
      "[1]",
    ], ["image/png", "x"]]
  ) {
    assert.deepEqual((await check(as(type, body))).faults, [], type);
  }
  assert.deepEqual((await check(as("application/ld+json", "{}"))).faults, ["E3008 body"]);
});

Deno.test("integers past 2^53 are compared digit for digit", async () => {
  const check = await bodyCheckerOf({ "application/json": { schema: { const: 9007199254740993n } } });
  assert.deepEqual((await check(as("application/json", "9007199254740993"))).faults, []);
  assert.deepEqual((await check(as("application/json", "9007199254740992"))).faults, ["E3017 body"]);
});

Deno.test("text is read in its character set, and bytes are left alone", async () => {
  const check = await bodyCheckerOf({
    "text/plain": { schema: { enum: ["é", 7] } },
    "text/csv": { schema: listOf(pet) },
    "application/json": { schema: { type: "string", format: "binary" } },
  });
  for (
    const init of [
      as("text/plain; charset=latin1", new Uint8Array([0xe9])),
      as("text/plain", "7"),
      as("text/csv", "a"),
      as("application/json", "{"),
    ]
  ) {
    assert.deepEqual((await check(init)).faults, []);
  }
  assert.deepEqual((await check(as("text/plain", "e"))).faults, ["E3016 body"]);
  assert.deepEqual((await check(as("text/plain; charset=martian", "e"))).faults, ["E4012 body"]);
});

Deno.test("each item of a JSON sequence is checked", async () => {
  const content = { "application/jsonl": { itemSchema: pet }, "application/json-seq": { schema: listOf(pet) } };
  const check = await bodyCheckerOf(content, { openapi: "3.2.0" });
  assert.deepEqual((await check(as("application/jsonl", '{"age":1}\r\n{"age":"x"}'))).faults, ["E3008 body.1.age"]);
  assert.deepEqual((await check(as("application/json-seq", '\x1e{"age":1}\n\x1e{}\n'))).faults, ["E3007 body.1"]);
});

Deno.test("a compressed body is inflated and checked", async () => {
  const check = await bodyCheckerOf(JSON_PET);
  const faults = async (coding, body) =>
    (await check(as("application/json", body, { "content-encoding": coding }))).faults;
  assert.deepEqual(await faults("gzip", gzipSync('{"age":"x"}')), ["E3008 body.age"]);
  assert.deepEqual(await faults("gzip", '{"age":1}'), ["E3021 body"]);
  assert.deepEqual(await faults("zstd", "x"), ["E4012 body"]);
});

Deno.test("a body that is too large, inflates too far, nests too deep or stalls is refused by naming the limit", async () => {
  const check = await bodyCheckerOf(JSON_PET, { limits: { bodyBytes: 500_000, bodyIdleMs: 200 } });
  const stalled = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array([123])) });
  for (
    const [init, status, limit] of [
      [as("application/json", " ".repeat(500_001)), 413, "body-bytes"],
      [as("application/json", gzipSync(new Uint8Array(50_000_000)), { "content-encoding": "gzip" }), 413, "body-bytes"],
      [as("application/json", "[".repeat(200_000) + "]".repeat(200_000)), 400, "nesting"],
      [as("application/json", stalled), 408, "body-idle-ms"],
    ]
  ) {
    const { refusal, diagnostics } = await check(init);
    assert.deepEqual([refusal, diagnostics.map(({ code }) => code)], [status, ["E3026"]]);
    assert.ok(diagnostics[0].message.includes(limit));
  }
});

Deno.test("an upload that is cancelled is not the SDK's fault", async () => {
  const cancelled = new ReadableStream({ pull: (controller) => controller.error(new Error("gone")) });
  const { diagnostics } = await (await bodyCheckerOf(JSON_PET))(as("application/json", cancelled));
  assert.deepEqual(diagnostics.map(({ code, category }) => [code, category]), [["E3027", "ambiguous"]]);
});

Deno.test("a form, a text and a file may be empty", async () => {
  const FORM = "application/x-www-form-urlencoded";
  const check = await bodyCheckerOf({ [FORM]: { schema: objectOf({}) }, "text/plain": {}, "image/*": {} });
  for (const type of [FORM, "text/plain", "image/png"]) assert.deepEqual((await check(as(type, ""))).faults, [], type);
  assert.deepEqual((await check(as("audio/wav", ""))).faults, ["E3005 body"]);
  assert.deepEqual((await (await bodyCheckerOf({ [FORM]: { schema: pet } }))(as(FORM, ""))).faults, ["E3007 body"]);
});
