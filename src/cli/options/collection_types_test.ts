import assert from "node:assert/strict";
import { listOf, mapOf, recordOf } from "./collection_types.ts";
import { filePath, integer, text } from "./scalar_types.ts";

const site = { tokens: [] };
const environments = mapOf("NAME", recordOf({ baseUrl: text("URL"), retries: listOf(integer(0)) }));

Deno.test("types nest, and a fault deep inside is reported with its path", () => {
  const read = (staging) => environments.read({ staging }, site).get("staging");
  assert.deepEqual(read({ "base-url": "x", retries: [1, 2] }), { baseUrl: "x", retries: [1, 2] });
  assert.throws(() => read({ retries: [1, -2] }), { tokens: ["staging", "retries", 1], part: "value" });
  assert.throws(() => read({ "bse-url": "x" }), { tokens: ["staging", "bse-url"], part: "key", help: /`base-url`/ });
});

Deno.test("a value may hold commas where no other reading is possible or wanted", () => {
  assert.deepEqual([...mapOf("K", text("V")).read("a=1,2,b=x=y", site)], [["a", "1,2"], ["b", "x=y"]]);
  assert.deepEqual(listOf(text("H"), (whole) => [whole]).read("Accept: a, b", site), ["Accept: a, b"]);
});

Deno.test("a path in a settings file starts at that file's folder, whatever characters it has", () => {
  const inFile = { tokens: [], file: "file:///repo/ci/steadfast.yaml" };
  assert.equal(filePath.read("../a #1%.json", inFile).href, "file:///repo/a%20%231%25.json");
  assert.equal(filePath.read("/a.json", inFile), "/a.json");
  assert.equal(filePath.read("a.json", site), "a.json");
});
