import assert from "node:assert/strict";
import { fileFrom, findingAt, REPOSITORY } from "../../tests/support/findings.ts";
import { entryOf, formatBaseline, matchBaseline, parseBaseline } from "./baseline.ts";

/** A finding on each item of a YAML list, whose message is the item's `says`. */
async function findingsOn(list) {
  return (await fileFrom(`list: ${list}`)).child("list").items()
    .map((item) => findingAt(item, { message: item.child("says").string ?? "wrong" }));
}

async function compare(before, after) {
  const entries = (await findingsOn(before)).map((finding) => entryOf(finding, REPOSITORY));
  const findings = await findingsOn(after);
  const { known, unused } = matchBaseline(findings, parseBaseline(formatBaseline(entries)), REPOSITORY);
  return {
    fresh: findings.filter((one) => !known.has(one)).map(({ primary }) => primary.at.key),
    unused: unused.length,
  };
}

Deno.test("a finding stays known when its list is reordered or its message reworded", async () => {
  assert.deepEqual(await compare("[{name: a}, b]", "[b, {name: a, says: other}]"), { fresh: [], unused: 0 });
});

Deno.test("a new finding is not excused by a mended one at the same index", async () => {
  assert.deepEqual(await compare("[{name: a}]", "[{name: b}]"), { fresh: ["0"], unused: 1 });
});

Deno.test("an entry excuses one finding, by preference the one with its message", async () => {
  assert.deepEqual(await compare("[{says: old}]", "[{says: new}, {says: old}]"), { fresh: ["0"], unused: 0 });
});

Deno.test("the file does not depend on the order of findings, and names files from its folder", async () => {
  const entries = (await findingsOn("[b, a, c]")).map((finding) => entryOf(finding, `${REPOSITORY}ci/lint/`));
  assert.equal(formatBaseline(entries), formatBaseline(entries.toReversed()));
  assert.equal(entries[0].file, "../../api.yaml");
});

Deno.test("text that is no baseline is refused with the reason", () => {
  assert.throws(() => parseBaseline("{\n<<<<<<< HEAD"), /is not valid JSON: .* on line 2/);
  assert.throws(() => parseBaseline("[]"), /is no baseline/);
  assert.throws(() => parseBaseline('{"version": 1, "findings": [{"file": "a"}]}'), /finding 1 has no `at`/);
  assert.throws(() => parseBaseline('{"version": 2}'), { isNewer: true });
});
