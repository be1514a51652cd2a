import assert from "node:assert/strict";
import { createMocks } from "../src/mod.ts";
import { runProduct, startServer, TempFolder } from "./support/process.ts";

function spec(title, path = "/pets") {
  const responses = { 200: { description: "ok", content: { "text/plain": { example: title } } } };
  const get = { operationId: `get${title}`, responses };
  return { openapi: "3.1.0", info: { title, version: "1" }, servers: [{ url: "/v1" }], paths: { [path]: { get } } };
}

const FILES = { "pets.json": JSON.stringify(spec("A")), "b.json": JSON.stringify(spec("B")), "bad.json": "{" };

Deno.test("each spec answers under its prefix, reloads alone, and the report covers them all", async () => {
  using folder = new TempFolder(FILES);
  await using server = await startServer(["-r", "pets.json", "/pets/b=b.json"], { cwd: folder.path });
  const text = async (path) => await (await fetch(server.url + path)).text();
  const json = async (path) => JSON.parse(await text(path));
  assert.deepEqual([await text("/pets/pets"), await text("/pets/v1/pets")], ["A", "A"]);
  assert.equal(await text("/pets/b/pets"), "B");
  assert.match((await json("/pets")).error, /no path of the spec matches/);
  assert.match((await json("/elsewhere")).error, /no path of the spec matches/);

  assert.deepEqual((await json("/_x-steady/health")).specs.map(({ prefix }) => prefix), ["/pets", "/pets/b"]);
  assert.equal((await json((await json("/_x-steady/spec")).specs[1].url)).info.title, "B");
  assert.equal((await json("/pets/b/_x-steady/report")).session.requestCount, 1);
  assert.equal((await json("/_x-steady/report")).session.requestCount, 5);
  assert.match((await json("/_x-steady/state")).suggestion, /\/pets\/b\/_x-steady\/state/);

  folder.write("b.json", JSON.stringify(spec("C", "/toys")));
  await server.waitFor(/Reloaded \/pets\/b: 1 endpoint/);
  assert.equal(await text("/pets/pets"), "A");
  const { code, stdout } = await server.stop();
  assert.match(stdout, /6 requests.*Coverage: 1\/2 endpoints.*Untested:\n {2}GET \/pets\/b\/toys\n/s);
  assert.equal(code, 1);
});

Deno.test("prefixes that clash or make no sense, and any unusable spec, stop the start", async () => {
  using folder = new TempFolder(FILES);
  const faults = [
    ["/a=pets.json /a/=b.json", /two specs have the prefix `\/a\/`/, 1],
    ["/a/../b=pets.json", /cannot be a prefix/, 1],
    ["/_x-steady=pets.json", /kept for the server's own routes/, 1],
    ["pets.json -", /standard input needs a prefix/, 1],
    ["pets.json bad.json", /E1001.*bad\.json/s, 3],
  ];
  await Promise.all(faults.map(async ([operands, message, expected]) => {
    const { code, stderr } = await runProduct(["-p", "0", ...operands.split(" ")], { cwd: folder.path });
    assert.match(stderr, message);
    assert.equal(code, expected);
  }));
});

Deno.test("the library serves several specs, with one module of handlers and shared control routes", async () => {
  const handlers = { handlers: { "GET /b/pets": () => ({ body: "handled" }) } };
  await using mocks = await createMocks({ "/": spec("A"), "/b": spec("B") }, { handlers });
  const text = async (path, init) => await (await mocks.fetch(path, init)).text();
  const listed = async (query = "") =>
    JSON.parse(await text(`/_x-steady/requests${query}`)).requests.map(({ path }) => path);
  assert.deepEqual([await text("/pets"), await text("/b/pets")], ["A", "handled"]);
  assert.deepEqual(mocks.coverage().tested, ["GET /pets", "GET /b/pets"]);
  assert.equal(mocks.at("/b").requests().length, 1);
  assert.deepEqual([await listed(), await listed("?operation=getB")], [["/pets", "/b/pets"], ["/b/pets"]]);

  const foreign = { method: "POST", headers: { origin: "https://elsewhere.example" } };
  for (const path of ["/_x-steady/reset", "/b/_x-steady/reset"]) {
    assert.equal((await mocks.fetch(path, foreign)).status, 403);
  }
  assert.deepEqual(await listed("?limit=1"), ["/b/pets"]);
  await text("/_x-steady/reset", { method: "POST" });
  assert.deepEqual(await listed(), []);
});
