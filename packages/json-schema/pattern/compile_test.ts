import assert from "node:assert/strict";
import { RegExpParser } from "@eslint-community/regexpp";
import * as fc from "fast-check";
import { automatonFor } from "./automaton.ts";
import { backtrack } from "./backtrack.ts";
import { compilePattern, nativeRegExp } from "./compile.ts";

const matches = (source: string, text: string) => compilePattern(source)?.test(text);

Deno.test("a pattern is read with the u flag if it can be, else without, else not at all", () => {
  assert.equal(matches("^\\p{L}.$", "é😀"), true);
  assert.equal(matches("^[\\w-.]+\\_$", "a-b_"), true);
  assert.equal(matches("b", "abc"), true);
  assert.equal(compilePattern("(["), undefined);
});

Deno.test("backtracking patterns give the right answer on long near misses and on matches", () => {
  const long = "a".repeat(100_000);
  const sources = [
    "^([a-z]+)*$",
    "^(a|aa)+$",
    "^(?=(a+)+$)",
    "a*a*a*a*$(?<!!)",
    "^(\\w+\\s?){1,20}$",
    "^([a-z]+)*\\1$",
  ];
  for (const source of sources) {
    assert.equal(matches(source, `${long}!`), false, source);
    assert.equal(matches(source, `${long.slice(0, 40)}!`), false, source);
    assert.equal(matches(source, long), true, source);
  }
});

Deno.test("back references and huge counted repeats are decided on ordinary texts", () => {
  assert.equal(matches("^(\\w+)+-\\1$", "abcdefgh-gh"), true);
  assert.equal(matches("^(\\w+)+-\\1$", "abcdefgh-hg"), false);
  assert.equal(matches("^((a|b){1,1000}c){1,1000}$", "abc".repeat(20)), true);
  assert.equal(matches("^((a|b){1,1000}c){1,1000}$", "abc".repeat(20) + "a"), false);
});

Deno.test("both bounded matchers agree with the runtime", async () => {
  const { source } = fc.letrec<{ source: string; term: string }>((tie) => ({
    source: fc.array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((options) => options.map((terms) => terms.join("")).join("|")),
    term: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(fc.constantFrom("a", "b", ".", "[^a]", "\\w", "😀", "\\1"), fc.constantFrom("", "", "*", "+?", "{2}"))
        .map((parts) => parts.join("")),
      fc.constantFrom("^", "$", "\\b"),
      fc.tuple(fc.constantFrom("(", "(?:", "(?i:"), tie("source"), fc.constantFrom(")", ")*", ")+", ")??", "){1,2}"))
        .map((parts) => parts.join("")),
      fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("source")).map((parts) => `${parts.join("")})`),
    ),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "A", " ", "😀"), maxLength: 5 }), {
    minLength: 4,
  });
  await fc.assert(
    fc.property(source, texts, fc.boolean(), (source, texts, unicode) => {
      // V8 also tries to match between the halves of a surrogate pair, which ECMA-262 does not; the prefix stops it.
      const native = nativeRegExp(source, unicode ? "u" : "") && new RegExp(`^[^]*?(?:${source})`, unicode ? "u" : "");
      fc.pre(native !== undefined);
      const tree = new RegExpParser().parsePattern(source, 0, source.length, { unicode });
      const automaton = automatonFor(tree, unicode);
      for (const text of texts) {
        const expected = native.test(text);
        assert.equal(backtrack(tree, unicode, text), expected);
        const verdict = automaton(text);
        if (verdict !== undefined || !source.includes("\\1")) assert.equal(verdict, expected);
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
});
