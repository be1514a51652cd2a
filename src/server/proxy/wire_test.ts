import assert from "node:assert/strict";
import * as fc from "fast-check";
import { AnswerReader, chunkOf, WireError } from "./wire.ts";

const OK = "HTTP/1.1 200 OK\r\n";
const CHUNKED = `${OK}Transfer-Encoding: chunked\r\n\r\n`;

/** Reads an answer that arrives so many bytes at a time. */
async function read(text, step = text.length) {
  const reader = new AnswerReader((async function* () {
    for (let at = 0; at < text.length; at += step) {
      yield Uint8Array.from(text.slice(at, at + step), (c) => c.charCodeAt(0));
    }
  })());
  const head = await reader.head();
  let body = "";
  for await (const piece of reader.body(head)) body += String.fromCharCode(...piece);
  return { ...head, body };
}

Deno.test("a body ends by its length, its last chunk or the connection, however the bytes arrive", async () => {
  const answers = [
    `${OK}Content-Length: 5\r\n\r\nhello and more`,
    `${CHUNKED}2;note=1\r\nhe\r\n003\r\nllo\r\n0\r\nTrailer: 1\r\n\r\n`,
    `HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\nHTTP/1.0 200\n\nhello`,
  ];
  for (const answer of answers) {
    for (const step of [1, 2, 7, 1000]) {
      const { status, headers, body } = await read(answer, step);
      assert.deepEqual([status, headers.has("link"), body], [200, false, "hello"]);
    }
  }
});

Deno.test("what is malformed, endless or cut short is an error", async () => {
  const answers = [
    "SSH-2.0\r\n",
    "HTTP/1.1 101 Switching Protocols\r\n\r\n",
    `${OK}a: \x7f\r\n\r\n`,
    `${OK}no colon\r\n\r\n`,
    `${OK}${"a: b\r\n".repeat(50_000)}\r\n`,
    `${OK}Content-Length: 1\r\nContent-Length: 2\r\n\r\nab`,
    `${OK}Content-Length: 9\r\n\r\nshort`,
    `${CHUNKED}2\r\nhe\r\n`,
    `${CHUNKED}2\r\nhello\r\n0\r\n\r\n`,
    `${CHUNKED}-1\r\n\r\n0\r\n\r\n`,
  ];
  for (const answer of answers) await assert.rejects(read(answer), WireError, answer.slice(0, 80));
});

Deno.test("chunks that are written are read back", async () => {
  const chunks = fc.array(fc.uint8Array({ minLength: 1, maxLength: 40, size: "max" }));
  await fc.assert(
    fc.asyncProperty(chunks, fc.integer({ min: 1, max: 50 }), async (pieces, step) => {
      const text = (list) => list.map((bytes) => String.fromCharCode(...bytes)).join("");
      assert.equal((await read(CHUNKED + text([...pieces, new Uint8Array()].map(chunkOf)), step)).body, text(pieces));
    }),
    { seed: 1 },
  );
});
