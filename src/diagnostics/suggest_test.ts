import assert from "node:assert/strict";
import * as fc from "fast-check";
import { didYouMean, editDistance, nearest } from "./suggest.ts";

Deno.test("a swap of neighbours is one edit", () => {
  assert.equal(editDistance("Rxe", "Rex"), 1);
  assert.equal(editDistance("kitten", "sitting"), 3);
  assert.equal(editDistance("", "ab"), 2);
});

Deno.test("the closest candidate wins, whatever its case and separators", () => {
  assert.equal(nearest("pageSize", ["page", "page_sizes", "page_size"]), "page_size");
  assert.equal(didYouMean("limt", ["after", "limit"]), "did you mean `limit`?");
});

Deno.test("nothing is suggested when nothing is close", () => {
  assert.equal(nearest("colour", ["limit", "after"]), undefined);
  assert.equal(nearest("a", ["b"]), undefined);
  assert.equal(nearest("x".repeat(5000), ["x".repeat(5001)]), undefined);
});

Deno.test("the distance is that of trying every edit at every place, up to the most that is asked for", async () => {
  const slow = (a, b) =>
    a === "" || b === "" ? a.length + b.length : Math.min(
      slow(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
      slow(a.slice(1), b) + 1,
      slow(a, b.slice(1)) + 1,
      a[0] === b[1] && a[1] === b[0] ? slow(a.slice(2), b.slice(2)) + 1 : Infinity,
    );
  const word = fc.string({ unit: fc.constantFrom(..."abc"), maxLength: 6 });
  await fc.assert(
    fc.property(word, word, fc.nat(3), (a, b, most) => editDistance(a, b, most) === Math.min(slow(a, b), most + 1)),
    { seed: 1, numRuns: 500 },
  );
});
