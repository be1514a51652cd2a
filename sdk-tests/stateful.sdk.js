import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { describe, it } from "node:test";
import Lithic from "lithic";
import OpenAI, { toFile } from "openai";
import { BRACKETS, collect, serveForSuite, specInFolder } from "./server.js";

const openai = specInFolder("openai.yaml");
const lithic = specInFolder("lithic.yaml");
const inNamespace = (name) => ({ "x-steady-namespace": name });

describe("openai, with state", { skip: openai.skip }, () => {
  const server = serveForSuite(openai.path, [...BRACKETS, "--stateful"]);
  const clientIn = (name, maxRetries = 0) =>
    new OpenAI({ apiKey: "key", baseURL: `${server.url}/v1`, maxRetries, defaultHeaders: inNamespace(name) });

  it("creates, retrieves, updates, pages through and deletes", async () => {
    const stores = clientIn("stores").vectorStores;
    const made = [];
    for (const name of "abcde") made.push(await stores.create({ name }));
    assert.deepEqual(await stores.retrieve(made[1].id), made[1]);
    assert.deepEqual((await stores.update(made[1].id, { metadata: { a: "b" } })).metadata, { a: "b" });
    const names = [];
    for await (const { id, name } of stores.list({ limit: 2 })) {
      names.push(name);
      assert.deepEqual(await stores.delete(id), { id, object: "vector_store.deleted", deleted: true });
    }
    assert.deepEqual(names, [..."edcba"]);
    await assert.rejects(stores.retrieve(made[1].id), OpenAI.NotFoundError);
  });

  it("keeps an upload's name, and filters by purpose", async () => {
    const { files } = clientIn("files");
    for (const purpose of ["batch", "assistants"]) {
      await files.create({ file: await toFile(Buffer.from("{}"), `${purpose}.jsonl`), purpose });
    }
    assert.deepEqual((await collect(files.list({ purpose: "batch" }))).map(({ filename }) => filename), [
      "batch.jsonl",
    ]);
  });

  it("retries past a dropped connection", async () => {
    await fetch(`${server.url}/_x-steady/overrides`, {
      method: "POST",
      headers: { "content-type": "application/json", ...inNamespace("drop") },
      body: JSON.stringify({ operation: "listBatches", drop: true, times: 2 }),
    });
    await assert.rejects(clientIn("drop").batches.list(), OpenAI.APIError);
    assert.deepEqual(await collect(clientIn("drop", 1).batches.list()), []);
  });
});

describe("lithic, populated", { skip: lithic.skip }, () => {
  const server = serveForSuite(lithic.path, ["--populate", "5"]);
  const client = () => new Lithic({ apiKey: "key", baseURL: server.url, environment: null, maxRetries: 0 });

  it("creates a card and finds it at the end of the pages", async () => {
    const { cards } = client();
    const { token } = await cards.create({ type: "VIRTUAL", memo: "Travel" });
    assert.equal((await cards.update(token, { state: "PAUSED" })).memo, "Travel");
    assert.equal((await cards.retrieve(token)).state, "PAUSED");
    const all = await collect(cards.list({ page_size: 2 }));
    assert.deepEqual([all.length, all.at(-1).token], [6, token]);
    assert.equal((await collect(cards.list({ page_size: 2, ending_before: token }))).length, 5);
    assert.equal((await client().accounts.retrieve(all[0].account_token)).token, all[0].account_token);
  });

  it("deletes a subscription", async () => {
    const { subscriptions } = client().events;
    const { token } = await subscriptions.create({ url: "https://example.com/hook" });
    await subscriptions.delete(token);
    await assert.rejects(subscriptions.retrieve(token), Lithic.NotFoundError);
  });
});
