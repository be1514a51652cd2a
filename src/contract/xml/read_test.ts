import assert from "node:assert/strict";
import { bodyCheckerOf, integer, listOf, objectOf, string } from "../../../tests/support/contract.ts";

const crate = objectOf({
  id: { ...integer, xml: { attribute: true } },
  open: { type: "boolean" },
  fruits: { ...listOf({ ...string, xml: { name: "fruit" } }), xml: { wrapped: true } },
  weights: listOf({ ...integer, xml: { name: "kg" } }),
  label: { ...string, xml: { name: "tag", prefix: "c", namespace: "urn:c" } },
}, ["id", "weights"]);

async function send(body, schema = crate, settings = {}) {
  const check = await bodyCheckerOf({ "application/xml": { schema } }, settings);
  const checked = await check({ body, headers: { "content-type": "application/xml" } });
  return checked.faults.length > 0 ? checked.faults : checked.body.value;
}

Deno.test("attributes, wrapped and unwrapped lists and prefixes are read by the XML Object", async () => {
  const xml = `<?xml version="1.0"?><any id="7" xmlns:z="urn:c"><open> 1 </open><kg>2</kg>
    <fruits><fruit>fig &amp; <![CDATA[<date>]]></fruit></fruits><z:tag>007</z:tag></any>`;
  assert.deepEqual(await send(xml), { id: 7, open: true, fruits: ["fig & <date>"], weights: [2], label: "007" });
  assert.deepEqual(await send('<crate id="7"/>'), { id: 7, weights: [] });
});

Deno.test("text content is a property under `nodeType: text`", async () => {
  const price = objectOf({
    unit: { ...string, xml: { nodeType: "attribute" } },
    amount: { ...integer, xml: { nodeType: "text" } },
  });
  assert.deepEqual(await send('<price unit="NOK">5</price>', price, { openapi: "3.2.0" }), { unit: "NOK", amount: 5 });
});

Deno.test("XML is held to its schema and to being well formed", async () => {
  assert.deepEqual(await send('<crate id="x"/>'), ["E3008 body.id"]);
  assert.deepEqual(await send("<crate/>"), ["E3007 body"]);
  assert.deepEqual(await send("<crate>"), ["E3021 body"]);
  assert.equal(await send("<any/>", string), undefined);
});

Deno.test("entities do not expand, and deep nesting meets the limit", async () => {
  assert.deepEqual(await send('<!DOCTYPE a [<!ENTITY e "boom">]><a><s>&e;</s></a>', objectOf({ s: string })), {
    s: "&e;",
  });
  for (const depth of [300, 100_000]) {
    assert.deepEqual(await send("<a>".repeat(depth) + "</a>".repeat(depth)), ["E3026 body"]);
  }
});
