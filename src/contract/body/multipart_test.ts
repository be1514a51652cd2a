import assert from "node:assert/strict";
import * as fc from "fast-check";
import { MalformedContentError } from "./malformed.ts";
import { parseMultipart } from "./multipart.ts";

const parse = (text) =>
  parseMultipart(new TextEncoder().encode(text), "b", 10)
    .map(({ headers, bytes }) => [Object.fromEntries(headers), new TextDecoder().decode(bytes)]);

Deno.test("a preamble, padding, an epilogue and parts without headers or content are read", () => {
  assert.deepEqual(
    parse("hello\r\n--b \r\nA: 1\r\n\r\nx\r\n--bc\r\n--b\r\n\r\ny\r\n--b\r\nB:2\r\n\r\n\r\n--b--\r\nbye"),
    [
      [{ a: "1" }, "x\r\n--bc"],
      [{}, "y"],
      [{ b: "2" }, ""],
    ],
  );
  assert.deepEqual(parse("--b--\r\n"), []);
});

Deno.test("a body without its boundary or its end is malformed", () => {
  for (const text of ["junk", "--b\r\nA: 1\r\n\r\nx", "--b\r\nno colon\r\n--b--"]) {
    assert.throws(() => parse(text), MalformedContentError, text);
  }
});

Deno.test("any bytes that the platform packs come out unchanged", async () => {
  const content = fc.oneof(
    fc.uint8Array(),
    fc.array(fc.constantFrom(13, 10, 45)).map((bytes) => Uint8Array.from(bytes)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(content, { minLength: 1, maxLength: 4 }), async (files) => {
      const form = new FormData();
      for (const bytes of files) form.append("f", new Blob([bytes]));
      const packed = new Response(form);
      const [, boundary] = packed.headers.get("content-type").split("boundary=");
      const parts = parseMultipart(await packed.bytes(), boundary, 10);
      assert.deepEqual(parts.map(({ bytes }) => [...bytes]), Array.from(files, (bytes) => [...bytes]));
    }),
    { seed: 1 },
  );
});
