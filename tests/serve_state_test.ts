import assert from "node:assert/strict";
import { ArgumentError, createMock } from "../src/mod.ts";
import { ROOT, runProduct, startServer, TempFolder } from "./support/process.ts";
import { collectionAt, object } from "./support/state.ts";

const paths = collectionAt("/notes", object({ id: { type: "integer" }, topic: { type: "string" } }));
const SPEC = { openapi: "3.1.0", info: { title: "t", version: "1" }, paths };
const FIXTURE = `${ROOT}src/mock/state/fixtures/snapshot_v1.json`;
const files = () => new TempFolder({ "api.json": JSON.stringify(SPEC), "bad.json": '{"version": 2}' });

Deno.test("the server starts from a snapshot, and a dropped connection closes its socket", async () => {
  using folder = files();
  await using server = await startServer(["--state", FIXTURE, "api.json"], { cwd: folder.path });
  const body = JSON.stringify({ operation: "GET /notes", drop: true, times: 1 });
  const headers = { "content-type": "application/json" };
  await (await fetch(`${server.url}/_x-steady/overrides`, { method: "POST", headers, body })).text();
  await assert.rejects(fetch(`${server.url}/notes`).then((response) => response.text()), TypeError);
  assert.match(await (await fetch(`${server.url}/notes`)).text(), /9007199254740993/);
  const { requests } = await (await fetch(`${server.url}/_x-steady/requests`)).json();
  assert.deepEqual(requests.map(({ status, headers }) => [status, headers.accept]), [[0, "*/*"], [200, "*/*"]]);
});

Deno.test("a bad snapshot stops the start with its reason", async () => {
  using folder = files();
  const { code, stderr } = await runProduct(["-p", "0", "--state", "bad.json", "api.json"], { cwd: folder.path });
  assert.equal(code, 1);
  assert.match(stderr, /cannot start from `bad.json`: the snapshot has version 2/);
});

Deno.test("the library keeps, saves, restores and resets state", async () => {
  const mock = await createMock(SPEC, { state: FIXTURE });
  const count = async () => (await (await mock.fetch("/notes")).json()).length;
  await mock.fetch("/notes", { method: "POST", headers: { "content-type": "application/json" }, body: "{}" });
  const saved = mock.snapshot();
  mock.reset();
  assert.equal(await count(), 1);
  mock.restore(saved);
  assert.throws(() => mock.restore({ version: 1 }), ArgumentError);
  assert.equal(await count(), 2);
  assert.equal((await (await (await createMock(SPEC, { populate: 4 })).fetch("/notes")).json()).length, 4);
  await assert.rejects(createMock(SPEC, { state: "absent.json" }), ArgumentError);
});

Deno.test("the library's override lasts as long as its handle", async () => {
  const mock = await createMock(SPEC);
  {
    using dropping = mock.override({ operation: "GET /notes", drop: true });
    await assert.rejects(mock.fetch("/notes"), TypeError);
    assert.equal(dropping.used, 1);
  }
  assert.equal((await mock.fetch("/notes")).status, 200);
  const cycle = {};
  cycle.self = cycle;
  assert.throws(() => mock.override({ operation: "*", body: cycle }), ArgumentError);
});
