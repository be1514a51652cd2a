import assert from "node:assert/strict";
import * as fc from "fast-check";
import { evaluate, formatFragment, formatPointer, parseFragment, parsePointer, PointerSyntaxError } from "./mod.ts";

Deno.test("escapes are undone in the order that keeps `~01` literal", () => {
  assert.deepEqual(parsePointer("/a~1b/m~0n/~01"), ["a/b", "m~n", "~1"]);
  assert.equal(formatPointer(["a/b", "m~n", "~1", 3]), "/a~1b/m~0n/~01/3");
});

Deno.test("the empty pointer is the document and `/` is its empty key", () => {
  const document = { "": 1 };
  assert.equal(evaluate(document, parsePointer("")), document);
  assert.equal(evaluate(document, parsePointer("/")), 1);
});

Deno.test("text that is no pointer is refused", () => {
  for (const text of ["a", "/a~", "/a~2"]) assert.throws(() => parsePointer(text), PointerSyntaxError);
  for (const text of ["/a", "#a", "#/%E0%A4%A"]) assert.throws(() => parseFragment(text), PointerSyntaxError);
});

Deno.test("fragments are percent-decoded before they are split", () => {
  assert.deepEqual(parseFragment("#/paths/~1jobs~1%7Bid%7D/c%25d"), ["paths", "/jobs/{id}", "c%d"]);
  assert.deepEqual(parseFragment("#/a%2Fb"), ["a", "b"]);
  assert.deepEqual(parseFragment("#/{raw} text"), ["{raw} text"]);
  assert.equal(formatFragment(["c%d", "e^f", " ", "#", "é", "$defs"]), "#/c%25d/e%5Ef/%20/%23/%C3%A9/$defs");
});

Deno.test("only canonical indexes and own members are found", () => {
  const document = { list: ["a", "b"], text: "abc", none: null };
  assert.equal(evaluate(document, ["list", "1"]), "b");
  assert.equal(evaluate(document, ["none"]), null);
  const absent = ["/list/01", "/list/-", "/list/2", "/list/length", "/constructor", "/__proto__", "/text/0", "/none/a"];
  for (const pointer of absent) assert.equal(evaluate(document, parsePointer(pointer)), undefined, pointer);
});

Deno.test("any tokens survive both forms", async () => {
  const token = fc.oneof(fc.string({ unit: "grapheme" }), fc.string({ unit: fc.constantFrom(..."~/01%#") }));
  await fc.assert(
    fc.property(fc.array(token), (tokens) => {
      assert.deepEqual(parsePointer(formatPointer(tokens)), [...tokens]);
      assert.deepEqual(parseFragment(formatFragment(tokens)), [...tokens]);
    }),
    { seed: 1 },
  );
});
