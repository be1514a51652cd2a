import assert from "node:assert/strict";
import { parseEvent, SequenceSplitter } from "./sequence.ts";

Deno.test("a stream gives the same items wherever its chunks are cut", () => {
  for (
    const [kind, text, expected] of [
      ["sse", "data: é\r\n\r\n: hi\n\nid: 1\rdata: b\r\rdata: open", ["data: é", ": hi", "id: 1\ndata: b"]],
      ["ndjson", '"é"\r\n\n2', ['"é"', "2"]],
      ["json-seq", "\x1e1\n\x1e2\n", ["1\n", "2\n"]],
    ]
  ) {
    const bytes = new TextEncoder().encode(text);
    for (let size = 1; size <= bytes.length; size++) {
      const splitter = new SequenceSplitter(kind, { bodyBytes: 100 });
      const items = [];
      for (let at = 0; at < bytes.length; at += size) items.push(...splitter.push(bytes.subarray(at, at + size)));
      assert.deepEqual([...items, ...splitter.end()], expected, `${kind} in chunks of ${size}`);
    }
  }
});

Deno.test("an item that never ends passes the limit", () => {
  assert.throws(() => new SequenceSplitter("ndjson", { bodyBytes: 3 }).push(new Uint8Array(4).fill(49)), /bodyBytes/);
});

Deno.test("an event joins its data lines, and a comment is none", () => {
  assert.deepEqual(parseEvent("event:a\ndata:  x\ndata\nretry: 5\nfoo: 1"), { event: "a", retry: 5, data: " x\n" });
  assert.equal(parseEvent(": ping"), undefined);
});
