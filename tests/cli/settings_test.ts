import assert from "node:assert/strict";
import { startServer } from "../support/process.ts";
import { project, runIn } from "./specs.ts";

Deno.test("a flag beats a variable, which beats the file", async () => {
  using folder = project({ "steadfast.yaml": "format: junit\n" });
  const env = { STEADFAST_FORMAT: "github" };
  assert.match((await runIn(folder, "validate warn.yaml")).stdout, /^<\?xml/);
  assert.match((await runIn(folder, "validate warn.yaml", { env })).stdout, /^::warning /);
  assert.match((await runIn(folder, "validate warn.yaml --log-format json", { env })).stdout, /^\{/);
});

Deno.test("a stronger source replaces a list and merges into a map", async () => {
  const settings = { rules: ["style"], severity: { "component-name": "off", "openapi-tags-uniqueness": "off" } };
  using folder = project({ "steadfast.json": JSON.stringify(settings) });
  const line = "validate -f json --rules= --severity component-name=info warn.yaml error.yaml";
  assert.deepEqual(JSON.parse((await runIn(folder, line)).stdout).counts, { error: 0, warning: 0, info: 1 });
});

Deno.test("the server takes the same sources, and CI=true is weaker than any", async () => {
  using folder = project({ "ci.yaml": "log-format: json\n" });
  const options = { cwd: folder.path, env: { CI: "true", STEADFAST_PORT: "tcp://overridden-by-the-flag" } };
  await using plain = await startServer(["clean.yaml"], options);
  assert.match(plain.stdout, /^STEADY: /);
  await using configured = await startServer(["--config", "ci.yaml", "clean.yaml"], options);
  assert.match(configured.stdout, /^\{"type":"startup"/);
});

Deno.test("a settings file of format version 1 is still read, with paths from its own folder", async () => {
  using folder = project({
    "ci/settings.yaml": Deno.readTextFileSync(new URL("fixtures/settings_v1.yaml", import.meta.url)),
    "ci/baseline.json": '{"version": 1, "findings": []}',
  });
  assert.equal((await runIn(folder, "validate warn.yaml", { env: { STEADFAST_CONFIG: "ci/settings.yaml" } })).code, 1);
  assert.deepEqual(JSON.parse(folder.read("ci/report.json")).counts, { error: 1, warning: 0, info: 0 });
});

Deno.test("a fault in the settings file is shown at its line", async () => {
  const faults = [
    ["port: 1\nlog-levle: full", /unknown setting `log-levle`.*steadfast\.yaml:2:1.*did you mean `log-level`/s],
    ["rules:\n  - style\n  - scna", /`rules` must be one of .*steadfast\.yaml:3:5/s],
    ["severity:\n  path-parms: off", /no rule.*steadfast\.yaml:2:3.*did you mean `path-params`/s],
    ["limits:\n  body-bytes: lots", /`limits\.body-bytes` must be a size.*steadfast\.yaml:2:15/s],
    ["version: 2\nfuture: true", /format version 2.*upgrade/s],
    ["port: [", /cannot read the settings.*steadfast\.yaml:1:/s],
    ["- port", /must be a map/],
  ];
  for (const [text, pattern] of faults) {
    using folder = project({ "steadfast.yaml": text });
    const { code, stderr } = await runIn(folder, "validate clean.yaml");
    assert.equal(code, 1, text);
    assert.match(stderr, pattern);
  }
});

Deno.test("a bad variable, a missing file and two files at once are errors, and an empty file is none", async () => {
  using folder = project({ "steadfast.yaml": "# nothing yet\n" });
  assert.equal((await runIn(folder, "validate clean.yaml")).code, 0);
  const env = { STEADFAST_FAIL_ON_WARNINGS: "maybe" };
  assert.match((await runIn(folder, "validate clean.yaml", { env })).stderr, /`STEADFAST_FAIL_ON_WARNINGS` must be/);
  assert.match((await runIn(folder, "validate --config no.yaml clean.yaml")).stderr, /cannot read `no\.yaml`: no such/);
  folder.write("steadfast.json", "{}");
  assert.match((await runIn(folder, "validate clean.yaml")).stderr, /both `steadfast\.yaml` and `steadfast\.json`/);
});
