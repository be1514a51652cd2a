import assert from "node:assert/strict";
import { jsonEqual } from "@steadfast/json-schema";
import { parseFile } from "@steadfast/openapi";
import * as fc from "fast-check";
import { DEFAULT_LIMITS } from "../../limits.ts";
import { writeYaml } from "./yaml.ts";

Deno.test("text that some YAML reads as another type is quoted", () => {
  const texts = [
    "yes",
    "Off",
    "~",
    "null",
    "1.0",
    "0o7",
    "1_000",
    "12:30",
    "2024-01-01",
    ".inf",
    "<<",
    "=",
    "*a",
    "e5",
    "",
  ];
  for (const text of texts) assert.equal(writeYaml({ [text]: text }), `"${text}": "${text}"\n`);
});

Deno.test("prose is left bare, and several lines make a block", () => {
  assert.equal(
    writeYaml(new Map([["/a/{id}", ["Hello, world.", { b: "one\n\n  two\n", c: [] }]], ["1", 1e21]])),
    '/a/{id}:\n  - Hello, world.\n  - b: |\n      one\n\n        two\n    c: []\n"1": 1.0e+21\n',
  );
});

Deno.test("any value reads back as it was", async () => {
  const pieces = [..."ae1 \n\t\r:#-'\"\\|&é\u0085\u00a0\u2028\ufeff\ud800", "---", "k".repeat(1100)];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(""));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, text, fc.integer(), fc.array(tie("value")), fc.dictionary(text, tie("value"))),
  }));
  await fc.assert(
    fc.asyncProperty(value, async (a) => {
      const file = await parseFile(writeYaml({ a }), { uri: "file:///a", name: "a.yaml" }, { limits: DEFAULT_LIMITS });
      assert.ok(jsonEqual(file.value, { a }));
    }),
    { seed: 1, numRuns: 500 },
  );
});
