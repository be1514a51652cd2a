import assert from "node:assert/strict";
import { assertGeneratesValid, generated } from "../../../../tests/support/generation.ts";

const matching = (pattern, more = {}) => assertGeneratesValid({ type: "string", pattern, ...more });

Deno.test("classes, groups, alternatives and quantifiers", () => {
  matching("^[A-Z]{3}-\\d{4}$");
  matching("^arn:aws(-cn|-us-gov)?:iam::\\d{12}:role/?[\\w+=,.@\\-/]+$");
  matching("^(25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}$");
  matching("^[^\\w\\s]\\s\\S$");
  matching("^$|^x{2}$");
  matching("\\bword\\b");
});

Deno.test("a pattern and a length hold together", () => {
  matching("^[A-F]+_[0-9]+$", { minLength: 24, maxLength: 26 });
  matching("^[x-z]+(-[0-9]+)+$", { maxLength: 3 });
  matching("^(abc)+$", { minLength: 10, maxLength: 12 });
  matching("^(a|bbbbb)(cc|d{9})$", { minLength: 7, maxLength: 7 });
  matching("^ab", { minLength: 30 });
  matching("yz$", { minLength: 30, maxLength: 30 });
  matching("^[0-9]+$", { minLength: 5000 });
});

Deno.test("lookarounds", () => {
  matching("^(?=.*[A-Z])(?=.*[a-z])(?=.*\\d)(?=.*[#$%])(?!0)[A-Za-z0-9#$%]{8,12}$");
  matching("^(?=.{20,22}$)[a-z]+(\\.[A-Z]+)*$");
  matching("^(?=.{3}$)\\d+$");
  matching("^(?!.*[a-z])[A-Za-z]{20}$");
  matching("^(?!aws:)((?!--)[A-Z-])+(?<!-)$");
  matching("(?<=€)\\d{2}");
});

Deno.test("back-references", () => {
  matching("^([A-Z]{3})-\\1$");
  matching("^(?<quote>['\"])\\w+\\k<quote>$");
});

Deno.test("Unicode properties and characters beyond ASCII", () => {
  matching("^\\p{Lu}\\p{Script=Greek}{3}\\P{L}$");
  matching("^[ぁ-ん]{4}$");
  matching("^[😀-😎]{2}$", { maxLength: 2 });
});

Deno.test("several patterns at once", () => {
  matching("^[A-Z0-9]+$", { allOf: [{ pattern: "^AB" }, { pattern: "9$" }, { pattern: "XYZ" }], maxLength: 8 });
  matching("^Q", { allOf: [{ pattern: "Z$" }] });
});

Deno.test("a pattern that is valid only without the `u` flag is read that way", () => {
  assert.match(generated({ type: "string", pattern: "^\\_[\\w-.]{2}\\@$" }), /^_[\w\-.]{2}@$/);
});

Deno.test("a broken or hopeless pattern still gives a string", () => {
  for (const pattern of ["([", "a^b", "^(?=a)b$", "(){1000000000}x^", "[]"]) {
    assert.equal(typeof generated({ type: "string", pattern }), "string");
  }
});
