import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import process from "node:process";
import test from "node:test";
import { exercise } from "./exercise.js";
import { newFolder, ROOT, run, start } from "./support.js";

const build = join(ROOT, "scripts/build");
const env = { ...process.env, DENO: process.env.COMPILER_DENO };

test("the executable works from an empty folder, with nothing on PATH", async (t) => {
  const { code, output } = await start([build], { env }).ended;
  if (output.includes("could not download its runtime")) {
    return t.skip("no runtime to build on; set DENORT_BIN");
  }
  assert.equal(code, 0, output);

  const bytes = readFileSync(join(ROOT, "dist/steadfast"));
  const sums = readFileSync(join(ROOT, "dist/SHA256SUMS"), "utf8").split("\n");
  assert.ok(sums.includes(`${createHash("sha256").update(bytes).digest("hex")}  steadfast`));
  for (const name of ["fast-check", "ajv-formats"]) {
    assert.ok(!bytes.includes(`/${name}/`), `it holds ${name}`);
  }

  const installed = join(newFolder("bin"), "steadfast");
  cpSync(join(ROOT, "dist/steadfast"), installed);
  await exercise(t, [installed], { PATH: "", HOME: newFolder("home"), NO_COLOR: "1" });
});

test("a build that cannot download the runtime names DENORT_BIN", async (t) => {
  const proxy = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  t.after(() => proxy.close());
  await once(proxy, "listening");
  // Only the compiler is cut off, and it has no runtime in its cache.
  const compiler = join(newFolder("compiler"), "deno");
  const cutOff = `HTTPS_PROXY=http://127.0.0.1:${proxy.address().port} NO_PROXY= DENO_DIR="${newFolder("cache")}"`;
  writeFileSync(compiler, `#!/bin/sh\n${cutOff} exec "${process.env.DENO}" "$@"\n`, { mode: 0o755 });
  const { DENORT_BIN: _, ...rest } = env;
  const output = await run([build, "--out", newFolder("out")], { env: { ...rest, DENO: compiler } }, 1);
  assert.match(output, /could not download its runtime[^]*DENORT_BIN/);
});

test("a build refuses an unknown target, and one runtime for all targets", async () => {
  assert.match(await run([build, "--target", "amiga"], { env }, 1), /unknown target `amiga`[^]*x86_64-apple-darwin/);
  assert.match(await run([build, "--all"], { env: { ...env, DENORT_BIN: build } }, 1), /runtime of one target/);
});
