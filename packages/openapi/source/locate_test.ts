import assert from "node:assert/strict";
import { JsonNode } from "@steadfast/json-schema";
import * as fc from "fast-check";
import { dump, load } from "js-yaml";
import { DEFAULT_LIMITS } from "../../../src/limits.ts";
import { placeOf, specFrom } from "../../../tests/support/spec.ts";
import { locate, parseFile, writtenAs } from "../mod.ts";

const fileOf = (text: string) =>
  parseFile(text, { uri: "file:///f", name: "f" }, { limits: DEFAULT_LIMITS, tolerateDuplicateKeys: true });
const rootOf = async (text: string) => JsonNode.root(await fileOf(text));

const YAML = `base: &base
  200: plain text
  "201": 'quoted'
list:
  - {a: [1, 2], b: c }
  - *base
merged:
  <<: *base
  "201": own
empty:
block: |
  one
  two
`;

// A carriage return alone is declined by the quick reader, so this covers both.
for (const lineEnd of ["\n", "\r\n", "\r"]) {
  Deno.test(`YAML keys and values are found with ${JSON.stringify(lineEnd)} line ends`, async () => {
    const root = await rootOf(YAML.replaceAll("\n", lineEnd));
    const found = (tokens: string, part?: "key") => {
      const node = root.descendant(tokens.split("/"));
      return `${placeOf(locate(node, part))} ${writtenAs(node, part)}`;
    };
    assert.equal(found("base/200", "key"), "f:2:3 200");
    assert.equal(found("base/201", "key"), 'f:3:3 "201"');
    assert.equal(found("base/201"), "f:3:10 'quoted'");
    assert.equal(found("list/0"), "f:5:5 {a: [1, 2], b: c }");
    assert.equal(found("list/0/a/1", "key"), "f:5:13 2");
    assert.equal(found("list/1"), "f:6:5 *base");
    assert.equal(found("list/1/200"), "f:2:8 plain text");
    assert.equal(found("merged/200"), "f:2:8 plain text");
    assert.equal(found("merged/201"), "f:9:10 own");
    assert.equal(found("empty"), "f:10:1 empty");
    assert.equal(found("block"), `f:12:3 one${lineEnd}  two`);
    assert.equal(found("merged/absent/deeper"), "f:7:1 undefined");
    assert.equal(locate(root)?.file.lineText(2), "  200: plain text");
  });
}

Deno.test("a character outside the basic plane is one column", async () => {
  assert.equal(placeOf((await rootOf('{"😀": 0,\n"😀😀": "😀", "b": 1}')).child("b")), "f:2:17");
});

Deno.test("a spec given as an object is located in its JSON form, and other documents nowhere", async () => {
  const spec = await specFrom({ openapi: "3.1.0", info: { title: "t" } });
  assert.equal(placeOf(spec.root.descendant(["info", "title"])), "spec.json:4:14");
  assert.equal(locate(JsonNode.root({ uri: "urn:other", value: 1 })), undefined);
});

Deno.test("duplicate JSON keys are listed with whether their values are equal, and the last is located", async () => {
  const file = await fileOf('{"o": [{"a": {"x": 1, "y": [2]},\n"\\u0061": {"y": [2], "x": 1}}],\n"b": 1, "b": 2}');
  assert.deepEqual(
    file.duplicateKeys().map((
      { tokens, first, second, equal },
    ) => [tokens.join("/"), placeOf(first), placeOf(second), equal]),
    [["o/0/a", "f:1:9", "f:2:1", true], ["b", "f:3:1", "f:3:9", false]],
  );
  assert.equal(writtenAs(JsonNode.root(file).child("b")), "2");
});

Deno.test("duplicate YAML keys are equal by value, not by spelling", async () => {
  const file = await fileOf("a: x\na: 'x'\nb: |\n  x\nb: |-\n  x\nc: &c [1]\nc: *c\nd: 1\nd: '1'\n");
  assert.deepEqual(file.duplicateKeys().map(({ equal }) => equal), [true, false, true, false]);
});

const text = fc.array(fc.constantFrom(..."ab1 :#'\"\\é😀"), { maxLength: 6 }).map((all) => all.join(""));
const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, fc.integer(), fc.constant(null), fc.array(tie("value")), tie("object")),
  object: fc.dictionary(text, tie("value"), { maxKeys: 20, noNullPrototype: true }),
}));
const writers = fc.constantFrom<(value: unknown) => string>(
  (value) => JSON.stringify(value),
  (value) => JSON.stringify(value, null, "\t"),
  (value) => dump(value),
  (value) => dump(value, { flowLevel: 1 }),
);

Deno.test("the text at every node's line and column reads back as its key and value", async () => {
  await fc.assert(
    fc.asyncProperty(object, writers, fc.constantFrom("\n", "\r\n", "\r"), async (value, write, lineEnd) => {
      const written = write(value).replaceAll("\n", lineEnd);
      const lines = written.split(lineEnd);
      const nodes = [await rootOf(written)];
      for (const node of nodes) {
        nodes.push(...node.members(), ...node.items());
        const span = locate(node);
        assert.ok(span);
        const { line, column } = span.file.positionAt(span.start);
        const before = [...lines[line - 1] ?? ""].slice(0, column - 1).join("");
        assert.equal([...lines.slice(0, line - 1), before].join(lineEnd).length, span.start);
        assert.deepEqual(load(" ".repeat(column - 1) + writtenAs(node)), node.value);
        if (node.parent?.members().length) assert.equal(String(load(writtenAs(node, "key") ?? "")), node.key);
      }
    }),
    { seed: 3, numRuns: 100 },
  );
});
