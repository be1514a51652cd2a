import assert from "node:assert/strict";
import * as fc from "fast-check";
import { forHeader, forJsonLog, forTerminal } from "./escape.ts";

const anyText = fc.array(fc.oneof(fc.nat(0xff), fc.nat(0xffff))).map((units) => String.fromCharCode(...units));

Deno.test("controls, line breaks and bidi marks are spelt out, and other scripts are left alone", () => {
  assert.equal(forTerminal("a\x1b[31m\r\n\x9b\u202e\u2028\ud800"), "a\\u001b[31m\\r\\n\\u009b\\u202e\\u2028\\ud800");
  assert.equal(forTerminal("猫 é 😀 #/a ## b"), "猫 é 😀 #/a ## b");
});

Deno.test("commands that CI runners obey in mid-line are defused", () => {
  assert.equal(forTerminal("##[error] ##vso[task.complete]"), "#\\u0023[error] #\\u0023vso[task.complete]");
});

Deno.test("any text fits in a header", async () => {
  assert.equal(forHeader("猫\r\nX: 1"), "\\u732b\\r\\nX: 1");
  await fc.assert(fc.property(anyText, (text) => /^[ -~]*$/.test(forHeader(text))), { seed: 1 });
});

Deno.test("escaped JSON parses to the same value and needs no more escaping", async () => {
  await fc.assert(
    fc.property(anyText, (text) => {
      const json = forJsonLog(JSON.stringify(`${text}##[`));
      assert.equal(JSON.parse(json), `${text}##[`);
      assert.equal(forTerminal(json), json);
    }),
    { seed: 1 },
  );
});
