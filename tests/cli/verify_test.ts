import assert from "node:assert/strict";
import { REPORT_FORMATS } from "../../src/diagnostics/report/formats.ts";
import { ROOT, runProduct, TempFolder } from "../support/process.ts";
import { SHELTER_TOKEN, shelterApp } from "../support/shelter.ts";
import { listen } from "../support/verify.ts";

const SPEC = `${ROOT}test-fixtures/shelter.yaml`;
const AUTH = ["--auth", `bearer:${SHELTER_TOKEN}`];
const SETTINGS = `environments:
  local:
    base-url: \${SHELTER_URL}
    auth: bearer:\${SHELTER_TOKEN}
    header: { X-Tenant: "\${TENANT:-north}" }
    param: { petId: 1 }
`;

Deno.test("a faulty API exits 1 with its findings and a summary", async (t) => {
  await using server = listen(shelterApp(true).fetch);
  const args = ["verify", "test-fixtures/shelter.yaml", "--base-url", server.url, ...AUTH];
  const { code, stdout, stderr } = await runProduct([...args, "--path", "/houses,/me,/budget,/pets/*/photo"]);
  assert.equal(code, 1);
  await t.assertSnapshot(stderr + stdout);
});

Deno.test("no format shows a credential that the API echoes", async () => {
  await using server = listen(shelterApp(true).fetch);
  const args = ["verify", SPEC, "--base-url", server.url, ...AUTH, "--path", "/budget", "--format"];
  await Promise.all(REPORT_FORMATS.map(async (format) => {
    const { code, stdout, stderr } = await runProduct([...args, format]);
    assert.equal(code, 1);
    assert.match(stdout + stderr, /E7003/);
    assert.ok(!(stdout + stderr).includes(SHELTER_TOKEN.slice(0, 8)), format);
  }));
});

Deno.test("an environment gives the target and credentials, from variables", async () => {
  const app = shelterApp(false);
  const tenants = new Set();
  await using server = listen((request) => (tenants.add(request.headers.get("x-tenant")), app.fetch(request)));
  using folder = new TempFolder({ "steadfast.yaml": SETTINGS });
  const env = { SHELTER_URL: server.url, SHELTER_TOKEN };
  const { code, stdout } = await runProduct(["verify", SPEC, "--env", "local", "-f", "json"], {
    cwd: folder.path,
    env,
  });
  const { passed, checked: [{ coverage, operations }] } = JSON.parse(stdout);
  assert.deepEqual([code, passed, coverage.checked, [...tenants]], [0, true, 13, ["north"]]);
  assert.equal(operations[2].request, "GET /pets/1");
});

Deno.test("wrong usage exits 1 and an unusable spec 3, with nothing sent and no credential shown", async () => {
  let asked = 0;
  await using server = listen(() => (asked++, new Response()));
  await using other = listen(() => (asked++, new Response()));
  using folder = new TempFolder({
    "steadfast.yaml": SETTINGS,
    "slip.yaml": "environments: { local: { auht: 'bearer:s3cret' } }",
    "served.yaml": `{ openapi: 3.1.0, servers: [{ url: "${server.url}" }], paths: { /a: { get: {} } } }`,
    "broken.yaml": "openapi: 9",
  });
  const base = ["--base-url", server.url];
  await Promise.all([
    [["served.yaml"], 1, /never takes that from the spec/],
    [[SPEC, "--env", "local"], 1, /needs the variable `SHELTER_TOKEN`/, ""],
    [[SPEC, "--env", "local", ...base], 1, /for another origin/],
    [[SPEC, "--config", "slip.yaml", ...base], 1, /did you mean `auth`/],
    [[SPEC, ...base, "-H", "Authorization:", "Bearer", "s3cret"], 1, /put quotes/],
    [["broken.yaml", ...base], 3, /E1002/],
  ].map(async ([args, exit, text, token = "s3cret"]) => {
    const env = { SHELTER_URL: other.url, SHELTER_TOKEN: token };
    const { code, stdout, stderr } = await runProduct(["verify", ...args], { cwd: folder.path, env });
    assert.match(stderr, text);
    assert.deepEqual([code, (stdout + stderr).includes("s3cret")], [exit, false]);
  }));
  assert.equal(asked, 0);
});
