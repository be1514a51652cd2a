import assert from "node:assert/strict";
import { SpecError } from "@steadfast/openapi";
import { assertServedAlike, converted } from "../../../tests/support/convert.ts";
import { lint } from "../../lint/lint.ts";

const schemaRef = (name) => ({ $ref: `#/components/schemas/${name}` });
const answering = (schema) => `{ responses: { "200": { description: ok, content: { application/json: ${schema} } } } }`;
const taking = (schema) =>
  `{ requestBody: { content: { application/json: { schema: ${schema} } } }, responses: { "204": { description: ok } } }`;

Deno.test("objects of other files become components with unique names, and cycles stay references", async () => {
  const result = await converted(
    `
    paths:
      /a: { post: ${taking("{ $ref: a/pet.yaml }")}, parameters: [{ $ref: "common.yaml#/limit" }] }
      /b: { post: ${taking("{ $ref: b/pet.yaml }")} }
      /c: { post: ${taking('{ $ref: "a/pet.yaml#/properties/id" }')} }
    components: { schemas: { Own: { type: string } } }`,
    {
      files: {
        "a/pet.yaml": "properties: { id: { type: integer }, friend: { $ref: '#' }, cat: { $ref: ../b/pet.yaml } }",
        "b/pet.yaml": "properties: { own: { $ref: '../spec.yaml#/components/schemas/Own' } }",
        "common.yaml": "{ limit: { name: limit, in: query, schema: { type: integer } }, unused: {} }",
      },
    },
  );
  assert.deepEqual(result.at("components schemas"), {
    Own: { type: "string" },
    pet: { properties: { id: { type: "integer" }, friend: schemaRef("pet"), cat: schemaRef("b_pet") } },
    b_pet: { properties: { own: schemaRef("Own") } },
  });
  assert.deepEqual(Object.keys(result.at("components parameters")), ["limit"]);
  assert.match(result.text, /#\/components\/schemas\/pet\/properties\/id/);
  await assertServedAlike(result);
});

Deno.test("a component that only names a file takes its content", async () => {
  const { at } = await converted(
    "components: { schemas: { List: { items: { $ref: p.yaml } }, Pet: { $ref: p.yaml }, No: { $ref: no.json } } }",
    { files: { "p.yaml": "type: object", "no.json": "false" } },
  );
  assert.deepEqual(at("components schemas"), {
    List: { items: schemaRef("Pet") },
    Pet: { type: "object" },
    No: { not: {} },
  });
});

for (const version of ["3.0.3", "3.1.0"]) {
  Deno.test(`path items are written in place or shared, and links follow them, in ${version}`, async () => {
    const result = await converted(
      `
      openapi: ${version}
      info: { $ref: info.yaml }
      paths:
        /own: { $ref: one.yaml, summary: Own }
        /a: { $ref: two.yaml, delete: { responses: { "204": { description: ok } } } }
        /b: { $ref: two.yaml }
      components:
        links: { Direct: { operationRef: "one.yaml#/get" }, Through: { operationRef: "#/paths/~1own/get" } }`,
      {
        files: {
          "info.yaml": "{ title: T, version: 1.10 }",
          "one.yaml": `get: ${answering("{ example: 1 }")}`,
          "two.yaml": `get: ${answering("{ example: 2 }")}`,
        },
      },
    );
    assert.deepEqual(result.at("info"), { title: "T", version: "1.10" });
    assert.deepEqual(Object.keys(result.at("paths /own")), ["get", "summary"]);
    assert.equal(result.at("paths /a $ref"), version < "3.1" ? "#/paths/~1b" : "#/components/pathItems/two");
    for (const name of ["Direct", "Through"]) {
      assert.equal(result.at(`components links ${name} operationRef`), "#/paths/~1own/get");
    }
    await assertServedAlike(result);
  });
}

Deno.test("a reference in place of a whole map is served, reported and bundled", async () => {
  const result = await converted(
    `
    paths: { /own: { post: ${taking('{ $ref: "#/components/schemas/Pet" }')} }, $ref: paths.yaml }
    components: { schemas: { $ref: schemas/index.yaml } }`,
    {
      files: {
        "paths.yaml": `/pets: { parameters: { $ref: list.yaml }, post: ${taking("{ $ref: schemas/pet.yaml }")} }`,
        "list.yaml": "[{ name: n, in: query, required: true, schema: { type: integer } }]",
        "schemas/index.yaml": "{ Pet: { $ref: pet.yaml }, Unused: { type: string } }",
        "schemas/pet.yaml": "{ required: [id], properties: { id: { type: integer } } }",
      },
    },
  );
  assert.deepEqual(lint(result.before).map(({ code }) => code), ["E1007", "E1136", "E1136", "E1136"]);
  assert.deepEqual(lint(result.after), []);
  assert.deepEqual(Object.keys(result.at("components schemas")), ["Pet", "Unused"]);
  assert.equal(result.at("paths /pets parameters 0 name"), "n");
  assert.deepEqual(result.after.operations.map(({ path }) => path), ["/own", "/pets"]);
  await assertServedAlike(result);
});

Deno.test("a discriminator keeps its tags when its variants get other names", async () => {
  const variant = (field) => `{ required: [kind, ${field}], properties: { kind: { type: string }, ${field}: {} } }`;
  const result = await converted(
    `
    paths: { /a: { post: ${taking('{ $ref: "#/components/schemas/Pet" }')} } }
    components:
      schemas:
        cat: { type: string }
        Dog: { $ref: dog.yaml }
        Pet:
          oneOf: [{ $ref: cat.yaml }, { $ref: dog.yaml }, { $ref: fish.yaml }]
          discriminator: { propertyName: kind, mapping: { f: ./fish.yaml } }`,
    { files: { "cat.yaml": variant("a"), "dog.yaml": variant("b"), "fish.yaml": variant("c") } },
  );
  assert.deepEqual(result.at("components schemas Pet discriminator mapping"), {
    f: "#/components/schemas/fish",
    cat: "#/components/schemas/specs_cat",
    dog: "#/components/schemas/Dog",
  });
  await assertServedAlike(result);
});

Deno.test("references by `$id` and anchor become pointers across files, and stay within one file", async () => {
  const schemas = `
    components:
      schemas:
        A: { $id: "https://example.com/a", properties: { description: { $ref: "#/$defs/b" }, c: { $ref: "#c" } },
          $defs: { b: { type: string }, c: { $anchor: c, type: integer } } }
        B: { $ref: "https://example.com/a#c" }`;
  const single = await converted(schemas);
  assert.deepEqual(single.after.root.value, single.before.root.value);

  const { at, notes } = await converted(`${schemas}\n        C: { $ref: "c.yaml#c" }`, {
    files: { "c.yaml": "$defs: { x: { $anchor: c, type: boolean } }" },
  });
  assert.deepEqual(at("components schemas A properties"), {
    description: schemaRef("A/$defs/b"),
    c: schemaRef("A/$defs/c"),
  });
  assert.deepEqual(at("components schemas B"), schemaRef("A/$defs/c"));
  assert.deepEqual(at("components schemas C"), { type: "boolean" });
  assert.equal(notes.length, 3);
});

Deno.test("`$dynamicRef` finds the same anchor after bundling", async () => {
  const { after } = await converted("components: { schemas: { Names: { $ref: names.yaml } } }", {
    files: {
      "names.yaml": "{ $ref: list.yaml, $defs: { item: { $dynamicAnchor: item, type: string } } }",
      "list.yaml": "{ type: array, items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: item } } }",
    },
  });
  const names = after.schemas.compile(after.root.descendant(["components", "schemas", "Names"]));
  assert.deepEqual([names.test(["a"]), names.test([1]), names.test("a")], [true, false, false]);
});

Deno.test("external examples are written in, and one that cannot be read is reported", async () => {
  const path = (type, file) =>
    `{ get: { responses: { "200": { description: ok, content: { ${type}: { examples: { a: { externalValue: ${file} } } } } } } } }`;
  const result = await converted(
    `
    paths:
      /json: ${path("application/json", "a.json")}
      /csv: ${path("text/csv", "a.csv")}
      /png: ${path("image/png", "a.png")}
      /gone: ${path("text/plain", "gone.txt")}`,
    {
      files: { "a.json": '{"id":9007199254740993}', "a.csv": "a,b\r\n1,2\r\n", "a.png": new Uint8Array([137, 0, 255]) },
    },
  );
  assert.match(result.text, /id: 9007199254740993/);
  assert.match(result.text, /data:image\/png;base64,iQD\//);
  assert.match(result.notes.join("\n"), /^loss spec.yaml:6:\d+ `gone.txt` stays outside the output: it was not read$/);
  await assertServedAlike(result);
});

Deno.test("data is left alone, and an extension that names another file is reported", async () => {
  const { at, notes } = await converted(`
    x-samples: [{ $ref: sample.sh }]
    components: { schemas: { A: { default: { $ref: a.yaml }, properties: { $ref: { type: string } } } } }`);
  assert.deepEqual(at("components schemas A default"), { $ref: "a.yaml" });
  assert.deepEqual(notes, [
    "loss spec.yaml:2:21 `sample.sh` is left as written: what it names is not part of the output",
  ]);
});

Deno.test("a reference under a YAML alias is rewritten in every copy", async () => {
  const { at, text } = await converted("components: { schemas: { A: &a { items: { $ref: p.yaml } }, B: *a } }", {
    files: { "p.yaml": "type: string" },
  });
  assert.deepEqual([at("components schemas A items"), at("components schemas B items")], [
    schemaRef("p"),
    schemaRef("p"),
  ]);
  assert.doesNotMatch(text, /[&*]/);
});

Deno.test("a security scheme named by URI gets a name", async () => {
  const { at } = await converted("openapi: 3.2.0\nsecurity: [{ ./token.yaml: [] }]", {
    files: { "token.yaml": "{ type: http, scheme: bearer }" },
  });
  assert.deepEqual([at("security"), at("components securitySchemes token scheme")], [[{ token: [] }], "bearer"]);
});

Deno.test("a loop of references across files ends", async () => {
  const { at } = await converted("paths: { /a: { $ref: a.yaml } }\ncomponents: { schemas: { A: { $ref: s.yaml } } }", {
    files: { "a.yaml": "$ref: b.yaml", "b.yaml": "$ref: a.yaml", "s.yaml": "$ref: s.yaml" },
  });
  assert.deepEqual(at("components schemas A"), schemaRef("A"));
});

Deno.test("a broken reference is refused", async () => {
  await assert.rejects(converted("components: { schemas: { A: { $ref: gone.yaml } } }"), SpecError);
});

Deno.test("a path item that calls itself back stays finite", async () => {
  const { at } = await converted("openapi: 3.0.3\npaths: { /a: { $ref: a.yaml, summary: A } }", {
    files: { "a.yaml": 'post: { callbacks: { again: { "{$url}": { $ref: a.yaml } } }, responses: {} }' },
  });
  assert.deepEqual(at("paths /a post callbacks again {$url}"), { $ref: "#/paths/~1a" });
});

Deno.test("a path item brings the security scheme of its own document, and a link left behind is reported", async () => {
  const other = `{ openapi: 3.1.0, components: { securitySchemes: { key: { type: http, scheme: basic } } }, paths: {
    /a: { get: { security: [{ key: [] }], responses: { "200": { description: ok, links: { b: { operationId: b } } } } } } } }`;
  const { at, notes } = await converted('paths: { /a: { $ref: "other.yaml#/paths/~1a" } }', {
    files: { "other.yaml": other },
  });
  assert.equal(at("components securitySchemes key scheme"), "basic");
  assert.match(notes.join(), /^loss other.yaml:2:\d+ `b` is left as written/);
});

Deno.test("a schema's file names its generated values and its XML element, as its component then does", async () => {
  const content = (type) =>
    `{ get: { responses: { "200": { description: ok, content: { ${type}: { schema: { $ref: author.yaml } } } } } } }`;
  await assertServedAlike(
    await converted(`paths: { /json: ${content("application/json")}, /xml: ${content("application/xml")} }`, {
      files: { "author.yaml": "properties: { id: { type: string }, name: { type: string } }" },
    }),
  );
});
