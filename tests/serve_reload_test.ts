import assert from "node:assert/strict";
import { type Product, startServer, TempFolder } from "./support/process.ts";

const specWith = (response: string) =>
  `openapi: 3.1.0\npaths: { /a: { get: { responses: { "200": ${response} } } } }\n`;
const answering = (text: string) => `{ description: ok, content: { text/plain: { example: ${text} } } }`;

/** Makes a change, waits for what the log says of it, and gives the answer from then on. */
async function after(server: Product & { url: string }, change: () => void, logged = /Reloaded/) {
  server.stdout = "";
  change();
  await server.waitFor(logged);
  return await (await fetch(`${server.url}/a`)).text();
}

Deno.test("-r follows saves in place and by rename, and keeps the last good spec through a broken one", async () => {
  using folder = new TempFolder({ "api.yaml": specWith(answering("one")) });
  await using server = await startServer(["-r", "api.yaml"], { cwd: folder.path });
  const saveByRename = (text: string) => () => {
    folder.write("api.tmp", specWith(answering(text)));
    Deno.renameSync(folder.pathOf("api.tmp"), folder.pathOf("api.yaml"));
  };
  assert.equal(await after(server, () => folder.write("api.yaml", specWith(answering("two")))), "two");
  assert.equal(await after(server, saveByRename("six")), "six");
  assert.equal(await after(server, () => folder.write("api.yaml", "a: ["), /last good spec\nerror\[E1001\]/), "six");
  assert.equal(await after(server, () => Deno.removeSync(folder.pathOf("api.yaml")), /E1001/), "six");
  assert.equal(await after(server, saveByRename("ten")), "ten");
  const { code, stdout } = await server.stop();
  assert.equal(code, 0);
  assert.match(stdout, /Session: 5 requests/);
});

Deno.test("-r follows a newly referenced file, even in a folder that does not exist yet", async () => {
  using folder = new TempFolder({ "api.yaml": specWith(answering("one")) });
  await using server = await startServer(["-r", "api.yaml"], { cwd: folder.path });
  const save = (name: string, text: string) => () => folder.write(name, text);
  assert.equal(await after(server, save("api.yaml", specWith("{ $ref: new/ok.yaml }")), /reload failed/), "one");
  assert.equal(await after(server, save("new/ok.yaml", answering("two"))), "two");
  assert.equal(await after(server, save("new/ok.yaml", "a: ["), /reload failed/), "two");
  assert.equal(await after(server, save("new/ok.yaml", answering("six"))), "six");
});

Deno.test("-r with a spec from standard input says that there is nothing to watch", async () => {
  await using server = await startServer(["-r", "-"], { stdin: specWith(answering("one")) });
  await server.waitFor(/`--auto-reload` needs a spec in a file/, "stderr");
  assert.equal(await (await fetch(`${server.url}/a`)).text(), "one");
});
