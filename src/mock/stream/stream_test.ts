import assert from "node:assert/strict";
import { answerFor, mockOf, textFor } from "../../../tests/support/mock.ts";
import { DEFAULT_LIMITS } from "../../limits.ts";

const ITEM = "{type: object, required: [id], properties: {id: {const: 1}}}";
const DONE = "event: done\ndata: {}\n\n";
const TWO = { "x-steady-stream-count": "2" };
const V3_2 = { version: "3.2.0" };

const sse = (media: string, surroundings?) => textFor(`{text/event-stream: ${media}}`, TWO, surroundings);
const ndjson = (media: string, surroundings?) => textFor(`{application/x-ndjson: ${media}}`, TWO, surroundings);
const eventNames = (text: string) => [...text.matchAll(/^event: (.*)$/gm)].map(([, name]) => name);

Deno.test("generated events are numbered and end with `done`", async () => {
  const response = await answerFor(`{text/event-stream: {schema: ${ITEM}}}`, TWO);
  const frame = (id) => `id: ${id}\nevent: message\ndata: {"id":1}\n\n`;
  assert.equal(await response.text(), frame(0) + frame(1) + DONE);
  for (
    const [name, value] of [["x-steady-streaming", "true"], ["cache-control", "no-cache"], ["x-accel-buffering", "no"]]
  ) {
    assert.equal(response.headers.get(name), value);
  }
});

Deno.test("an example of events is played once", async () => {
  for (
    const [example, text] of [
      [
        "[{event: a, data: {b: 1}}, {data: x, id: k, retry: 5}]",
        `id: 0\nevent: a\ndata: {"b":1}\n\nid: k\nretry: 5\nevent: message\ndata: x\n\n${DONE}`,
      ],
      ["[{event: end, data: null}]", "id: 0\nevent: end\ndata: null\n\n"],
      ["[{event: null, id: null, data: '[DONE]'}]", "data: [DONE]\n\n"],
      ["[{data: 1, more: 2}]", `id: 0\nevent: message\ndata: {"data":1,"more":2}\n\n${DONE}`],
      ['": hi\\r\\n\\r\\nevent: a\\r\\ndata: x\\r\\n"', ": hi\n\nevent: a\ndata: x\n\n"],
    ]
  ) assert.equal(await sse(`{example: ${example}}`), text);
  assert.equal(await sse('{schema: {type: string, example: "data: x\\n\\n"}}'), "data: x\n\n");
});

Deno.test("line breaks in an event's fields cannot start another field", async () => {
  assert.equal(
    await sse('{example: [{id: "1\\ndata: a", event: "b\\r\\rc", retry: "1\\nid: 2", data: "x\\r\\revent: y"}]}'),
    `id: 1 data: a\nevent: b c\ndata: x\ndata: \ndata: event: y\n\n${DONE}`,
  );
});

Deno.test("an itemSchema describes whole events, and nothing is added to them", async () => {
  const data = `{type: string, contentMediaType: application/json, contentSchema: ${ITEM}}`;
  const properties = `{event: {const: tick}, retry: {type: integer}, data: ${data}}`;
  const text = await sse(`{itemSchema: {type: object, properties: ${properties}}}`, V3_2);
  assert.equal(text, 'event: tick\ndata: {"id":1}\n\n'.repeat(2));
  assert.equal(await ndjson(`{itemSchema: ${ITEM}}`, V3_2), '{"id":1}\n'.repeat(2));
});

Deno.test("generated lines say where they stand only if their schema lets them", async () => {
  const lines = (await ndjson(`{schema: ${ITEM}}`)).trimEnd().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(lines.map(({ id, _stream }) => [id, _stream.index, _stream.total]), [[1, 0, 2], [1, 1, 2]]);
  assert.equal(await ndjson("{schema: {type: object, additionalProperties: false}}"), "{}\n{}\n");
  assert.equal(await ndjson("{schema: {const: 7}}"), "7\n7\n");
  assert.equal(await ndjson("{schema: {type: array, minItems: 3, items: {const: 7}}}"), "7\n7\n7\n");
});

