import assert from "node:assert/strict";
import { SHOP } from "./support/app.ts";
import { runProduct, startServer, TempFolder } from "./support/process.ts";

const HANDLERS = `import type { Handlers } from "@steadfast/cli/library";
import { label } from "./lib/label.js";

export const handlers = {
  "GET /items"({ request, state }) {
    if (request.query.limit === 0) throw new RangeError("no items wanted");
    const visits = state.collection("/visits");
    visits.set(visits.size, {});
    return { body: [{ name: label as string, visits: visits.size }] };
  },
} satisfies Handlers;

export const scenarios = { busy: ({ state }) => state.collection("/visits").set("early", {}) };
`;
const FILES = { "api.yaml": SHOP, "handlers.ts": HANDLERS, "lib/label.ts": 'export const label: string = "one";' };

Deno.test("saving a module or its imports reloads it, the state stays, and a broken save changes nothing", async () => {
  using folder = new TempFolder(FILES);
  const args = ["-r", "--handlers", "handlers.ts", "--scenario", "busy", "api.yaml"];
  await using server = await startServer(args, { cwd: folder.path });
  const visit = async () => (await (await fetch(`${server.url}/items?limit=1`)).json())[0];
  const save = async (name, text, outcome) => {
    server.stdout = "";
    folder.write(name, text);
    await server.waitFor(outcome);
  };
  assert.deepEqual(await visit(), { name: "one", visits: 2 });
  await save("lib/label.ts", 'export const label = "two";', /Reloaded handlers/);
  assert.deepEqual(await visit(), { name: "two", visits: 3 });
  await save("lib/label.ts", "\nexport const = 1;", /last good handlers stay: syntax error at lib.label.ts:2:14/);
  await save("lib/label.ts", 'export * from "./later.ts";', /imports `.\/later.ts`, which cannot be found/);
  assert.deepEqual(await visit(), { name: "two", visits: 4 });
  await save("lib/later.ts", 'export const label = "three";', /Reloaded handlers/);
  assert.deepEqual(await visit(), { name: "three", visits: 5 });

  await save("handlers.ts", HANDLERS.replace("GET /items", "GET /goods"), /`GET \/goods` names no operation/);
  await save("api.yaml", SHOP.replace("/items:", "/goods:"), /Reloaded handlers/);
  assert.deepEqual(await (await fetch(`${server.url}/goods?limit=1`)).json(), [{ name: "three", visits: 6 }]);
  await save("api.yaml", SHOP, /warning: the handler `GET \/goods` names no operation/);
});

Deno.test("a handler that throws gives a 500, and the log names its line", async () => {
  using folder = new TempFolder(FILES);
  await using server = await startServer(["--handlers", "handlers.ts", "api.yaml"], { cwd: folder.path });
  const response = await fetch(`${server.url}/items?limit=0`);
  assert.deepEqual([response.status, (await response.json()).steady.errors[0].code], [500, "E8021"]);
  await server.waitFor(/the handler `GET \/items` failed: RangeError: no items wanted.*handlers\.ts:6\)/s);
  assert.equal((await server.stop()).code, 0);
});

Deno.test("a module that cannot be used stops the start, in plain words", async () => {
  using folder = new TempFolder({
    ...FILES,
    "key.js": 'export const handlers = { "GET /item": () => {} };',
    "throws.mjs": 'export const handlers = {};\nthrow new Error("not today");',
  });
  const faults = [
    ["--handlers none.ts", /cannot load `none.ts`: there is no such file/],
    ["--handlers key.js", /`GET \/item` names no operation.*did you mean `GET \/items`/s],
    ["--handlers throws.mjs", /Error: not today.*throws\.mjs:2\b/s],
    ["--handlers handlers.ts --scenario bussy", /no scenario `bussy`.*did you mean `busy`/s],
    ["--scenario busy", /`--scenario` needs `--handlers/],
  ];
  await Promise.all(faults.map(async ([flags, message]) => {
    const { code, stderr } = await runProduct(["-p", "0", ...flags.split(" "), "api.yaml"], { cwd: folder.path });
    assert.match(stderr, message);
    assert.equal(code, 1);
  }));
});
