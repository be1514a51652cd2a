import assert from "node:assert/strict";
import { faultsOf, ref, validatorOf } from "../../tests/support/schema.ts";
import { Registry, SchemaEngine } from "./mod.ts";

const OPENAPI = ["openapi-3.1", "openapi-3.0", "swagger-2.0"] as const;
const $defs = { Text: { type: "string", enum: ["a", "bb"] } };

Deno.test("nullable allows null however it is written, in the OpenAPI dialects alone", () => {
  const forms = [
    { type: "string", nullable: true },
    { ...ref("Text"), nullable: true },
    { allOf: [ref("Text")], nullable: true },
    { allOf: [ref("Text"), { nullable: true }] },
    { oneOf: [ref("Text"), { type: "object" }], nullable: true },
  ];
  for (const form of forms) {
    for (const dialect of OPENAPI) {
      assert.deepEqual([null, "a", 1].map(validatorOf({ ...form, $defs }, dialect).test), [true, true, false]);
    }
    assert.equal(validatorOf({ ...form, $defs }, "2020-12").test(null), false);
  }
  assert.ok(validatorOf({ type: "string", "x-nullable": true }, "swagger-2.0").test(null));
  assert.deepEqual(faultsOf({ ...$defs.Text, nullable: true }, null, "openapi-3.0"), ["enum"]);
});

Deno.test("keywords beside $ref count only from 3.1 on, and not under an older $schema", () => {
  const schema = { ...ref("Text"), maxLength: 1, $defs };
  assert.deepEqual(OPENAPI.map((dialect) => validatorOf(schema, dialect).test("bb")), [false, true, true]);
  const older = "http://json-schema.org/draft-07/schema#";
  assert.ok(validatorOf({ ...schema, $schema: older }).test("bb"));
  assert.ok(validatorOf({ ...schema, jsonSchemaDialect: older }).test("bb"));
});

Deno.test("each OpenAPI dialect reads the forms of the others", () => {
  for (const dialect of OPENAPI) {
    assert.deepEqual(faultsOf({ minimum: 0, exclusiveMinimum: true }, 0, dialect), ["exclusiveMinimum"]);
    assert.deepEqual(faultsOf({ exclusiveMaximum: 5 }, 5, dialect), ["exclusiveMaximum"]);
    assert.deepEqual(faultsOf({ type: ["string", null] }, null, dialect), []);
    assert.deepEqual(faultsOf({ items: [{ const: 1 }], additionalItems: false }, [2, 3, 4], dialect), [
      "/0 const",
      "/1 false",
    ]);
    const Tree = { $recursiveAnchor: true, type: "array", items: { $recursiveRef: "#" } };
    assert.deepEqual(faultsOf({ items: ref("Tree"), $defs: { Tree } }, [[[1]]], dialect), ["/0/0/0 type"]);
  }
});

Deno.test("a malformed keyword is ignored", () => {
  const keywords = [
    ...[{ required: true }, { type: "strng" }, { type: "file" }, { type: {} }, { pattern: "([" }, { enum: "a" }],
    ...[{ minimum: "9" }, { multipleOf: 0 }, { maxLength: -1 }, { oneOf: [] }, { allOf: {} }, { not: null }],
    ...[{ properties: [false] }, { items: 3 }, { $ref: "#/nowhere" }, { $ref: 1 }, { $dynamicRef: {} }],
    { patternProperties: { "([": false }, additionalProperties: false },
    { anyOf: [null], discriminator: 7 },
  ];
  for (const schema of keywords) {
    for (const value of [null, 1, "x", [1], { 0: 1 }]) assert.deepEqual(faultsOf(schema, value), []);
  }
});

Deno.test("a required property may be absent from the direction that it does not travel in", () => {
  const $defs = {
    Id: { type: "string", readOnly: true },
    Base: { properties: { id: ref("Id"), pin: { ...ref("Any"), writeOnly: true } } },
    Any: {},
    Needs: { required: ["id", "pin"] },
  };
  const forms = [
    { ...$defs.Base, ...$defs.Needs },
    { allOf: [ref("Base")], ...$defs.Needs },
    { allOf: [ref("Needs"), ref("Base")] },
    { ...$defs.Base, anyOf: [ref("Needs"), { type: "null" }] },
    { oneOf: [ref("Base")], ...$defs.Needs },
  ];
  for (const form of forms) {
    const schema = { ...form, $defs };
    assert.deepEqual(faultsOf(schema, {}, "openapi-3.0", "request"), ["required pin"]);
    assert.deepEqual(faultsOf(schema, {}, "openapi-3.0", "response"), ["required id"]);
    assert.deepEqual(faultsOf(schema, { id: "a", pin: 1 }, "openapi-3.0", "request"), []);
    assert.equal(faultsOf(schema, {}, "openapi-3.0").length, 2);
  }
  const both = { properties: { a: forms[2], b: ref("Needs") }, $defs };
  assert.deepEqual(faultsOf(both, { a: { pin: 1 }, b: { pin: 1 } }, "openapi-3.1", "request"), ["/b required id"]);
  assert.deepEqual(faultsOf({ ...$defs.Base, not: { required: ["id"] }, $defs }, {}, "openapi-3.1", "request"), []);
});

Deno.test("$dynamicRef takes the outermost anchor in scope, and a meta-schema chooses vocabularies", () => {
  const registry = new Registry();
  const add = (name: string, value) => registry.add({ uri: `https://example.com/${name}`, value });
  const list = add("list", { items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } });
  const texts = add("texts", { $ref: "list", $defs: { item: { $dynamicAnchor: "item", type: "string" } } });
  add("meta", { $vocabulary: { "https://json-schema.org/draft/2020-12/vocab/applicator": true } });
  const loose = add("loose", { $schema: "https://example.com/meta", maxItems: 0, items: { items: false } });
  const engine = new SchemaEngine({ registry, dialect: "2020-12" });
  assert.deepEqual([list, texts, loose].map((schema) => engine.compile(schema).test([1])), [true, false, true]);
  assert.equal(engine.compile(loose).test([[1]]), false);
});
