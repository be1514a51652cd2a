import assert from "node:assert/strict";
import { project, runIn, withSchemas } from "./specs.ts";

const CHECK = "validate --fail-on-warnings --baseline base.json";
const UPDATE = `${CHECK} --update-baseline`;
const VERSION_1 = Deno.readTextFileSync(new URL("fixtures/baseline_v1.json", import.meta.url));

Deno.test("with a baseline only new faults fail, and moving lines changes nothing", async () => {
  using folder = project();
  assert.equal((await runIn(folder, `${UPDATE} warn.yaml`)).code, 0);
  const recorded = folder.read("base.json");

  folder.write("warn.yaml", `# moved\n${withSchemas("Fine", "A B")}`);
  assert.match((await runIn(folder, `${CHECK} warn.yaml`)).stdout, /Passed over 1 finding .*\nAll good/);
  await runIn(folder, `${UPDATE} warn.yaml`);
  assert.equal(folder.read("base.json"), recorded);

  folder.write("warn.yaml", withSchemas("C D"));
  const { code, stdout, stderr } = await runIn(folder, `${CHECK} warn.yaml`);
  assert.deepEqual([code, stderr.includes("`C D`"), stdout.includes("would drop 1")], [1, true, true]);
});

Deno.test("a baseline of format version 1 still excuses its findings, from any folder", async () => {
  using folder = project({ "base.json": VERSION_1, "sub/empty": "" });
  const line = "validate --fail-on-warnings --baseline ../base.json ../warn.yaml ../error.yaml";
  assert.equal((await runIn(folder, line, { cwd: folder.pathOf("sub") })).code, 0);
});

Deno.test("updating keeps the entries of other specs, and changes nothing when a spec is unreadable", async () => {
  using folder = project({ "base.json": VERSION_1, "warn.yaml": withSchemas("Mended") });
  assert.equal((await runIn(folder, `${UPDATE} warn.yaml missing.yaml`)).code, 3);
  assert.equal(folder.read("base.json"), VERSION_1);
  assert.equal((await runIn(folder, `${UPDATE} warn.yaml broken.yaml`)).code, 3);
  assert.deepEqual(JSON.parse(folder.read("base.json")).findings.map(({ file }) => file), ["error.yaml"]);
});

Deno.test("a missing, broken or newer baseline is an error and is not overwritten", async () => {
  using folder = project();
  assert.match((await runIn(folder, `${CHECK} clean.yaml`)).stderr, /does not exist.*--update-baseline/s);
  for (const [text, reason] of [["{", /is not valid JSON/], ['{"version": 2}', /format version 2.*upgrade/s]]) {
    folder.write("base.json", text);
    const { code, stderr } = await runIn(folder, `${UPDATE} clean.yaml`);
    assert.deepEqual([code, folder.read("base.json")], [1, text]);
    assert.match(stderr, reason);
  }
});
