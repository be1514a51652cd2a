import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { isError } from "./is_error.ts";

Deno.test("an error of another realm is an error, and is told by its name", () => {
  const foreign = runInNewContext("new TypeError('bad')");
  assert.ok(!(foreign instanceof Error));
  assert.ok(isError(foreign) && isError(foreign, "TypeError"));
  assert.ok(!isError(foreign, "RangeError"));
});

Deno.test("what only looks like an error is none", () => {
  for (const value of [null, "TypeError", { name: "TypeError", message: "bad" }]) {
    assert.ok(!isError(value, "TypeError"));
  }
});
