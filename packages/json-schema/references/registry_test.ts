import assert from "node:assert/strict";
import { Registry } from "./registry.ts";

function setUp(options = {}) {
  const registry = new Registry(options);
  const $defs = { "a b": { $anchor: "here" }, own: { $id: "https://example.com/own", $defs: { x: {} } } };
  const root = registry.add({ uri: "file:///api/main.json", value: { $defs, const: { $anchor: "data" } } });
  registry.add({ uri: "file:///api/other.json", value: { y: 1 } }, "https://example.com/other");
  const resolve = (reference: string, from = root) => {
    const resolution = registry.resolve(from, reference);
    return resolution.kind === "found" ? resolution.node.id.replace("file:///api/", "") : resolution.kind;
  };
  return { root, resolve };
}

Deno.test("references resolve by pointer, anchor, file, base URI and $id", () => {
  const { resolve } = setUp();
  assert.equal(resolve("#/$defs/a%20b"), "main.json#/$defs/a b");
  assert.equal(resolve("#here"), "main.json#/$defs/a b");
  assert.equal(resolve("./other.json#/y"), "other.json#/y");
  assert.equal(resolve("https://example.com/other"), "other.json#");
  assert.equal(resolve("https://example.com/own#/$defs/x"), "main.json#/$defs/own/$defs/x");
});

Deno.test("under an $id a pointer is tried in that resource, and then in the file", () => {
  const { root, resolve } = setUp();
  const own = root.descendant(["$defs", "own"]);
  assert.equal(resolve("#/$defs/x", own), "main.json#/$defs/own/$defs/x");
  assert.equal(resolve("#/$defs/a b", own), "main.json#/$defs/a b");
});

Deno.test("a reference that leads nowhere says why", () => {
  const { resolve } = setUp();
  assert.deepEqual(
    ["gone.json", "#/constructor", "#data", "#/%zz", "#a/b", "http://["].map((reference) => resolve(reference)),
    ["no-document", "no-member", "no-anchor", "malformed", "malformed", "malformed"],
  );
  assert.equal(setUp({ identifiers: false }).resolve("#here"), "no-anchor");
});

Deno.test("pointers and known files need no search for schemas", () => {
  const { resolve } = setUp({ findSchemas: () => assert.fail("searched") });
  assert.equal(resolve("other.json#/y"), "other.json#/y");
});
