import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { DEFAULT_LIMITS } from "../../../src/limits.ts";
import { placeOf, problemOf } from "../../../tests/support/spec.ts";
import { parseFile } from "../mod.ts";

const parse = (content: string | Uint8Array, name = "spec", options = {}) =>
  parseFile(content, { uri: `file:///${name}`, name }, { limits: DEFAULT_LIMITS, ...options });

async function faultOf(content: string | Uint8Array, name?: string) {
  const problem = await problemOf(parse(content, name));
  return `${placeOf(problem.at)} ${problem.message}`;
}

function utf32(text: string): Buffer {
  return Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0) ?? 0).buffer);
}

const ENCODERS = {
  "UTF-8": (text: string) => Buffer.from(text),
  "UTF-16LE": (text: string) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text: string) => Buffer.from(text, "utf16le").swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text: string) => utf32(text).swap32(),
};

for (const [encoding, encode] of Object.entries(ENCODERS)) {
  Deno.test(`${encoding} is read with or without a mark, and with any line ending`, async () => {
    for (const text of ["a: é😀\ufffd\nb: |\n  x\n  y\n", '{\n"a": "é😀\ufffd",\n"b": "x\\ny\\n"}\n']) {
      for (const mark of ["", "\ufeff", "\ufeff\ufeff"]) {
        for (const lineEnd of ["\n", "\r\n", "\r"]) {
          const file = await parse(encode(mark + text.replaceAll("\n", lineEnd)));
          assert.deepEqual(file.value, { a: "é😀\ufffd", b: "x\ny\n" });
        }
      }
    }
  });
}

Deno.test("a legacy code page is named with the place of its first byte", async () => {
  const bytes = Buffer.concat([Buffer.from("a: \ufffd\n"), Buffer.from("b: café\n", "latin1")]);
  assert.match(await faultOf(bytes), /^spec:2:7 byte 0xE9 is not UTF-8; .*legacy code page/);
});

Deno.test("binary and cut-off files are named as such", async () => {
  assert.match(await faultOf(Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 3)), /gzip archive, not JSON or YAML/);
  assert.match(await faultOf(Uint8Array.from({ length: 4096 }, (_, index) => index * 37 + 5)), /is binary/);
  assert.match(await faultOf(new Uint8Array(4096)), /is binary/);
  assert.match(await faultOf(Buffer.from("a: bc", "utf16le").subarray(0, -1)), /^spec:1:5 .*not valid UTF-16LE/);
});

Deno.test("the content decides the format, not the name", async () => {
  assert.equal((await parse('{"a": 1}', "spec.yaml")).format, "json");
  const flow = await parse('{"a": [1,], b: c,}', "spec");
  assert.deepEqual([flow.format, flow.value], ["yaml", { a: [1], b: "c" }]);
});

Deno.test("a file that is named and starts as JSON must be JSON", async () => {
  assert.match(await faultOf('{"a": 1,\n}', "spec.json"), /^spec.json:\d:\d+ invalid JSON/);
  assert.deepEqual((await parse("a: 1", "spec.json")).value, { a: 1 });
});

Deno.test("positions kept while reading are those of a second reading", async () => {
  for (const ending of ["", "z: !!str 1\n"]) {
    const text = `a: &x { b: [1, "two"] }\nc:\n  <<: *x\n  d: |\n    text\n${ending}`;
    const files = [await parse(text), await parse(text, "spec", { keepPositions: true })];
    const [later, kept] = files.map((file) =>
      [["a"], ["c", "b", "1"], ["c", "d"]].map((tokens) => file.spanOf(tokens, "value")).map(({ start, end }) =>
        text.slice(start, end)
      )
    );
    assert.deepEqual(kept, ['{ b: [1, "two"] }', '"two"', "text"]);
    assert.deepEqual(later, kept);
  }
});

