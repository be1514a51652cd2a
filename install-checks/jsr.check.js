import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import test from "node:test";
import { exercise, folderWithSpec } from "./exercise.js";
import { startRegistry } from "./registry.js";
import { newFolder, ROOT, run, withoutDeno } from "./support.js";

const deno = process.env.DENO;
const publish = join(ROOT, "scripts/publish-jsr");
const { version } = JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8"));

test("JSR", async (t) => {
  const registry = await startRegistry();
  t.after(registry.close);
  const publisher = { cwd: ROOT, env: { ...withoutDeno(), DENO: deno, JSR_URL: registry.url } };
  const env = { ...publisher.env, DENO_DIR: newFolder("cache") };

  await t.test("the four packages pass `deno publish --dry-run`", async () => {
    const output = await run([publish, "--dry-run", "--allow-dirty"], publisher);
    assert.equal(output.match(/Simulating publish of @steadfast\//g).length, 4);
  });

  await t.test("each is uploaded with a README, and without tests", async () => {
    await run([publish, "--allow-dirty", "--no-check", "--no-provenance", "--token", "unused"], publisher);
    for (const name of ["cli", "openapi", "json-schema", "json-pointer"]) {
      assert.ok(registry.files.has(`/@steadfast/${name}/${version}/README.md`), `${name} has no README`);
    }
    const strays = [...registry.files.keys()].filter((path) =>
      /_test\.ts$|__snapshots__|\d\/(tests|scripts)\//.test(path)
    );
    assert.deepEqual(strays, []);
  });

  await t.test("`deno run -A jsr:@steadfast/cli` works", (t) => {
    const command = (...flags) => [deno, "run", "--quiet", "-A", ...flags, "jsr:@steadfast/cli"];
    // A JSR package cannot set this flag for itself, so the manual asks for it with `--proxy`.
    return exercise(t, command(), env, command("--unstable-no-legacy-abort"));
  });

  await t.test("the library type-checks and runs, with only the permissions that the manual names", async () => {
    const cwd = folderWithSpec();
    const example = readFileSync(join(ROOT, "install-checks/consumer/example.mts"), "utf8");
    writeFileSync(join(cwd, "example.ts"), example.replace('"@steadfast/cli/', '"jsr:@steadfast/cli/'));
    const flags = ["--quiet", "--check", "--no-prompt", "--allow-read", "--allow-net"];
    assert.equal(await run([deno, "run", ...flags, "example.ts"], { cwd, env }), "200 400 1\n");
  });
});
