import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseJson } from "@steadfast/json-schema";
import { specFrom } from "../../../tests/support/spec.ts";
import { collectionAt, object, statefulApp } from "../../../tests/support/state.ts";
import { lint } from "../../lint/lint.ts";

const NOTE = object({ id: { type: "integer" }, topic: { type: "string" }, password: { type: "string" } });
const PATHS = {
  ...collectionAt("/notes", NOTE),
  "/mood": {
    get: {
      operationId: "getMood",
      responses: {
        200: { content: { "application/json": { examples: { up: { value: "up" }, down: { value: "down" } } } } },
        429: { content: { "application/json": { example: { wait: true } } } },
      },
    },
  },
};
const open = (options) => statefulApp(PATHS, options);
const OTHER = { "x-steady-namespace": "other" };
const FIXTURE = parseJson(readFileSync(new URL("../../mock/state/fixtures/snapshot_v1.json", import.meta.url), "utf8"));

Deno.test("the routes' document passes the linter and describes their answers", async () => {
  const { call, get } = await open();
  const spec = await specFrom(await get("/_x-steady/openapi.json"));
  assert.deepEqual(lint(spec).map(({ message }) => message), []);
  await call("POST /notes", { topic: 4 });
  await call("POST /notes", { topic: "tea" }, OTHER);
  await call("POST /_x-steady/overrides", { operation: "getMood", delay: "1ms" }, OTHER);
  const reads = spec.operations.filter(({ method }) => method === "GET");
  assert.equal(reads.length, 5);
  for (const { path, responses } of reads) {
    assert.deepEqual(spec.schemas.compile(responses[0].content[0].schema).explain(await get(path)), [], path);
  }
});

Deno.test("the history is bounded, masked and by namespace, and a reset leaves the report", async () => {
  const { call, get } = await open({ limits: { history: 3, loggedBodyLength: 60 } });
  await get("/mood");
  await call("POST /notes?api_key=s3cret", { password: "s3cret" }, { authorization: "Bearer s3cret" });
  await call("POST /notes", { password: "s3cret", topic: "long".repeat(99) });
  await call("POST /notes", { topic: 4 }, OTHER);
  const { requests } = await get("/_x-steady/requests");
  assert.deepEqual(requests.map(({ id, status, valid }) => [id, status, valid]), [[2, 201, true], [3, 201, true], [
    4,
    400,
    false,
  ]]);
  assert.doesNotMatch(JSON.stringify(requests), /s3cret|(long){20}/);
  assert.equal(requests[2].diagnostics[0].code, "E3008");
  assert.deepEqual((await get("/_x-steady/requests", OTHER)).requests, [requests[2]]);
  assert.deepEqual((await get("/_x-steady/requests?operation=getMood")).requests, []);
  await call("POST /_x-steady/reset", undefined, OTHER);
  assert.deepEqual((await get("/_x-steady/requests?limit=1")).requests, [requests[1]]);
  assert.equal((await get("/notes")).length, 2);
  assert.equal((await get("/_x-steady/report")).session.failedCount, 1);
});

Deno.test("a snapshot of version 1 loads and comes back the same, big integers too", async () => {
  const { call, get } = await open();
  assert.equal((await call("PUT /_x-steady/state", FIXTURE)).status, 204);
  assert.deepEqual(await get("/_x-steady/state"), FIXTURE);
  assert.equal((await get("/notes/9007199254740993")).id, 9007199254740993n);
  assert.equal((await call("POST /notes", {})).body.id, 5);
});

Deno.test("a bad snapshot changes nothing", async () => {
  const { call, get } = await open({ snapshot: FIXTURE, limits: { stateItems: 5 } });
  const entries = (...ids) => ({
    version: 1,
    collections: { "/a": [], "/notes": ids.map((id) => ({ id, item: {} })) },
  });
  for (
    const [snapshot, reason] of [
      ["{", /JSON/],
      [{ version: 2, collections: {} }, /version/],
      [{ version: 1, collections: { "/notes": [{ id: 1 }] } }, /item/],
      [entries(1, "1"), /twice/],
      [entries(1, 2, 3, 4, 5), /state-items/],
    ]
  ) {
    const { status, body } = await call("PUT /_x-steady/state", snapshot);
    assert.equal(status, 400);
    assert.match(body.error, reason);
    assert.doesNotMatch(body.suggestion ?? "", /the spec/);
    assert.deepEqual(await get("/_x-steady/state"), FIXTURE);
  }
});

