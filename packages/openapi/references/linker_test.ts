import assert from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../../src/limits.ts";
import { placeOf, problemOf, specFrom } from "../../../tests/support/spec.ts";
import type { Spec } from "../mod.ts";

const withSchemas = (schemas: string, head = "openapi: 3.1.0") =>
  `${head}\ncomponents:\n  schemas:\n${schemas.replace(/^/gm, "    ")}\n`;
const schemaOf = (spec: Spec, name: string) => spec.root.descendant(["components", "schemas", name]);
const broken = (spec: Spec) => spec.brokenReferences.map(({ at, message }) => `${placeOf(at)} ${message}`);

Deno.test("references are relative to the file that holds them, and each file is read once", async () => {
  const spec = await specFrom(
    withSchemas("A: {$ref: 'my models/a.yaml#/A'}\nB: {$ref: './my%20models/a.yaml#/B'}\nC: {type: integer}"),
    {
      "my models/a.yaml": "A: {properties: {b: {$ref: '#/B'}}}\nB: {$ref: ../b.json}",
      "b.json": { items: { $ref: "spec.yaml#/components/schemas/C" } },
    },
  );
  assert.deepEqual(broken(spec), []);
  assert.deepEqual(spec.files.map((file) => file.name), ["spec.yaml", "my models/a.yaml", "b.json"]);
  assert.equal(spec.referenceCount, 5);
  const validator = spec.schemas.compile(schemaOf(spec, "A"));
  assert.deepEqual([validator.test({ b: [1] }), validator.test({ b: ["x"] })], [true, false]);
});

Deno.test("`$ref` in data, or as the name of a property, is no reference", async () => {
  const spec = await specFrom(withSchemas(
    "A:\n  properties: {$ref: {type: string}}\n  example: {$ref: a.yaml}\n  default: {$ref: '#/a'}\n  x-note: {$ref: '#/b'}",
  ));
  assert.deepEqual([spec.referenceCount, broken(spec), spec.dependencies], [0, [], []]);
});

Deno.test("each broken reference is reported once, in the file that holds it", async () => {
  const spec = await specFrom(
    withSchemas(
      "A: {$ref: a.yaml}\nB: {$ref: a.yaml}\nC: {$ref: gone.yaml}\nD: {$ref: '#nowhere'}\nE: {$ref: '#/a~b'}",
    ),
    { "a.yaml": "items: {$ref: '#/Pet'}" },
  );
  assert.deepEqual(broken(spec).sort(), [
    "a.yaml:1:15 reference `#/Pet` leads nowhere: `a.yaml` has no `Pet`",
    "spec.yaml:6:15 reference `gone.yaml` leads nowhere: cannot read `gone.yaml`: no such file",
    "spec.yaml:7:15 reference `#nowhere` leads nowhere: no schema has the anchor `nowhere`",
    "spec.yaml:8:15 reference `#/a~b` is malformed: `~` in pointer `/a~b` must be followed by 0 or 1",
  ]);
  assert.ok(spec.dependencies.includes("file:///specs/gone.yaml"));
  assert.equal(spec.follow(schemaOf(spec, "C")).exists, false);
});

Deno.test("a missing name comes with the names that exist, and an unescaped path with its spelling", async () => {
  const spec = await specFrom(withSchemas(
    "Pet: {$ref: '#/components/schemas/Pets'}\nB: {$ref: '#/paths//a/b/get'}",
    "openapi: 3.0.3\npaths: {/a: {}, /a/b: {}}",
  ));
  assert.deepEqual(spec.brokenReferences[0]?.misspelt, { word: "Pets", candidates: ["Pet", "B"] });
  assert.equal(spec.brokenReferences[1]?.help, "in a pointer `/a/b` is written `~1a~1b`");
});

Deno.test("a file that cannot be parsed is reported once, at its fault", async () => {
  const spec = await specFrom(withSchemas("A: {$ref: 'a.yaml#/A'}\nB: {$ref: 'a.yaml#/B'}"), {
    "a.yaml": "A: 1\nA: 2",
  });
  assert.deepEqual(broken(spec), ["a.yaml:2:1 duplicate key `A`"]);
  assert.equal(spec.brokenReferences[0]?.kind, "unreadable");
});

Deno.test("an `$id` or anchor is found in a file that is read later", async () => {
  const spec = await specFrom(withSchemas("A: {$ref: 'https://example.com/tag'}\nB: {$ref: 'all.yaml#pet'}"), {
    "all.yaml": "Pet: {$anchor: pet, type: object}\nTag: {$id: 'https://example.com/tag', type: string}",
  });
  assert.deepEqual(broken(spec), []);
  assert.deepEqual(["A", "B"].map((name) => spec.follow(schemaOf(spec, name)).pointer), ["/Tag", "/Pet"]);
});

Deno.test("`$self` names a document, and files beside it stand in for their published addresses", async () => {
  const head = "openapi: 3.2.0\n$self: https://example.com/api/main";
  const spec = await specFrom(withSchemas("A: {$ref: 'shared.yaml#/components/schemas/S'}\nB: {type: string}", head), {
    "shared.yaml": withSchemas("S: {$ref: 'https://example.com/api/main#/components/schemas/B'}", "openapi: 3.2.0"),
  });
  assert.deepEqual(broken(spec), []);
  assert.deepEqual(spec.follow(schemaOf(spec, "A")).value, { type: "string" });
});

Deno.test("a discriminator's mapping loads its file, and a missing one breaks nothing", async () => {
  const spec = await specFrom(
    withSchemas("Pet: {discriminator: {propertyName: kind, mapping: {cat: cat.yaml, dog: dog.yaml}}}"),
    { "cat.yaml": "required: [lives]" },
  );
  assert.deepEqual(broken(spec), []);
  assert.deepEqual(spec.schemas.discriminatorOf(schemaOf(spec, "Pet"))?.variants.get("cat")?.value, {
    required: ["lives"],
  });
});

Deno.test("a loop of references, also across files, leads to nothing", async () => {
  const spec = await specFrom(withSchemas("A: {$ref: a.yaml}", "openapi: 3.0.3\npaths: {/a: {$ref: '#/paths/~1a'}}"), {
    "a.yaml": "$ref: 'spec.yaml#/components/schemas/A'",
  });
  assert.deepEqual([spec.follow(schemaOf(spec, "A")).exists, spec.operations, broken(spec)], [false, [], []]);
});

Deno.test("too many files, or too many bytes in all, end the loading", async () => {
  const files = Object.fromEntries(
    [1, 2, 3].map((n) => [`${n}.yaml`, `items: {$ref: ${n + 1}.yaml} #${"x".repeat(100)}`]),
  );
  const load = (limits: object) =>
    specFrom(withSchemas("A: {$ref: 1.yaml}"), files, { limits: { ...DEFAULT_LIMITS, ...limits } });
  assert.match((await problemOf(load({ specFiles: 2 }))).message, /limit of 2 files/);
  assert.match((await problemOf(load({ specBytes: 350 }))).message, /`3.yaml` .* limit of 350 bytes/);
});

Deno.test("an example past a limit is left out, and the spec loads", async () => {
  const text = "openapi: 3.1.0\ncomponents: {examples: {A: {externalValue: big.txt}}}";
  const spec = await specFrom(text, { "big.txt": "x".repeat(500) }, { limits: { ...DEFAULT_LIMITS, specBytes: 400 } });
  assert.match(spec.unreadExamples[0]?.message ?? "", /limit of 400 bytes/);
});
