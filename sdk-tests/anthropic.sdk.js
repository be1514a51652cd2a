import assert from "node:assert/strict";
import { describe, it } from "node:test";
import Anthropic from "@anthropic-ai/sdk";
import { BRACKETS, collect, serveForSuite, specInFolder } from "./server.js";

const { path, skip } = specInFolder("anthropic.yaml");
const MESSAGE = { model: "claude-sonnet-4-5", max_tokens: 64, messages: [{ role: "user", content: "Hello" }] };

describe("anthropic", { skip }, () => {
  const server = serveForSuite(path, BRACKETS);
  const client = () => new Anthropic({ apiKey: "key", baseURL: server.url, maxRetries: 0 });

  it("creates a message", async () => {
    const { data, response } = await client().messages.create(MESSAGE).withResponse();
    assert.equal(response.headers.get("x-steady-error-count"), "0");
    assert.deepEqual([data.type, data.role], ["message", "assistant"]);
  });

  it("reaches a beta operation by its query", async () => {
    const { response } = await client().beta.messages.create(MESSAGE).withResponse();
    assert.equal(response.headers.get("x-steady-matched-path"), "/v1/messages?beta=true");
  });

  it("streams named events", async () => {
    const events = await collect(await client().messages.create({ ...MESSAGE, stream: true }));
    assert.deepEqual([events.length, events[0].type, events[4].type], [5, "message_start", "message_stop"]);
  });

  it("assembles a message from a stream", async () => {
    assert.equal((await client().messages.stream(MESSAGE).finalMessage()).role, "assistant");
  });

  it("pages to an end", async () => {
    assert.equal((await collect(client().models.list())).length, 1);
  });

  it("is blamed for a wrong call", async () => {
    await assert.rejects(
      client().messages.create({ ...MESSAGE, messages: [{ role: "robot", content: "Hi" }] }),
      (error) => {
        assert.ok(error instanceof Anthropic.BadRequestError);
        const [{ code, category, path }] = error.error.steady.errors;
        assert.deepEqual([code, category, path], ["E3016", "sdk-issue", "body.messages.0.role"]);
        return true;
      },
    );
  });
});
