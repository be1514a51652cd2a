import assert from "node:assert/strict";
import { verifyApi } from "../../src/library/verify.ts";
import { ROOT } from "../support/process.ts";
import { SHELTER_TOKEN, shelterApp } from "../support/shelter.ts";
import { listen } from "../support/verify.ts";

const SPEC = `${ROOT}test-fixtures/shelter.yaml`;

async function verifyShelter(faulty, options) {
  const app = shelterApp(faulty);
  await using server = listen(app.fetch);
  return { ...app, ...await verifyApi(SPEC, { baseUrl: server.url, auth: [`bearer:${SHELTER_TOKEN}`], ...options }) };
}

Deno.test("an app that keeps its contract has no finding, and is left as it was", async () => {
  const { passed, diagnostics, coverage, pets, writes, leftBehind } = await verifyShelter(false, { write: true });
  assert.deepEqual([passed, diagnostics, leftBehind], [true, [], []]);
  assert.deepEqual(coverage, { checked: 17, selected: 17, total: 17 });
  assert.deepEqual(writes, ["POST /pets", "PATCH /pets/2", "PUT /pets/2/photo", "DELETE /pets/2"]);
  assert.deepEqual([...pets.keys()], ["1"]);
});

Deno.test("each planted breach is found, and nothing else", async () => {
  const { passed, operations, diagnostics } = await verifyShelter(true, { write: true });
  const found = operations.map(({ operation, outcome, diagnostics }) =>
    [operation, outcome, ...diagnostics.map(({ code, path = "" }) => `${code} ${path}`.trim()).sort()].join(" | ")
  );
  assert.equal(passed, false);
  assert.deepEqual(found, [
    "GET /pets | breaks-contract | E6003 header.X-Total | E6007 body.data.0.kind | E6007 body.data.0.name | " +
    "E6008 body.data.0.chip",
    "POST /pets | conforms",
    "GET /pets/{petId} | conforms",
    "PATCH /pets/{petId} | conforms",
    "DELETE /pets/{petId} | conforms",
    "PUT /pets/{petId}/photo | breaks-contract | E6001 status",
    "GET /me | breaks-contract | E6005 body | E6009 body.pin",
    "GET /houses/{code} | breaks-contract | E6005 body.rooms | E6006 body.opened",
    "GET /feedings | breaks-contract | E6005 body.2.grams",
    "GET /hours | breaks-contract | E6002 header.content-type",
    "GET /prices | breaks-contract | E6004 body",
    "GET /donors | breaks-contract | E7004",
    "GET /rota | missing | E7002",
    "GET /budget | server-error | E7003",
    "GET /news | breaks-contract | E7005",
    "GET /audit | forbidden | E7007",
    "GET /search | rejected-input | E7008",
  ]);
  const { message, help, location } = diagnostics.find(({ path }) => path === "body.data.0.kind");
  assert.equal(message, '`GET /pets`: body field `data.0.kind` must be "cat" or "dog", found "ferret"');
  assert.equal(help, 'if the API means it, add "ferret" to the `enum`');
  assert.match(Deno.readTextFileSync(SPEC).split("\n")[location.line - 1], /enum: \[cat, dog\]/);
});

Deno.test("without `write` nothing is changed, and an item is read by an id from the list", async () => {
  const { passed, writes, counts, operations } = await verifyShelter(false);
  assert.deepEqual([passed, writes, counts.conforms, counts.skipped], [true, [], 13, 4]);
  assert.equal(operations[2].request, "GET /pets/1");
});

Deno.test("without credentials the secured operations need them, and alone they do not pass", async () => {
  const { passed, counts, diagnostics } = await verifyShelter(false, { auth: [], excludePath: ["/hours"] });
  assert.deepEqual([passed, counts["needs-credentials"]], [false, 12]);
  assert.deepEqual(diagnostics.map(({ code }) => code), ["E7006", "E7010"]);
});

Deno.test("the library refuses to guess the target, or to take an option that cannot be used", async () => {
  await assert.rejects(verifyApi(SPEC, {}), { name: "ArgumentError", message: /`baseUrl` must be given/ });
  await assert.rejects(verifyApi(SPEC, { baseUrl: "ftp://api.invalid" }), { name: "ArgumentError" });
});
