import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { describe, it } from "node:test";
import OpenAI, { toFile } from "openai";
import { BRACKETS, collect, serveForSuite, specInFolder } from "./server.js";

const { path, skip } = specInFolder("openai.yaml");
const CHAT = { model: "gpt-4o", messages: [{ role: "user", content: "Hello" }] };

describe("openai", { skip }, () => {
  const server = serveForSuite(path, BRACKETS);
  const client = () => new OpenAI({ apiKey: "key", baseURL: `${server.url}/v1`, maxRetries: 0 });

  it("completes a chat", async () => {
    const { data, response } = await client().chat.completions.create(CHAT).withResponse();
    assert.equal(response.headers.get("x-steady-error-count"), "0");
    assert.equal(data.object, "chat.completion");
    assert.equal(data.choices[0].message.role, "assistant");
  });

  it("uploads a file with nested form fields", async () => {
    const { data, response } = await client().files.create({
      file: await toFile(Buffer.from('{"a":1}\n'), "batch.jsonl"),
      purpose: "batch",
      expires_after: { anchor: "created_at", seconds: 3600 },
    }).withResponse();
    assert.equal(response.headers.get("x-steady-error-count"), "0");
    assert.equal(data.object, "file");
  });

  it("streams a chat in chunks", async () => {
    const chunks = await collect(await client().chat.completions.create({ ...CHAT, stream: true }));
    assert.deepEqual(chunks.map(({ object }) => object), Array(5).fill("chat.completion.chunk"));
  });

  it("streams a response from its creation to its completion", async () => {
    const events = await collect(await client().responses.create({ model: "gpt-4o", input: "Hello", stream: true }));
    assert.deepEqual([...new Set(events.map(({ type }) => type))], [
      "response.created",
      "response.output_text.delta",
      "response.completed",
    ]);
  });

  it("streams the transcription of an upload", async () => {
    const file = await toFile(Buffer.from("RIFF"), "talk.wav");
    const events = await collect(
      await client().audio.transcriptions.create({ file, model: "whisper-1", stream: true }),
    );
    assert.equal(events.at(-1).type, "transcript.text.done");
  });

  it("pages to an end", async () => {
    for (const pager of [client().batches.list({ limit: 1 }), client().files.list(), client().vectorStores.list()]) {
      assert.equal((await collect(pager)).length, 1);
    }
  });

  it("is blamed for a wrong call", async () => {
    await assert.rejects(client().chat.completions.create({ model: "gpt-4o" }), (error) => {
      assert.ok(error instanceof OpenAI.BadRequestError);
      assert.equal(error.headers.get("x-steady-request-valid"), "false");
      assert.equal(error.headers.get("x-steady-error-1-code"), "E3007");
      assert.match(error.headers.get("x-steady-error-1-message"), /`messages`/);
      return true;
    });
  });

  it("gets the error that it asks for", async () => {
    const call = client().chat.completions.create(CHAT, { headers: { prefer: "code=429" } });
    await assert.rejects(call, OpenAI.RateLimitError);
  });

  it("is told of an unknown path", async () => {
    await assert.rejects(client().models.list({ path: "/nowhere" }), OpenAI.NotFoundError);
  });
});
