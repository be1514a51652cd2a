import assert from "node:assert/strict";
import { answerFor } from "../../tests/support/mock.ts";

const typeFor = async (content: string, accept?: string) =>
  (await answerFor(content, accept === undefined ? {} : { accept })).headers.get("content-type");

Deno.test("Accept chooses by weight, then closeness, then its own order", async () => {
  for (
    const [accept, type] of [
      [undefined, "text/csv"],
      ["*/*", "text/csv"],
      ["image/png", "text/csv"],
      ["Application/JSON; charset=utf-8", "application/json"],
      ["application/*", "application/json"],
      ["*/*, application/xml", "application/xml"],
      ["application/xml, application/json", "application/xml"],
      ["text/csv;q=0.1, application/json", "application/json"],
      ["text/csv;q=0", "application/json"],
      ["text/*;q=0, application/json;q=0, */*", "application/xml"],
      ["application/*;q=0, application/xml;q=0.1", "application/xml"],
      ["*/*;q=0", "text/csv"],
    ]
  ) assert.equal(await typeFor("{text/csv: {}, application/json: {}, application/xml: {}}", accept), type, accept);
});

Deno.test("parameters tell two entries of one type apart", async () => {
  const content = '{"application/json; v=1": {}, "application/json; v=2": {}}';
  assert.equal(await typeFor(content, "application/json;v=2"), "application/json; v=2");
});

Deno.test("a declared range goes out as a concrete type", async () => {
  for (
    const [content, accept, type] of [
      ['{"*/*": {schema: {type: object}}}', undefined, "application/json"],
      ['{"*/*": {schema: {type: object}}}', "text/html, */*;q=0.8", "application/json"],
      ['{"*/*": {schema: {type: object}}}', "application/xml", "application/xml"],
      ['{"*/*": {schema: {type: string}}}', undefined, "text/plain"],
      ['{"*/*": {schema: {type: string, format: binary}}}', undefined, "application/octet-stream"],
      ['{"application/*+json": {}}', undefined, "application/json"],
      ['{"image/*": {}}', "application/json", "image/png"],
      ['{"image/*": {}}', "image/gif", "image/gif"],
      ['{"font/*": {schema: {type: string, format: binary}}}', undefined, "font/octet-stream"],
      ["{json: {schema: {type: object}}}", undefined, "application/json"],
    ]
  ) assert.equal(await typeFor(content, accept), type, content);
});

Deno.test("the most specific key describes the type that is sent, wherever it stands", async () => {
  const json = "application/json: {example: {from: json}}";
  for (
    const [content, accept] of [
      [`{"*/*": {example: {from: range}}, ${json}}`, "application/json"],
      [`{"*/*": {example: {from: range}}, text/csv: {}, ${json}}`, "*/*"],
      [`{"application/*": {example: {from: range}}, ${json}}`, "application/*"],
      [`{token: {example: abc}, ${json}}`, "application/json"],
      [`{token: {example: abc}, ${json}}`, "*/*"],
    ]
  ) assert.deepEqual(await (await answerFor(content, { accept })).json(), { from: "json" }, content);
});
