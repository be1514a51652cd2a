import assert from "node:assert/strict";
import { answerFor, textFor } from "../../tests/support/mock.ts";

Deno.test("a media type's example goes out as written, before anything in the schema", async () => {
  for (
    const [media, text] of [
      ["{example: {a: 1}, examples: {x: {value: 2}}, schema: {type: string}}", '{"a":1}'],
      ["{examples: {z: {summary: empty}, y: {value: 2}, a: {value: 3}}}", "2"],
      ["{example: null, schema: {type: object}}", "null"],
      ["{example: 9007199254740993}", "9007199254740993"],
      [`{example: '{"a": 1}'}`, '"{\\"a\\": 1}"'],
      [`{example: '{"a": 1}', schema: {type: object}}`, '{"a":1}'],
      ["{schema: {type: integer, example: 4}}", "4"],
      ["{}", "{}"],
    ]
  ) assert.equal(await textFor(`{application/json: ${media}}`), text);
});

Deno.test("an external or serialized example is sent byte for byte", async () => {
  const files = { "a.bin": Uint8Array.of(0, 0xff, 0xfe) };
  const external = await answerFor("{image/png: {examples: {a: {externalValue: a.bin}}}}", {}, { files });
  assert.deepEqual(new Uint8Array(await external.arrayBuffer()), files["a.bin"]);
  const content = "{application/json: {examples: {a: {dataValue: [1], serializedValue: '[ 1 ]'}}}}";
  assert.equal(await textFor(content, {}, { version: "3.2.0" }), "[ 1 ]");
});

Deno.test("a value is written in the syntax of its media type", async () => {
  for (
    const [type, example, text] of [
      ["text/plain", "hello", "hello"],
      ["text/plain", "{a: 1}", '{"a":1}'],
      ["application/xml", "'<a/>'", "<a/>"],
      ["application/xml", "{a: 1}", '<?xml version="1.0" encoding="UTF-8"?>\n<response><a>1</a></response>'],
      ["text/csv", `[{a: 1, b: 'x,"y"'}, {c: [2], a: null}]`, 'a,b,c\r\n1,"x,""y""",\r\n,,[2]\r\n'],
      ["text/tab-separated-values", "[[1, 2], [3, 4]]", "1\t2\r\n3\t4\r\n"],
      ["application/yaml", "{a: [{b: 'no', c: {}}, [1]], d e: x}", 'a:\n  - b: "no"\n    c: {}\n  - - 1\nd e: x\n'],
      ["application/x-www-form-urlencoded", "{a: [1, 2], b: x y}", "a=1&a=2&b=x%20y"],
    ]
  ) assert.equal(await textFor(`{${type}: {example: ${example}}}`), text);
});

Deno.test("text beyond ASCII says that it is UTF-8", async () => {
  for (const declared of ["text/plain", "text/plain; charset=latin1"]) {
    const response = await answerFor(`{"${declared}": {example: é}}`);
    assert.equal(response.headers.get("content-type"), "text/plain; charset=utf-8");
  }
});

Deno.test("a multipart answer has a part for each value, and real files", async () => {
  const response = await answerFor(`{multipart/form-data: {
    encoding: {photo: {contentType: "image/png, image/gif"}},
    schema: {type: object, properties: {
      tags: {const: [a, --steadfast-boundary]}, meta: {const: {a: 1}}, photo: {type: string, format: binary}}}}}`);
  const form = await response.formData();
  assert.deepEqual([form.getAll("tags"), form.get("meta")], [["a", "--steadfast-boundary"], '{"a":1}']);
  assert.deepEqual([form.get("photo").type, form.get("photo").name], ["image/png", "photo.png"]);
  assert.equal(await form.get("photo").slice(1, 4).text(), "PNG");
});

Deno.test("a part is a file however its schema says so, and a styled one is written in its style", async () => {
  const response = await answerFor(`{multipart/form-data: {
    encoding: {ids: {style: form, explode: false}, scans: {explode: true}},
    schema: {type: object, properties: {
      old: {type: file},
      typed: {type: string, contentMediaType: application/octet-stream},
      scans: {type: array, minItems: 1, items: {type: string, format: binary}},
      encoded: {type: string, contentMediaType: image/png, contentEncoding: base64},
      document: {type: string, contentMediaType: application/json},
      ids: {const: [1, 2]}}}}}`);
  const form = await response.formData();
  const files = [...new Set(form.keys())].filter((name) => form.get(name) instanceof File);
  assert.deepEqual([files, form.getAll("ids")], [["old", "typed", "scans"], ["1,2"]]);
});

Deno.test("a common type gets a sample file, unless its schema says what the text is", async () => {
  assert.match(await textFor("{application/pdf: {schema: {type: string, format: binary}}}"), /^%PDF-/);
  assert.match(await textFor("{application/x-zip-compressed: {}}"), /^PK/);
  assert.match(await textFor("{text/html: {schema: {type: string}}}"), /^<!DOCTYPE html>/);
  assert.equal(await textFor("{text/html: {schema: {type: string, example: <p>}}}"), "<p>");
  assert.equal(await textFor("{text/csv: {schema: {type: array, items: {const: {a: 1}}}}}"), "a\r\n1\r\n");
});

Deno.test("other binary content is some letters, or nothing without a schema", async () => {
  assert.match(await textFor("{application/octet-stream: {schema: {type: string, format: binary}}}"), /^[^"]+$/);
  assert.equal(await textFor("{application/octet-stream: {}}"), "");
});
