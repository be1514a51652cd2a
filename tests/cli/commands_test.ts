import assert from "node:assert/strict";
import { CATALOGUE } from "../../src/diagnostics/catalogue.ts";
import { VERSION } from "../../src/version.ts";
import { PRODUCT, runProduct } from "../support/process.ts";
import { project, runIn, withSchemas } from "./specs.ts";

Deno.test("help and the version need no spec and no sound settings", async () => {
  using folder = project({ "steadfast.yaml": "a: [" });
  assert.deepEqual(await runIn(folder, "--version"), { code: 0, stdout: `steadfast ${VERSION}\n`, stderr: "" });
  assert.match((await runIn(folder, "-h")).stdout, /validate, lint.*explain.*--port N/s);
  const help = await runIn(folder, "lint --help");
  assert.match(help.stdout, /--baseline FILE/);
  assert.doesNotMatch(help.stdout, /--port/);
  assert.deepEqual(await runIn(folder, "help validate"), help);
});

Deno.test("wrong usage exits 1 and says what is right", async () => {
  using folder = project();
  const faults = [
    ["valdate clean.yaml", /unknown command `valdate`.*did you mean `validate`/s],
    ["-q", /`serve` needs a SPEC/],
    ["convert clean.yaml warn.yaml", /takes one SPEC/],
    ["--rules style clean.yaml", /`--rules` does not apply to `serve`.*steadfast validate/s],
    ["validate --format sarf clean.yaml", /did you mean `sarif`/],
    ["validate --fail-on component-nam clean.yaml", /no rule.*did you mean `component-name`/s],
    ["explain E3008 componet-name", /unknown code or rule.*did you mean `component-name`/s],
  ];
  for (const [line, pattern] of faults) {
    const { code, stdout, stderr } = await runIn(folder, line);
    assert.deepEqual([code, stdout], [1, ""], line);
    assert.match(stderr, pattern);
  }
  const bare = await runProduct([]);
  assert.deepEqual([bare.code, bare.stderr.includes("Usage:")], [1, true]);
});

Deno.test("explain lists every code, and describes one by any of its names", async () => {
  const { stdout: list } = await runProduct(["explain"]);
  assert.deepEqual(CATALOGUE.filter(({ code }) => !list.includes(code)), []);
  const { stdout } = await runProduct(["explain", "3008", "e3008", "component-name"]);
  assert.deepEqual(stdout.match(/\[E\d+\]/g).slice(0, 2), ["[E3008]", "[E1011]"]);
  assert.match(stdout, /Blame: SDK.*Bad:.*Good:.*Fix:.*Blame: spec/s);
});

Deno.test("a large report arrives whole, and a reader that leaves early causes no crash", async () => {
  using folder = project({ "big.yaml": withSchemas(...Array.from({ length: 2000 }, (_, index) => `A ${index}`)) });
  const line = "validate --format json big.yaml";
  assert.equal(JSON.parse((await runIn(folder, line)).stdout).diagnostics.length, 2000);

  const [program, ...args] = [...PRODUCT, ...line.split(" ")];
  const child = new Deno.Command(program, { args, cwd: folder.path, stdout: "piped", stderr: "piped" }).spawn();
  await child.stdout.cancel();
  assert.equal(await new Response(child.stderr).text(), "");
  assert.equal((await child.status).code, 0);
});
