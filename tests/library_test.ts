import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, TempFolder } from "./support/process.ts";

async function runDeno(...args) {
  const command = new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "--no-prompt", "--config", join(ROOT, "deno.json"), ...args],
    cwd: ROOT,
  });
  const { success, stdout, stderr } = await command.output();
  assert.ok(success, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

Deno.test("importing the library needs no permission, adds no global and leaves nothing running", async () => {
  using folder = new TempFolder({
    "before.js": "export const before = Reflect.ownKeys(globalThis);",
    "main.js": `import { before } from "./before.js";
      import * as library from "@steadfast/cli/library";
      console.log(Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)).length, Object.keys(library).join(" "));`,
  });
  const exported =
    "ArgumentError ListenError SpecError checkExchange createMock createMocks lintSpec loadSpec verifyApi";
  assert.equal(await runDeno(folder.pathOf("main.js")), `0 ${exported}\n`);
});

Deno.test("the public types name no class but the errors", async () => {
  const types = await runDeno("--allow-read", "--allow-env", "scripts/package/declarations.ts");
  const classes = [...types.matchAll(/^declare class (\w+)/gm)].map(([, name]) => name);
  assert.deepEqual(classes.sort(), ["ArgumentError", "ListenError", "SpecError"]);
});

Deno.test("the first example of the library's page runs", async () => {
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, "docs/library.md"), "utf8"));
  using folder = new TempFolder({ "example.js": example });
  await runDeno("--allow-read", folder.pathOf("example.js"));
});
