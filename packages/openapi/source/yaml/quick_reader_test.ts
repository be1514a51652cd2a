import assert from "node:assert/strict";
import * as fc from "fast-check";
import { CORE_SCHEMA, dump, load, mergeTag, YAMLException } from "js-yaml";
import { DEFAULT_LIMITS } from "../../../../src/limits.ts";
import { TextFault } from "../sink.ts";
import { Declined } from "./cursor.ts";
import { readCommonYaml } from "./quick_reader.ts";
import { ValueBuilder } from "./value_builder.ts";

const schema = CORE_SCHEMA.withTags(mergeTag);

function read(text: string) {
  const builder = new ValueBuilder(DEFAULT_LIMITS);
  readCommonYaml(text, builder);
  return builder.value;
}

const FORMS = {
  "nested blocks": "a:\n  b:\n  - 1\n  - - 2\n    - 3\n  -\n    c: 4\n  - d: 5\n    e:\nf: ~\n",
  "comments and a marker": "# top\n%YAML 1.2\n--- # start\na: 1 # one\n\n  # more\nb: c#d\n",
  "plain text": "url: http://x/y:z\nlong: one\n  two\n\n  - three\n-key: -value\n/a/{b}: :x\n",
  "quoted text": `'it''s': "a\\tb\\u00e9\\U0001F600\\x41"\nb: 'one\n  two\n\n  three'\nc: "one\\\n  two\\ \n  three"\n`,
  "literal blocks": "a: |\n  one\n\n   two\n\nb: |-\n  # text\nc: |+\n  x\n\nd: |2\n    y\ne: |\nf: 1\n",
  "folded blocks": "a: >\n\n  one\n  two\n\n  three\n    code\n  four\nb:\n- >-\n  x\n  y\n",
  "brackets": '{ "a": [1, b c, "d",], # note\n  e:\n    {f: g:h, "i":2},\n}\n',
  "anchors": "a: &x\n  b: &y 1\nc: *x\nd: [*y, &z {e: 2}]\nf:\n  <<: [*x, *z]\n  b: 3\n",
};

for (const [name, text] of Object.entries(FORMS)) {
  Deno.test(`the quick reader takes ${name} as js-yaml does, with LF and CRLF`, () => {
    assert.deepEqual(read(text), load(text, { schema }));
    assert.deepEqual(read(text.replaceAll("\n", "\r\n")), load(text, { schema }));
  });
}

Deno.test("any indentation is accepted between brackets and quotes", () => {
  const text = 'a:\n  example: {\n  "b": [\n1]\n  }\n  text: "one\ntwo"\n';
  assert.deepEqual(read(text), { a: { example: { b: [1] }, text: "one two" } });
});

Deno.test("rare syntax and errors are declined", () => {
  const texts = [
    "a: !!str 1",
    "? a\n: 1",
    "a: 1\n---\nb: 2",
    "a: b: c",
    "a:\n\tb: 1",
    "a: [",
    'a: "\\q"',
    "a: 1\rb: 2",
  ];
  for (const text of texts) assert.throws(() => read(text), Declined, text);
});

const awkwardText = fc.array(fc.constantFrom(..."ab1 \n\n\t:#-'\"\\[{,&*|é😀"), { maxLength: 24 }).map((all) =>
  all.join("")
);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, awkwardText, fc.integer(), fc.constantFrom(null, true), tie("array"), tie("object")),
  array: fc.array(tie("value"), { maxLength: 3 }),
  object: fc.dictionary(fc.stringMatching(/^[a-c :#'-]{1,4}$/), tie("value"), { maxKeys: 4, noNullPrototype: true }),
}));

Deno.test("whatever js-yaml writes, in any style, is read back", async () => {
  const style = fc.record({
    indent: fc.integer({ min: 2, max: 4 }),
    lineWidth: fc.constantFrom(10, 80),
    flowLevel: fc.integer({ min: -1, max: 2 }),
    seqNoIndent: fc.boolean(),
    quoteStyle: fc.constantFrom("single", "double"),
  });
  await fc.assert(
    fc.property(object, style, (value, options) => {
      const document = { value, last: 1 };
      assert.deepEqual(read(dump(document, options)), document);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("on any text the quick reader declines or agrees with js-yaml", async () => {
  const piece = fc.constantFrom(
    ...["a", "b c", "k: ", "j:", "\n", "\n ", "\n  ", "\r\n", "- ", "-", " ", "'", '"', "\\", "\\ ", "#", " # c", "?"],
    ...["[", "]", "{", "}", ", ", ":", "|\n  ", ">\n  ", "|+\n ", ">-\n ", "|2\n  ", "&x ", "*x", "---"],
  );
  const start = fc.constantFrom("k: ", "- ", "m:\n  k: ", "m:\n- ", 'k: "', "k: >\n  ");
  let compared = 0;
  await fc.assert(
    fc.property(start, fc.array(piece, { maxLength: 8 }), (first, rest) => {
      const text = first + rest.join("");
      try {
        assert.deepEqual(read(text), load(text, { schema, json: true }));
        compared++;
      } catch (error) {
        const isLeniency = error instanceof YAMLException && error.reason === "deficient indentation";
        if (!(error instanceof Declined || error instanceof TextFault || isLeniency)) throw error;
      }
    }),
    { seed: 2, numRuns: 5000 },
  );
  assert.ok(compared > 1000);
});