Deno.test("an example of a JSON sequence goes out an item a frame", async () => {
  assert.equal(await ndjson("{example: [{a: 1}, 9007199254740993]}"), '{"a":1}\n9007199254740993\n');
  assert.equal(await ndjson('{example: "[1]\\r\\n\\n[2]"}'), "[1]\n[2]\n");
  assert.equal(await ndjson(`{example: "{\\n\\"a\\": 1\\n}"}`), '{"a":1}\n');
  assert.equal(await textFor("{application/json-seq: {example: [1, 2]}}"), "\x1e1\n\x1e2\n");
  assert.equal(await textFor('{application/geo+json-seq: {example: "\\x1e[\\n1]\\n\\x1e2"}}'), "\x1e[\n1]\n\x1e2\n");
});

Deno.test("an example of one item is repeated, and a schema's example of the whole stream is played", async () => {
  assert.equal(await ndjson("{example: {a: 1}}"), '{"a":1}\n{"a":1}\n');
  assert.equal(await ndjson("{schema: {type: array, example: [1, 2, 3]}}"), "1\n2\n3\n");
  assert.equal(await ndjson('{schema: {type: string, example: "[1]\\n[2]"}}'), "[1]\n[2]\n");
  assert.equal(await ndjson("{schema: {type: string, example: word}}"), '"word"\n"word"\n');
  assert.deepEqual(eventNames(await sse("{example: {event: a, data: 1}}")), ["a", "done"]);
});

Deno.test("a count or an interval past its limit is ignored", async () => {
  const headers = { "x-steady-stream-count": "1001", "x-steady-stream-interval-ms": "999999999" };
  assert.equal(await textFor("{application/jsonl: {schema: {const: 1}}}", headers), "1\n".repeat(5));
});

Deno.test("the limit on generated size holds for each item, not for the stream", async () => {
  const content =
    "{application/jsonl: {itemSchema: {type: object, properties: {a: {type: array, items: {const: 1}}}, required: [a]}}}";
  const small = { ...V3_2, options: { limits: { ...DEFAULT_LIMITS, generatedValues: 20 } } };
  assert.equal(await textFor(content, { "x-steady-stream-count": "50" }, small), '{"a":[1]}\n'.repeat(50));
  assert.equal((await answerFor(content, { "x-steady-array-size": "50" }, small)).status, 400);
});

const variant = (type: string) => `{type: object, required: [type], properties: {type: {const: ${type}}}}`;
const EVENTS = `{oneOf: [${["error", "part_start", "chat_stop_soon", "stop", "text_delta", "start"].map(variant)}]}`;
const chat = (content: string, schemas?: string) =>
  mockOf(`{/: {post: {requestBody: {content: {application/json: {}}}, responses: {200: {content: ${content}}}}}}`, {
    schemas,
  });

Deno.test('`"stream": true` selects the stream, with events named by type from opening to close', async () => {
  const { post } = await chat(`{application/json: {example: 1}, text/event-stream: {schema: ${EVENTS}}}`);
  const accept = { accept: "application/json" };
  assert.equal(await (await post("/", { stream: false }, accept)).text(), "1");
  const text = await (await post("/", { stream: true }, accept)).text();
  assert.deepEqual(eventNames(text), ["start", "text_delta", "text_delta", "text_delta", "stop"]);
  assert.equal(await (await post("/", {}, accept)).text(), "1");
});

Deno.test("a `type` that is free text names no event", async () => {
  const { post } = await chat("{text/event-stream: {schema: {required: [type], properties: {type: {type: string}}}}}");
  assert.deepEqual(eventNames(await (await post("/", { stream: true }, TWO)).text()), ["message", "message"]);
});

Deno.test("an operation that declares no stream has one only if its schema has a StreamEvent beside it", async () => {
  const content = "{application/json: {schema: {$ref: '#/components/schemas/Chat'}}}";
  const implied = await chat(content, `{Chat: {const: 1}, ChatStreamEvent: ${EVENTS}}`);
  assert.deepEqual(eventNames(await (await implied.post("/", { stream: true }, TWO)).text()), ["start", "stop"]);
  assert.equal(await (await (await chat(content, "{Chat: {const: 1}}")).post("/", { stream: true })).text(), "1");
});
