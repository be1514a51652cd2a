import assert from "node:assert/strict";
import { integer, listOf, objectOf, specWith, string } from "../../tests/support/contract.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { ResponseCheck } from "./response_check.ts";

const pet = objectOf({
  id: integer,
  born: { type: "string", format: "date" },
  kind: { type: "string", enum: ["cat"] },
  pin: { type: "string", writeOnly: true },
}, ["id", "pin"]);

async function check(responses, body, { status = 200, type = "application/json", headers, openapi = "3.1.0" } = {}) {
  const spec = await specWith({ "/x": { get: { responses } } }, { openapi });
  const head = { status, headers: new Headers({ "content-type": type, ...headers }) };
  const response = new ResponseCheck(spec.schemas, spec.operations[0], head, DEFAULT_LIMITS);
  await response.checkBody(new TextEncoder().encode(typeof body === "string" ? body : JSON.stringify(body)));
  return { diagnostics: response.diagnostics, faults: response.diagnostics.map(({ code, path }) => `${code} ${path}`) };
}

const ok = (schema, type = "application/json") => ({ 200: { content: { [type]: { schema } } } });

Deno.test("a status is declared by its code, its range or `default`", async () => {
  assert.deepEqual((await check({ "4XX": {} }, "", { status: 404 })).faults, []);
  assert.deepEqual((await check({ default: {} }, "", { status: 500 })).faults, []);
  assert.deepEqual((await check({ 201: {} }, "")).faults, ["E6001 status"]);
});

Deno.test("the media type, the headers and the body's syntax are checked", async () => {
  assert.deepEqual((await check(ok(pet), "<p>", { type: "text/html" })).faults, ["E6002 header.content-type"]);
  for (const body of ["", "{"]) assert.deepEqual((await check(ok(pet), body)).faults, ["E6004 body"]);
  const limited = { 200: { headers: { "X-Left": { required: true, schema: integer } } } };
  assert.deepEqual((await check(limited, "")).faults, ["E6003 header.X-Left"]);
  assert.deepEqual((await check(limited, "", { headers: { "x-left": "x" } })).faults, ["E6005 header.X-Left"]);
  assert.deepEqual((await check(limited, "", { headers: { "x-left": "3" } })).faults, []);
});

Deno.test("each kind of breach in a body has its code, once however many items repeat it", async () => {
  for (
    const [item, faults] of [
      [{ id: 1 }, []],
      [{ id: "1" }, ["E6005 body.0.id"]],
      [{ id: 1, born: "May" }, ["E6006 body.0.born"]],
      [{ id: null }, ["E6007 body.0.id"]],
      [{ id: 1, rank: 2 }, ["E6008 body.0.rank"]],
      [{ id: 1, pin: "0000" }, ["E6009 body.0.pin"]],
    ]
  ) assert.deepEqual((await check(ok(listOf(pet)), [item, item])).faults, faults);
});

Deno.test("a spec that looks stale gets the edit in its own dialect", async () => {
  const help = async (body, openapi) => (await check(ok(pet), body, { openapi })).diagnostics[0].help;
  assert.match(await help({ id: 1, kind: "dog" }), /add "dog" to the `enum`/);
  assert.match(await help({ id: null }, "3.0.3"), /`nullable: true`/);
});

Deno.test("a stream is checked item by item, past its end marks", async () => {
  const type = "text/event-stream";
  const events = 'data: {"id":1}\n\n: hi\n\ndata: {"id":"x"}\n\ndata: [DONE]\n\n';
  assert.deepEqual((await check(ok(pet, type), events, { type })).faults, ["E6005 body.1.id"]);
  const named = { 200: { content: { [type]: { itemSchema: objectOf({ event: { const: "a" }, data: string }) } } } };
  assert.deepEqual((await check(named, "event: b\ndata: x\n\n", { type, openapi: "3.2.0" })).faults, [
    "E6005 body.0.event",
  ]);
  const lines = "application/x-ndjson";
  assert.deepEqual((await check(ok(pet, lines), '{"id":1}\n{', { type: lines })).faults, ["E6004 body"]);
});

Deno.test("a schema that requires nothing is still held to the event's data, or to the event", async () => {
  const type = "text/event-stream";
  const faultsOf = async (schema, body) => (await check(ok(schema, type), body, { type })).faults;
  assert.deepEqual(await faultsOf(objectOf({ n: integer }), 'data: {"n":"x"}\n\n'), ["E6005 body.0.n"]);
  const event = objectOf({ event: string, data: objectOf({ n: integer }) });
  assert.deepEqual(await faultsOf(event, 'data: {"n":1}\n\ndata: {"n":true}\n\n'), ["E6005 body.1.data.n"]);
});
