import assert from "node:assert/strict";
import { parseXml } from "@rgrove/parse-xml";
import * as fc from "fast-check";
import { specFrom } from "../../../tests/support/spec.ts";
import { writeXml } from "./write.ts";

/** A value written under the schema `Pet`, less the XML declaration. */
async function written(pet: string, value, others = "") {
  const spec = await specFrom(
    `openapi: 3.2.0\ninfo: {title: t, version: "1"}\ncomponents: {schemas: {Pet: ${pet}, ${others}}}`,
  );
  return writeXml(spec.schemas, spec.root.descendant(["components", "schemas", "Pet"]), value).split("?>\n")[1];
}

Deno.test("the root is named by its XML Object, or else its component", async () => {
  assert.equal(await written("{}", { a: 1n }), "<Pet><a>1</a></Pet>");
  assert.equal(await written("{allOf: [{xml: {name: pet}}]}", "x"), "<pet>x</pet>");
  assert.equal(
    await written("{items: {$ref: '#/components/schemas/Tag'}}", [1, 2], "Tag: {}"),
    "<Pet><Tag>1</Tag><Tag>2</Tag></Pet>",
  );
  assert.equal(await written("{xml: {nodeType: none}}", { only: 1 }), "<only>1</only>");
  assert.equal(await written("{xml: {nodeType: none}}", { many: [1, 2] }), "<Pet><many>1</many><many>2</many></Pet>");
});

Deno.test("arrays repeat their element unless they are wrapped", async () => {
  for (
    const [schema, xml] of [
      ["{xml: {name: ignored}}", "<a>1</a><a>2</a>"],
      ["{items: {xml: {name: b}}}", "<b>1</b><b>2</b>"],
      ["{xml: {wrapped: true}}", "<a><a>1</a><a>2</a></a>"],
      ["{xml: {nodeType: element, name: w}, items: {xml: {name: b}}}", "<w><b>1</b><b>2</b></w>"],
      ["{prefixItems: [{xml: {nodeType: text}}, {xml: {name: b}}]}", "1<b>2</b>"],
    ]
  ) assert.equal(await written(`{properties: {a: ${schema}}}`, { a: [1, 2] }), `<Pet>${xml}</Pet>`);
});

Deno.test("properties become attributes, text, CDATA or nothing of their own", async () => {
  const schema = `{properties: {
    a: {xml: {attribute: true}}, b: {xml: {nodeType: attribute}}, c: {xml: {nodeType: text}},
    d: {xml: {nodeType: cdata}}, e: {xml: {nodeType: none}}}}`;
  assert.equal(
    await written(schema, { a: '"\n', b: null, c: "<&", d: "]]>", e: { f: true } }),
    '<Pet a="&quot;&#10;">&lt;&amp;<![CDATA[]]]]><![CDATA[>]]><f>true</f></Pet>',
  );
});

Deno.test("namespaces are declared where they are used, and null is nil", async () => {
  const schema = `{xml: {namespace: "urn:d"}, properties: {
    a: {xml: {attribute: true, prefix: p, namespace: "urn:p"}}, b: {xml: {prefix: q, namespace: "urn:q"}}}}`;
  assert.equal(
    await written(schema, { a: 1, b: 2, c: null }),
    '<Pet xmlns="urn:d" xmlns:p="urn:p" p:a="1"><q:b xmlns:q="urn:q">2</q:b>' +
      '<c xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/></Pet>',
  );
});

Deno.test("any value makes a well-formed document", async () => {
  const { schemas } = await specFrom({ openapi: "3.1.0", info: { title: "t", version: "1" } });
  const isWellFormed = (value) => parseXml(writeXml(schemas, undefined, value)).root?.name === "response";
  await fc.assert(fc.property(fc.jsonValue({ stringUnit: "binary" }), isWellFormed), { seed: 1 });
});
