import assert from "node:assert/strict";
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
