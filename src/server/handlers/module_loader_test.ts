import assert from "node:assert/strict";
import { TempFolder } from "../../../tests/support/process.ts";
import { ModuleLoader } from "./module_loader.ts";

async function load(files) {
  using folder = new TempFolder(files);
  return await new ModuleLoader().load(folder.pathOf(Object.keys(files)[0]));
}

Deno.test("a module may use what TypeScript and ES modules offer", async () => {
  const { found } = await load({
    "main.ts": `#!/usr/bin/env node
      import { Unused, late } from "./late";
      import data from "./data.json" with { type: "json" };
      import old from "./old.cjs";
      import { basename } from "node:path";
      import { createRequire } from "node:module";
      const require = createRequire(import.meta.url), __dirname = "own";
      enum Size { Small, Large }
      class Box { constructor(readonly size: Size) {} }
      const { default: again } = await import("./" + "data.json");
      const text: Unused = "import.meta and import('x')";
      export const found = [late, data, again, old, basename(import.meta.filename), new Box(Size.Large).size, text,
        require("node:path").sep.length, __dirname];`,
    "late/index.ts": "export type Unused = string; export const late = await Promise.resolve('late');",
    "data.json": '{"a": 1}',
    "old.cjs": "module.exports = require('./data.json').a + 1; // no export statement",
  });
  assert.deepEqual(found, ["late", { a: 1 }, { a: 1 }, 2, "main.ts", 1, "import.meta and import('x')", 1, "own"]);
});

Deno.test("modules may import each other, and packages of either kind", async () => {
  const { run } = await load({
    "a.js": `import { twice } from "./b.js"; export function one() { return 1; } export const run = () => twice();`,
    "b.js": `import { one } from "./a.js"; import { add } from "modern"; export const twice = () => add(one(), one());`,
    "node_modules/modern/package.json": '{"type": "module", "exports": "./index.js"}',
    "node_modules/modern/index.js": 'export { add } from "classic";',
    "node_modules/classic/index.js": "exports.add = (a, b) => a + b;",
  });
  assert.equal(run(), 2);
});

Deno.test("loading again runs local files afresh and keeps packages", async () => {
  using folder = new TempFolder({
    "a.ts": 'import { own } from "./b.ts"; import kept from "kept"; export const counts = [++own.n, ++kept.n];',
    "b.ts": "export const own = { n: 0 };",
    "node_modules/kept/index.js": "exports.n = 0;",
  });
  const loader = new ModuleLoader();
  await loader.load(folder.pathOf("a.ts"));
  assert.deepEqual((await loader.load(folder.pathOf("a.ts"))).counts, [1, 2]);
  assert.deepEqual(loader.files.map((url) => url.split("/").at(-1)), ["a.ts", "b.ts"]);
});

Deno.test("what cannot be loaded is named with its place", async () => {
  await assert.rejects(load({ "a.ts": "let a: number;\nlet = = 1" }), /syntax error at .*a\.ts:2:/);
  await assert.rejects(load({ "a.js": 'import "./b.json"', "b.json": "{" }), /syntax error at .*b\.json/);
  await assert.rejects(load({ "a.js": 'import "absent"' }), /a\.js` imports `absent`, which cannot be found/);
  await assert.rejects(load({ "a.js": "let twice; let twice;" }), /syntax error at .*a\.js.*already been declared/);
});
