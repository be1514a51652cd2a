import assert from "node:assert/strict";
import { pacedStream } from "./paced.ts";

/** Frames without end, and how many have been asked for. */
function endless() {
  const source = {
    made: 0,
    *[Symbol.iterator]() {
      while (true) yield String(source.made++);
    },
  };
  return source;
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

Deno.test("a frame is made only when the client reads", async () => {
  const source = endless();
  const reader = pacedStream(source, 0).getReader();
  assert.deepEqual((await reader.read()).value, new TextEncoder().encode("0"));
  await nextTask();
  assert.equal(source.made, 1);
  await reader.cancel();
});

Deno.test({
  name: "a client that leaves during a pause leaves no timer behind",
  sanitizeOps: true,
  sanitizeResources: true,
  async fn() {
    const reader = pacedStream(endless(), 3_600_000).getReader();
    await reader.read();
    const waiting = reader.read();
    await nextTask();
    await reader.cancel();
    assert.equal((await waiting).done, true);
  },
});

Deno.test("there is no pause before the first frame or after the last", async () => {
  assert.equal(await new Response(pacedStream(["only"], 3_600_000)).text(), "only");
});
