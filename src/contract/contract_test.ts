import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkerOf, integer, listOf, objectOf, string } from "../../tests/support/contract.ts";
import { ARRAY_FORMATS, OBJECT_FORMATS } from "./options.ts";

const nested = objectOf({ a: listOf(integer), b: objectOf({ a: string }), f: { type: "string", format: "binary" } });
const schema = objectOf({ a: nested, b: listOf(nested), f: { anyOf: [integer, listOf(nested)] } }, ["a"]);
const TYPES = [
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data; boundary=b",
  "application/xml",
];
const PIECES = [
  ...'ab1f[].,;=&%|+ {}"<>/',
  "[]",
  "%2C",
  "%FF",
  "__proto__",
  "null",
  "\r\n",
  "--b\r\n",
  "--b--",
  "<a>",
  "</a>",
  'Content-Disposition: form-data; name="a"\r\n',
  "Content-Type: application/json\r\n",
];
const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 16 }).map((pieces) => pieces.join(""));

Deno.test("any request gives a verdict, in every format, and never an exception", async () => {
  const parameters = [
    { name: "p", in: "path", required: true, style: "matrix", explode: true, schema: nested },
    { name: "a", in: "query", style: "deepObject", schema },
    { name: "b", in: "query", explode: false, schema: listOf(nested) },
    { name: "f", in: "query", content: { "application/json": { schema } } },
    { name: "h", in: "header", explode: true, schema: nested },
    { name: "a", in: "cookie", schema: nested },
  ];
  const content = Object.fromEntries(TYPES.map((type) => [type, { schema }]));
  for (const [index, array] of ARRAY_FORMATS.entries()) {
    const formats = { array, object: OBJECT_FORMATS[index % OBJECT_FORMATS.length] };
    const paths = { "/x/{p}": { post: { parameters, requestBody: { content } } } };
    const check = await checkerOf(paths, { options: { query: formats, form: formats } });
    await fc.assert(
      fc.asyncProperty(
        noise,
        noise,
        noise,
        noise,
        fc.constantFrom(...TYPES),
        async (path, query, header, body, type) => {
          const text = header.replace(/[\r\n]/g, "");
          const headers = { "content-type": type, "h": text, "cookie": text, "accept": text };
          const { diagnostics } = await check(`/x/;${path.replaceAll("/", "")}?${query}`, { body, headers });
          for (const { code, message } of diagnostics) assert.match(`${code} ${message}`, /^E\d{4} \S/);
        },
      ),
      { seed: index, numRuns: 200 },
    );
  }
  assert.deepEqual(Object.keys(Object.prototype), []);
});