Deno.test("overrides with `times` play in turn, then the newest lasting one acts", async () => {
  const { call, get } = await open();
  for (
    const override of [
      { body: "first" },
      { example: "down" },
      { status: 503, times: 2, headers: { "Retry-After": 1 } },
      { status: 429, times: 1 },
    ]
  ) assert.equal((await call("POST /_x-steady/overrides", { operation: "get /mood", ...override })).status, 201);
  assert.equal((await call("GET /mood")).headers.get("retry-after"), "1");
  assert.equal((await call("GET /mood")).status, 503);
  assert.deepEqual([await get("/mood"), await get("/mood")], [{ wait: true }, "down"]);
  await call("DELETE /_x-steady/overrides/2");
  assert.equal(await get("/mood"), "first");
  await call("DELETE /_x-steady/overrides");
  assert.equal(await get("/mood"), "up");
});

Deno.test("an override keeps to its namespace, and a failure stores nothing", async () => {
  const { call, get } = await open();
  await call("POST /_x-steady/overrides", { operation: "POST /notes", status: 500 }, OTHER);
  assert.equal((await call("POST /notes", {}, OTHER)).status, 500);
  assert.equal((await call("POST /notes", {})).status, 201);
  assert.deepEqual(await get("/notes", OTHER), []);
});

Deno.test("a rate picks the same requests for the same seed", async () => {
  const { app, call } = await open();
  const failures = async (seed) => {
    app.reset();
    app.addOverride({ operation: "*", status: 500, rate: 0.25, seed });
    const statuses = await Promise.all(Array.from({ length: 200 }, () => call("GET /mood")));
    return statuses.flatMap(({ status }, index) => status === 500 ? index : []);
  };
  const first = await failures(7);
  assert.ok(first.length > 30 && first.length < 70);
  assert.deepEqual(await failures(7), first);
  assert.notDeepEqual(await failures(8), first);
});

Deno.test("an override that cannot act is refused with the reason", async () => {
  const { call, get } = await open();
  for (
    const [override, reason] of [
      [{ operation: "getMod", status: 500 }, /getMood/],
      [{}, /changes nothing/],
      [{ stauts: 500 }, /stauts/],
      [{ status: 99 }, /at least 200/],
      [{ example: "fish" }, /down/],
      [{ delay: "soon" }, /500ms/],
      [{ delay: 1e9 }, /delay-ms/],
      [{ status: 204, body: 1 }, /204/],
      [{ drop: true, status: 500 }, /dropped/],
      [{ headers: { a: "b\r\nc: d" } }, /ASCII/],
      [{ headers: { "Content-Length": 1 } }, /server's/],
    ]
  ) {
    const { status, body } = await call("POST /_x-steady/overrides", { operation: "getMood", ...override });
    assert.equal(status, 400);
    assert.match(JSON.stringify(body), reason);
  }
  assert.deepEqual(await get("/_x-steady/overrides"), { overrides: [] });
});

Deno.test("a foreign Origin or Host is refused, whatever CORS allows", async () => {
  const { call } = await open();
  const status = async (headers, path = "reset") => (await call(`POST /_x-steady/${path}`, undefined, headers)).status;
  for (const origin of ["https://a.example", "null", "http://localhost.example"]) {
    assert.equal(await status({ origin }), 403);
  }
  assert.equal(await status({ host: "a.example" }), 403);
  assert.equal(await status({ origin: "http://localhost:5173", host: "[::1]:3000" }), 204);
  assert.equal(await status({ host: "a.example" }, "health"), 200);
});

Deno.test("off loopback the routes need the admin token", async () => {
  const status = async (adminToken, authorization) => {
    const { app, call } = await open({ adminToken });
    app.willListenOn("0.0.0.0");
    return (await call("GET /_x-steady/report", undefined, { authorization, host: "mock:3000" })).status;
  };
  assert.equal(await status(undefined, "Bearer x"), 403);
  assert.equal(await status("right", "Bearer righ"), 401);
  assert.equal(await status("right", "Bearer right"), 200);
});
