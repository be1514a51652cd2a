import assert from "node:assert/strict";
import { fileFrom, findingAt } from "../../../tests/support/findings.ts";
import { renderTextReport } from "./text.ts";

const root = await fileFrom("a: 1");
const flood = Array.from({ length: 200 }, () => findingAt(root.child("a")));
const error = findingAt(root.child("a"), { code: "E1101", name: "rare-rule", severity: "error" });

function render(diagnostics, showAll = false) {
  const report = { subjects: [{ diagnostics }], fails: ({ severity }) => severity === "error", remarks: [] };
  return renderTextReport(report, { color: false, showAll });
}

const headlines = (text) => text.match(/^\w+\[E\d+\]/gm);

Deno.test("a few findings are all shown, in their order", () => {
  assert.deepEqual(headlines(render([flood[0], error])), ["warning[E1100]", "error[E1101]"]);
  assert.match(render([flood[0], error]), /\n\n1 error, 1 warning\nFor details, try: steadfast explain E1101 E1100\n$/);
});

Deno.test("a flood from one rule is capped, counted, and does not hide an error", async (t) => {
  const text = render([...flood, error]);
  assert.deepEqual(headlines(text), ["error[E1101]", ...Array(5).fill("warning[E1100]")]);
  await t.assertSnapshot(text.slice(text.lastIndexOf("warning[")));
});

Deno.test("all findings are shown on request", () => {
  assert.equal(headlines(render([...flood, error], true)).length, 201);
});
