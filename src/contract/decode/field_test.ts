import assert from "node:assert/strict";
import * as fc from "fast-check";
import { percentDecode, percentEncode } from "../percent.ts";
import { splitForm } from "./field.ts";

const text = fc.string({ unit: "binary" });
const pairsOf = (form) => splitForm(form).map(({ name, text }) => [name, text]);

Deno.test("what the platform writes as a form is read back unchanged", async () => {
  await fc.assert(
    fc.property(fc.array(fc.tuple(text, text)), (pairs) => {
      assert.deepEqual(pairsOf(new URLSearchParams(pairs).toString()), pairs);
    }),
    { seed: 1 },
  );
});

Deno.test("broken escapes and bad UTF-8 are read as the platform reads them", async () => {
  const piece = fc.constantFrom(..."%a4G+=&é😀", "%41", "%e2", "%82", "%AC", "%FF", "%25");
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      assert.deepEqual(pairsOf(pieces.join("")), [...new URLSearchParams(pieces.join(""))]);
    }),
    { seed: 2, numRuns: 500 },
  );
});

Deno.test("percent-encoding is undone exactly", async () => {
  await fc.assert(fc.property(text, (plain) => percentDecode(percentEncode(`\ufeff${plain}`)) === `\ufeff${plain}`), {
    seed: 3,
  });
});