// A tag is declined by the quick reader, so each case runs through both.
for (const [reader, ending] of [["the quick reader", ""], ["js-yaml", "z: !!str 1\n"]]) {
  const valueOf = async (text: string) => Object((await parse(`v:\n${text.replace(/^/gm, "  ")}\n${ending}`)).value).v;

  Deno.test(`${reader} keeps dates, YAML 1.1 words and long integers as written`, async () => {
    assert.deepEqual(
      await valueOf("[2024-01-31, no, 12:30, 1_000, 9007199254740993, -9007199254740993, 0x10, 1e3, 1e999, .inf, ~]"),
      [
        "2024-01-31",
        "no",
        "12:30",
        "1_000",
        9007199254740993n,
        -9007199254740993n,
        16,
        1000,
        "1e999",
        Number.MAX_VALUE,
        null,
      ],
    );
  });

  Deno.test(`${reader} takes every key as text`, async () => {
    const value = await valueOf("200: a\n1.10: b\nnull: c\n__proto__: {d: 1}\n'<<': e");
    assert.deepEqual(Object.keys(value), ["200", "1.10", "null", "__proto__", "<<"]);
    assert.equal(value.d, undefined);
  });

  Deno.test(`${reader} lets written keys win over merged ones, and earlier merges over later`, async () => {
    const value = await valueOf("a: &a {x: 1, y: 1, z: 1}\nb: &b {z: 2, w: 2}\nc: {x: 3, <<: [*a, *b], y: 3}");
    assert.deepEqual(value.c, { x: 3, y: 3, z: 1, w: 2 });
    assert.match(await faultOf(`a: {x: 1, <<: {y: 1}, x: 2}\n${ending}`), /duplicate key `x`/);
  });

  Deno.test(`${reader} names both places of a duplicate key`, async () => {
    const text = `a:\n  200: 1\n  "200": 2\n${ending}`;
    const { message, at, related } = await problemOf(parse(text));
    assert.deepEqual([message, placeOf(at), placeOf(related?.at)], ["duplicate key `200`", "spec:3:3", "spec:2:3"]);
    assert.equal(Object((await parse(text, "spec", { tolerateDuplicateKeys: true })).value).a[200], 2);
  });

  Deno.test(`${reader} stops 9^12 aliases, cyclic aliases and unknown ones`, async () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`).join(", ")}]\n`,
    );
    assert.match(await faultOf(`${ending}a0: &a0 x\n${levels.join("")}`), /expand past the limit of 5000000 values/);
    assert.match(await faultOf(`a: &a\n  b: *a\n${ending}`), /^spec:2:6 alias `\*a` stands inside the value/);
    assert.match(await faultOf(`a: *b\n${ending}`), /^spec:1:4 alias `\*b` names no anchor/);
  });

  Deno.test(`${reader} holds nesting to the limit, also through aliases`, async () => {
    const nested = (levels: number, inner = "x") => "[".repeat(levels) + inner + "]".repeat(levels);
    await parse(`${ending}a: ${nested(255)}`);
    for (
      const text of [
        nested(256),
        nested(50_000),
        `\n ${"- ".repeat(50_000)}x`,
        `&a ${nested(200)}\nb: ${nested(200, "*a")}`,
      ]
    ) {
      assert.equal((await problemOf(parse(`${ending}a: ${text}`))).limit, "nesting");
    }
  });
}

Deno.test("JSON nested 50,000 deep is stopped at the limit", async () => {
  assert.match(await faultOf("[".repeat(50_000) + "]".repeat(50_000)), /^spec:1:257 .*limit of 256 levels/);
});

Deno.test("a token too long for a regular expression is still read", async () => {
  const text = "x:".repeat(10_000_000) + "x";
  assert.ok(Object((await parse(`a: ${text}`)).value).a === text);
});

Deno.test("keys that `<<` copies weigh more than values that an alias shares", async () => {
  const limits = { ...DEFAULT_LIMITS, aliasExpansion: 10 };
  await parse("a: &a {x: 1, y: 2}\nb: *a", "spec", { limits });
  assert.equal((await problemOf(parse("a: &a {x: 1, y: 2}\nb: {<<: *a}", "spec", { limits }))).limit, "aliasExpansion");
});

Deno.test("rarer YAML is read too", async () => {
  const text = "---\n? a\n: !!str 1\n&k b: !!int '2'\nc: {*k : *k, d}\ne: [f: 1]\n...\n---\n";
  assert.deepEqual((await parse(text)).value, { a: "1", b: 2, c: { b: "b", d: null }, e: [{ f: 1 }] });
});

Deno.test("a syntax error has its cause and place", async () => {
  assert.match(await faultOf('{\n  "a": 1\n  "b": 2\n}', "a.json"), /^a.json:3:3 invalid JSON: expected `,` or `}`/);
  assert.match(await faultOf('{\n  // why\n  "a": 1\n}'), /^spec:2:3 invalid JSON: comments are not allowed/);
  assert.match(await faultOf("{a: 1,\n b: [}", "a.yaml"), /^a.yaml:2:6 invalid YAML/);
  assert.match(await faultOf("a: [\n"), /^spec:1:4 invalid YAML/);
  assert.match(await faultOf("a: 1\n---\nb: 2"), /^spec:3:1 .*more than one YAML document/);
  assert.match(await faultOf("a: !include b.yaml"), /^spec:1:4 YAML tag `!include`/);
  assert.match(await faultOf("url: {{host}}"), /^spec:1:7 a key must be text/);
});

Deno.test("text that was pasted or exported wrongly is named for what it is", async () => {
  assert.match(await faultOf("```yaml\na: 1\n```"), /^spec:1:1 .*Markdown code fence/);
  assert.match(await faultOf("\n<!DOCTYPE html>"), /^spec:2:1 the file is HTML/);
  assert.match(await faultOf('// exported\n{"a": 1}'), /^spec:1:1 .*comments are not allowed/);
  assert.match(await faultOf('{"a": NaN}'), /^spec:1:7 invalid JSON: `NaN` is not a value/);
  assert.match(await faultOf("a:\u00a01\nb: 2\n"), /^spec:1:3 .*no-break space/);
  assert.match(await faultOf("a: 1\r\nb:\u00a02\r\nc: 3\r\n"), /^spec:2:3 .*no-break space/);
});

Deno.test("common slips in YAML come with the edit that mends them", async () => {
  assert.equal((await problemOf(parse("a:\n\tb: 1"))).help, "indent with spaces, not tabs");
  assert.equal((await problemOf(parse("a: Note: this"))).help, "put the value in quotes");
});
