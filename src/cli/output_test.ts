import assert from "node:assert/strict";
import { Output } from "./output.ts";

Deno.test("writes arrive whole and in order through a stream that takes little and sometimes nothing", async () => {
  const bytes = [];
  let calls = 0;
  const output = new Output({
    write(chunk) {
      if (++calls % 3 === 0) return Promise.reject(new Deno.errors.WouldBlock());
      bytes.push(chunk[0]);
      return Promise.resolve(1);
    },
  });
  output.write("猫 and ");
  await output.write("dog");
  assert.equal(new TextDecoder().decode(Uint8Array.from(bytes)), "猫 and dog");
});

Deno.test("once the reader is gone, nothing more is tried", async () => {
  let calls = 0;
  const output = new Output({ write: () => Promise.reject(new Deno.errors.BrokenPipe(`call ${++calls}`)) });
  await output.write("a");
  await output.write("b");
  assert.equal(calls, 1);
});

Deno.test("a full disk is a clear error, and later writes are still tried", async () => {
  let isFull = true;
  const full = Object.assign(new Error("No space left on device"), { code: "ENOSPC" });
  const output = new Output({ write: (chunk) => isFull ? Promise.reject(full) : Promise.resolve(chunk.length) });
  await assert.rejects(output.write("a"), { name: "UsageError", message: /No space left/ });
  isFull = false;
  await assert.doesNotReject(output.write("b"));
});
