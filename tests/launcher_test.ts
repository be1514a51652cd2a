import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, TempFolder } from "./support/process.ts";

/** A checkout with the real scripts around a tiny product, which prints its word and whether it is a bundle. */
function tinyCheckout() {
  const folder = new TempFolder({
    "deno.json": "{}",
    "deno.lock": '{ "version": "5" }',
    "packages/README.md": "",
    "src/word.ts": 'export const word: string = "first";',
    "cmd/steadfast.ts": `const { word } = await import("../src/word.ts");
      console.log(word, import.meta.url.includes("/.cache/bundle/") ? "bundle" : "source", ...Deno.args);`,
  });
  for (const path of ["scripts/steadfast", "scripts/lib"]) {
    cpSync(join(ROOT, path), folder.pathOf(path), { recursive: true });
  }
  return folder;
}

async function launch(folder, args = [], env = {}) {
  const options = { args, env: { DENO: Deno.execPath(), RUN_SOURCE: "", ...env } };
  const { stdout, stderr } = await new Deno.Command(folder.pathOf("scripts/steadfast"), options).output();
  return (new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr))
    .trim();
}

Deno.test("the launcher bundles once, and again after a change", async () => {
  using folder = tinyCheckout();
  assert.equal(await launch(folder, ["a b"]), "first bundle a b");
  const stamp = () => Deno.statSync(folder.pathOf(".cache/bundle/stamp")).mtime.getTime();
  const builtAt = stamp();
  assert.equal(await launch(folder), "first bundle");
  assert.equal(stamp(), builtAt);
  assert.equal(await launch(folder, [], { RUN_SOURCE: "1" }), "first source");

  folder.write("src/word.ts", 'export const word = "second";');
  Deno.utimeSync(folder.pathOf("src/word.ts"), 0, 0);
  assert.equal(await launch(folder), "second bundle");
});

Deno.test("source that cannot be bundled shows its own error, never the old bundle", async () => {
  using folder = tinyCheckout();
  await launch(folder);
  Deno.removeSync(folder.pathOf("src/word.ts"));
  assert.match(await launch(folder), /Module not found.*word\.ts/);
  folder.write("src/word.ts", 'export const word = "mended";');
  assert.equal(await launch(folder), "mended bundle");
});

Deno.test("first runs that race all work, and leave a bundle", async () => {
  using folder = tinyCheckout();
  for (const output of await Promise.all([1, 2, 3, 4].map(() => launch(folder)))) {
    assert.match(output, /^first (?:bundle|source)$/);
  }
  assert.equal(await launch(folder), "first bundle");
});

Deno.test("where no cache can be written, the source runs", async () => {
  using folder = tinyCheckout();
  folder.write(".cache", "a file in the folder's place stops root too");
  assert.equal(await launch(folder), "first source");
});

Deno.test("a build that was killed holds up later ones only for a while", async () => {
  using folder = tinyCheckout();
  Deno.mkdirSync(folder.pathOf(".cache/bundle/building"), { recursive: true });
  assert.equal(await launch(folder), "first source");
  Deno.utimeSync(folder.pathOf(".cache/bundle/building"), 0, 0);
  assert.equal(await launch(folder), "first bundle");
});

Deno.test("an older Deno on PATH serves the product, and is passed over by the tests", async () => {
  using folder = tinyCheckout();
  const program = (path, line) => {
    folder.write(path, `#!/bin/sh\n${line}\n`);
    Deno.chmodSync(folder.pathOf(path), 0o755);
  };
  program("bin/deno", 'echo "deno 2.7.11 (stable)"');
  program("bin/npm", "exit 1");
  cpSync(join(ROOT, "scripts/test"), folder.pathOf("scripts/test"));
  const env = { DENO: "", RUN_SOURCE: "1", PATH: `${folder.pathOf("bin")}:${Deno.env.get("PATH")}` };

  assert.equal(await launch(folder, [], env), "deno 2.7.11 (stable)");
  const { stderr } = await new Deno.Command(folder.pathOf("scripts/test"), { env }).output();
  assert.match(new TextDecoder().decode(stderr), /installing Deno/);
});

Deno.test("the manifests agree on the version, on the Deno and on its features", () => {
  const read = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
  const { version, workspace, unstable } = read("deno.json");
  for (const path of ["package.json", ...workspace.map((folder) => `${folder}/deno.json`)]) {
    assert.equal(read(path).version, version, path);
  }
  const [, pinned] = /^DENO_PINNED=(.*)$/m.exec(readFileSync(join(ROOT, "scripts/lib/deno.sh"), "utf8"));
  assert.deepEqual(new Set(Object.values(read("package.json").optionalDependencies)), new Set([pinned]));
  assert.deepEqual(read("scripts/lib/runtime.json").unstable, unstable);
});
