import assert from "node:assert/strict";
import { Random } from "./random.ts";

const draws = (seed) => Array.from({ length: 200 }, Random.prototype.next, new Random(seed));

Deno.test("a seed fixes the sequence, and every bit of it counts", () => {
  assert.deepEqual(draws(7), draws(7));
  const firsts = [0, 1, -1, 2, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER].map((seed) => draws(seed)[0]);
  assert.equal(new Set(firsts).size, firsts.length);
});

Deno.test("integers reach both ends of their range and nothing beyond", () => {
  const random = new Random(1);
  assert.deepEqual(new Set(Array.from({ length: 200 }, () => random.integer(-1, 2))), new Set([-1, 0, 1, 2]));
});

Deno.test("picking from nothing is an error", () => {
  assert.throws(() => new Random(1).pick([]), RangeError);
});
