import assert from "node:assert/strict";
import * as fc from "fast-check";
import { canonicalJson, hashJson, jsonEqual } from "./equal.ts";
import { isMultipleOf, parseNumber } from "./number.ts";
import { parseJson } from "./parse.ts";
import { JsonSyntaxError, scanJson } from "./scan.ts";
import { previewJson, stringifyJson } from "./stringify.ts";

Deno.test("integers past 2^53 are kept digit for digit", () => {
  const text = '{"a":[9007199254740993,-12345678901234567890,9007199254740991,0.12345678901234568],"__proto__":"\\""}';
  const value = parseJson(text);
  assert.deepEqual(Object.values(value), [
    [9007199254740993n, -12345678901234567890n, 2 ** 53 - 1, 0.12345678901234568],
    '"',
  ]);
  assert.equal(stringifyJson(value), text);
});

Deno.test("any value survives the exact writer and reader, laid out as the runtime lays it out", async () => {
  await fc.assert(
    fc.property(fc.json(), fc.constantFrom(0, 2), (json, indent) => {
      const value = parseJson(json);
      const text = stringifyJson([value, 2n ** 64n], indent);
      assert.equal(text.replace(/18446744073709551616(?=\s*\]$)/, "0"), stringifyJson([value, 0], indent));
      assert.ok(jsonEqual(parseJson(text), [value, 2n ** 64n]));
    }),
    { seed: 1 },
  );
});

Deno.test("the scanner accepts exactly what the runtime accepts", async () => {
  const unit = fc.constantFrom(...'{}[],: \n01-.e\\"', '"a"', '"a":', "null", "true");
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 7 }), (text) => {
      try {
        JSON.parse(text);
      } catch {
        return assert.throws(() => scanJson(text, {}), JsonSyntaxError);
      }
      scanJson(text, {});
    }),
    { seed: 1, numRuns: 5000 },
  );
});

Deno.test("a syntax error says what was expected and where", () => {
  assert.throws(() => parseJson('{"a": 1,}'), { message: /expected a property name/, offset: 8 });
  assert.throws(() => parseJson('["a'), { message: "string is never closed", offset: 1 });
  assert.throws(() => parseJson(""), { message: "expected a value, found the end of the text", offset: 0 });
});

Deno.test("nesting is bounded, and brackets in strings do not count", () => {
  const nested = (depth: number) => "[".repeat(depth) + '"\\\\", "[[\\"["' + "]".repeat(depth);
  assert.ok(parseJson(nested(256), { nesting: 256 }));
  for (const depth of [257, 200_000]) {
    assert.throws(() => parseJson(nested(depth), { nesting: 256 }), {
      name: "LimitError",
      limit: "nesting",
      maximum: 256,
    });
  }
});

Deno.test("only JSON's grammar makes a number", () => {
  assert.deepEqual(["-1.5e2", "0", "9007199254740993"].map(parseNumber), [-150, 0, 9007199254740993n]);
  for (const text of ["", "0x10", "Infinity", "01", "+1", "1.", " 1"]) assert.equal(parseNumber(text), undefined);
});

Deno.test("multiples are decimal and exact", () => {
  assert.ok(isMultipleOf(19.99, 0.01) && isMultipleOf(3e-7, 1e-7) && isMultipleOf(9007199254740993n, 3));
  assert.ok(!isMultipleOf(19.995, 0.01) && !isMultipleOf(9007199254740993n, 2));
});

Deno.test("equality ignores member order and how a number is held", () => {
  const pairs = [
    [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
    [2 ** 70, 2n ** 70n, true],
    [2 ** 53, 2n ** 53n + 1n, false],
    ["1", 1, false],
    [[], {}, false],
  ];
  for (const [a, b, equal] of pairs) {
    assert.equal(jsonEqual(a, b), equal);
    assert.equal(canonicalJson(a) === canonicalJson(b), equal);
    if (equal) assert.equal(hashJson(a), hashJson(b));
  }
});

Deno.test("a preview is one bounded line", () => {
  assert.equal(previewJson({ a: [1, "x\n"] }), '{"a": [1, "x\\n"]}');
  assert.equal(previewJson("😀".repeat(1000), 7), '"😀😀…');
});
