import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import * as fc from "fast-check";
import { fileFrom, findingAt } from "../../../tests/support/findings.ts";
import { textWidth } from "../text_width.ts";
import { renderDiagnostic } from "./text.ts";

const plain = { color: false };

Deno.test("shows the place, the other places in this file and in another, and the help", async (t) => {
  const root = await fileFrom(`a:\n  id: pets\n${"\n".repeat(8)}b:\n  id: pets\n`);
  const other = await fileFrom("c: {id: pets}", "more/other.yaml");
  const finding = findingAt(root, {
    severity: "error",
    message: "ID `pets` is used more than once",
    primary: { at: root.descendant(["b", "id"]), label: "used again here" },
    related: [{ at: root.descendant(["a", "id"]), label: "first used here" }, {
      at: other.child("c"),
      label: "and here",
    }],
    notes: ["methods are named after it"],
    help: "rename one",
  });
  await t.assertSnapshot(renderDiagnostic(finding, plain));
  const coloured = renderDiagnostic(finding, { color: true });
  assert.ok(coloured.includes("\x1b[31merror[E1100]"));
  assert.equal(stripVTControlCharacters(coloured), renderDiagnostic(finding, plain));
});

Deno.test("a request's diagnostic says what was expected, what arrived and who is to blame", async (t) => {
  const root = await fileFrom("limit:\r\n  type: integer\r\n");
  const rest = { code: "E3003", category: "sdk-issue", path: "query.limit", expected: "integer", actual: "ten" };
  await t.assertSnapshot(renderDiagnostic(findingAt(root.descendant(["limit", "type"]), rest), plain));
});

Deno.test("the underline stays under its span after tabs, wide and combining characters", async () => {
  const root = await fileFrom(`{\t"猫😀e\u0301":\t"犬"}`, "api.json");
  const lines = renderDiagnostic(findingAt(root.members()[0]), plain).split("\n");
  assert.equal(lines[3], `1 | {    "猫😀e\u0301":    "犬"}`);
  assert.equal(lines[4], `  | ${" ".repeat(17)}^^^^`);
});

Deno.test("a minified file is cut around the span", async (t) => {
  const many = Array.from({ length: 5000 }, (_, index) => index);
  const root = await fileFrom(
    JSON.stringify({ before: many, type: "strng", long: "x".repeat(900), after: many }),
    "a.json",
  );
  const finding = findingAt(root.child("type"), { related: [{ at: root.child("long"), label: "too long to show" }] });
  await t.assertSnapshot(renderDiagnostic(finding, { color: false, width: 70 }));
});

Deno.test("whatever a spec says stays one harmless line that fits", async () => {
  const hostile = fc.constantFrom("\x1b[2J", "\n::error::x", "\u202e", "\x9b", "猫", "##[group]", "a".repeat(50));
  const text = fc.array(hostile, { minLength: 1, maxLength: 30 }).map((parts) => parts.join(""));
  const property = fc.asyncProperty(text, text, async (key, value) => {
    const root = await fileFrom(JSON.stringify({ [key]: value }), "a.json");
    const primary = { at: root.child(key), label: value };
    const finding = findingAt(root, { primary, message: value, help: value, path: key, expected: key, actual: value });
    const lines = renderDiagnostic(finding, { color: false, width: 80 }).split("\n");
    assert.equal(lines.length, 13);
    for (const line of lines) assert.doesNotMatch(line, /[\p{Cc}\p{Bidi_Control}]|##\[|^\s*::error/u);
    assert.ok(textWidth(lines[3]) <= 80, lines[3]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

Deno.test("a message without a code or a place is its headline and its help", () => {
  assert.equal(renderDiagnostic({ severity: "error", message: "no", help: "yes" }, plain), "error: no\n  = help: yes");
});
