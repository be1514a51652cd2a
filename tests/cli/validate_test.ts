import assert from "node:assert/strict";
import { CLEAN, project, runIn } from "./specs.ts";

Deno.test("a clean spec is all good, also with the server's flags and under CI", async () => {
  using folder = project();
  const good = { code: 0, stdout: "All good\n", stderr: "" };
  assert.deepEqual(await runIn(folder, "-p 4010 -q lint --relaxed clean.yaml", { env: { CI: "true" } }), good);
  assert.deepEqual(await runIn(folder, "validate -", { stdin: CLEAN }), good);
});

Deno.test("findings go to standard error, with their place and without colour", async () => {
  using folder = project();
  const { code, stdout, stderr } = await runIn(folder, "validate warn.yaml", { env: { NO_COLOR: "" } });
  assert.deepEqual([code, stdout], [0, ""]);
  assert.match(stderr, /^warning\[E1011\]: .*\n --> warn\.yaml:6:5\n.*#\/components\/schemas\/A B\n/s);
});

Deno.test("the exit code follows the worst finding of any file", async () => {
  using folder = project();
  const codes = {
    "warn.yaml --fail-on-warnings": 1,
    "warn.yaml --fail-on component-name": 1,
    "warn.yaml --fail-on path-params": 0,
    "warn.yaml --severity e1011=error": 1,
    "warn.yaml --severity component-name=info --fail-on-warnings": 0,
    "clean.yaml --fail-on info-contact": 1,
    "clean.yaml error.yaml": 1,
    "error.yaml broken.yaml": 3,
    "missing.yaml clean.yaml": 3,
  };
  for (const [line, code] of Object.entries(codes)) {
    assert.equal((await runIn(folder, `validate ${line}`)).code, code, line);
  }
});

Deno.test("a fault in a file that two specs share is reported once", async () => {
  const spec = `${CLEAN}components: {schemas: {A: {$ref: shared.yaml}}}\n`;
  using folder = project({ "a.yaml": spec, "b.yaml": spec, "shared.yaml": "$ref: '#/nowhere'\n" });
  const { diagnostics } = JSON.parse((await runIn(folder, "validate --log-format json a.yaml b.yaml")).stdout);
  assert.deepEqual(diagnostics.map(({ code, file }) => [code, file]), [["E1004", "shared.yaml"]]);
});

Deno.test("scan prints its score, but never into a report on standard output", async () => {
  using folder = project();
  assert.match((await runIn(folder, "validate --rules scan clean.yaml")).stdout, /coverage of clean\.yaml: 100%/);
  const { stdout, stderr } = await runIn(folder, "validate --rules scan --format json clean.yaml");
  assert.deepEqual(JSON.parse(stdout).checked[0].scanCoverage, { covered: 0, total: 0 });
  assert.match(stderr, /coverage/);
});

Deno.test("a report file names files from the repository's root, and the text is still shown", async () => {
  using folder = project({ ".git/HEAD": "", "api/v1/api.yaml": "openapi: [" });
  const { stderr } = await runIn(folder, "validate -o out/lint.sarif v1/api.yaml", { cwd: folder.pathOf("api") });
  assert.match(stderr, /--> v1\/api\.yaml:1:/);
  const [result] = JSON.parse(folder.read("api/out/lint.sarif")).runs[0].results;
  assert.equal(result.locations[0].physicalLocation.artifactLocation.uri, "api/v1/api.yaml");
});

Deno.test("an output that is the spec, or cannot be written, is an error", async () => {
  using folder = project();
  Deno.symlinkSync("clean.yaml", folder.pathOf("link"));
  assert.match((await runIn(folder, "validate -o link clean.yaml")).stderr, /`link` is an input/);
  assert.equal(folder.read("clean.yaml"), CLEAN);
  const { code, stderr } = await runIn(folder, "validate -o . clean.yaml");
  assert.deepEqual([code, stderr], [1, "error: cannot write `.`: is a directory\n"]);
});

Deno.test("a report never gives away the password in a spec's URL", async () => {
  using folder = project();
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => new Response(null, { status: 404 }),
  );
  const { code, stdout } = await runIn(
    folder,
    `validate -f junit http://me:secret@127.0.0.1:${server.addr.port}/a.yaml`,
  );
  assert.equal(code, 3);
  assert.match(stdout, /<testsuite name="http:\/\/127\.0\.0\.1:\d+\/a\.yaml"/);
  assert.doesNotMatch(stdout, /secret/);
});
