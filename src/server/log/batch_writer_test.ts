import assert from "node:assert/strict";
import { BatchWriter } from "./batch_writer.ts";

const describeGap = (lines: number) => `dropped ${lines}\n`;

/** A reader that takes at most `bytesAtOnce`, and nothing until `ready` settles. */
function reader(bytesAtOnce = Infinity, ready: Promise<unknown> = Promise.resolve()) {
  const decoder = new TextDecoder();
  return {
    text: "",
    writes: 0,
    async write(bytes: Uint8Array) {
      await ready;
      const taken = bytes.subarray(0, bytesAtOnce);
      this.text += decoder.decode(taken, { stream: true });
      this.writes++;
      return taken.length;
    },
  };
}

Deno.test("lines go out in order and in few writes, the last words last", async () => {
  const sink = reader();
  const writer = new BatchWriter(sink, 1e6, describeGap);
  const lines = Array.from({ length: 1000 }, (_, n) => `${n}\n`);
  for (const line of lines) writer.write(line);
  const closing = writer.close("bye\n");
  writer.write("late\n");
  assert.equal(await closing, 0);
  assert.equal(sink.text, `${lines.join("")}bye\n`);
  assert.equal(sink.writes, 3);
});

Deno.test("partial writes and a pipe that would block lose nothing", async () => {
  const sink = reader(1);
  let calls = 0;
  const write = (bytes: Uint8Array) => calls++ === 1 ? Promise.reject(new Deno.errors.WouldBlock()) : sink.write(bytes);
  const writer = new BatchWriter({ write }, 1e6, describeGap);
  writer.write("猫\n");
  await writer.close("bye\n");
  assert.equal(sink.text, "猫\nbye\n");
});

Deno.test("for a reader that falls behind, the buffer is bounded and every dropped line is counted", async () => {
  const { promise, resolve } = Promise.withResolvers<void>();
  const sink = reader(Infinity, promise);
  const writer = new BatchWriter(sink, 100_000, describeGap);
  for (let n = 0; n < 50_000; n++) writer.write(`${"x".repeat(49)}\n${"y".repeat(49)}\n`);
  resolve();
  assert.equal(await writer.close("bye\n"), 0);
  assert.ok(sink.text.length < 200_000);
  const [, kept = "", dropped] = /^([xy\n]*)dropped (\d+)\nbye\n$/.exec(sink.text) ?? [];
  assert.equal(kept.length / 50 + Number(dropped), 100_000);
});

Deno.test("a closed reader throws nothing, and closing tells how much was lost", async () => {
  const writer = new BatchWriter({ write: () => Promise.reject(new Deno.errors.BrokenPipe()) }, 1e6, describeGap);
  writer.write("a\n");
  writer.write("b\nc\n");
  assert.equal(await writer.close("bye\n"), 4);
});
