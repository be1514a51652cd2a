import assert from "node:assert/strict";
import { runProduct, TempFolder } from "../support/process.ts";

const FILES = {
  "api.yaml": `openapi: 3.0.3
info: { title: Pets, version: "1" }
paths:
  /{id}:
    get:
      parameters: [{ name: id, in: path, schema: { $ref: id.yaml } }]
      responses: { "200": { description: ok } }
`,
  "id.yaml": "type: integer\n",
};

Deno.test("convert writes the format that the extension names, with the settings' fixes, and lists them", async () => {
  using folder = new TempFolder({
    ...FILES,
    "steadfast.yaml": "to: 3.1\npath-prefix: /v1\npath-examples: { id: 7 }\n",
  });
  const { code, stdout, stderr } = await runProduct(["convert", "api.yaml", "--fix", "-o", "out/api.json"], {
    cwd: folder.path,
  });
  assert.deepEqual([code, stdout], [0, ""]);
  assert.match(stderr, /^api.yaml:6:\d+: fixed\[path-params\]: make path parameter `id` required$/m);
  assert.match(stderr, /^Wrote out\/api.json, with 3 changes$/m);
  const { openapi, paths } = JSON.parse(folder.read("out/api.json"));
  assert.deepEqual([openapi, paths["/v1/{id}"].get.parameters[0].example], ["3.1.0", 7]);
  assert.equal(folder.read("api.yaml"), FILES["api.yaml"]);
});

Deno.test("convert writes to standard output, and not to the report file of the settings", async () => {
  using folder = new TempFolder({ ...FILES, "steadfast.yaml": "output: report.json\n" });
  const { code, stdout, stderr } = await runProduct(["convert", "api.yaml"], { cwd: folder.path });
  assert.deepEqual([code, stderr], [0, ""]);
  assert.match(stdout, /^openapi: "3.0.3"\n/);
});

Deno.test("convert refuses to write over any file of its input, also through a link", async () => {
  using folder = new TempFolder(FILES);
  Deno.symlinkSync(folder.pathOf("id.yaml"), folder.pathOf("link.yaml"));
  for (const output of ["./api.yaml", "link.yaml"]) {
    const { code, stderr } = await runProduct(["convert", "api.yaml", "-o", output], { cwd: folder.path });
    assert.equal(code, 1);
    assert.match(stderr, /is an input/);
  }
  assert.deepEqual([folder.read("api.yaml"), folder.read("id.yaml")], Object.values(FILES));
});

Deno.test("convert leaves the output alone when the spec is unusable", async () => {
  using folder = new TempFolder({ "api.yaml": FILES["api.yaml"], "out.yaml": "old" });
  const { code, stderr } = await runProduct(["convert", "api.yaml", "-o", "out.yaml"], { cwd: folder.path });
  assert.deepEqual([code, folder.read("out.yaml")], [3, "old"]);
  assert.match(stderr, /E1004/);
});

Deno.test("convert reads a spec from a pipe", async () => {
  using folder = new TempFolder(FILES);
  const { code } = await runProduct(["convert", "-", "-o", "out.json"], { cwd: folder.path, stdin: FILES["api.yaml"] });
  assert.deepEqual([code, JSON.parse(folder.read("out.json")).components.schemas], [0, { id: { type: "integer" } }]);
});
