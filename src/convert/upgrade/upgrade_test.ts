import assert from "node:assert/strict";
import { assertServedAlike, converted } from "../../../tests/support/convert.ts";
import { lint } from "../../lint/lint.ts";

const UP = { to: "3.1" };
const NAME = { $ref: "#/components/schemas/Name" };
const REF = '$ref: "#/components/schemas/Name"';
const OK = 'responses: { "204": { description: ok } }';

const SCHEMAS = [
  ["{ type: string, nullable: true }", { type: ["string", "null"] }],
  ["{ type: string, nullable: false }", { type: "string" }],
  ["{ nullable: true }", {}],
  ["{ type: string, nullable: true, enum: [a, null] }", { type: ["string", "null"], enum: ["a", null] }],
  ["{ type: string, nullable: true, enum: [a] }", { type: "string", enum: ["a"] }, /does not list null/],
  [`{ nullable: true, title: T, allOf: [{ ${REF} }] }`, { title: "T", anyOf: [NAME, { type: "null" }] }],
  [`{ nullable: true, ${REF} }`, { anyOf: [NAME, { type: "null" }] }],
  [`{ nullable: true, oneOf: [{ ${REF} }] }`, { anyOf: [{ oneOf: [NAME] }, { type: "null" }] }],
  ["{ minimum: 1, exclusiveMinimum: true, maximum: 3, exclusiveMaximum: false }", { exclusiveMinimum: 1, maximum: 3 }],
  ["{ example: [1] }", { examples: [[1]] }],
  [`{ ${REF}, title: T, maxLength: 1 }`, { ...NAME, title: "T", "x-ignored": { maxLength: 1 } }, /`maxLength` beside/],
  ["{ $id: a, type: string }", { "x-id": "a", type: "string" }, /`\$id` had no effect/],
];

for (const [written, expected, note = /^$/] of SCHEMAS) {
  Deno.test(`3.0's ${written} takes the same values in 3.1`, async () => {
    const { before, after, at, notes } = await converted(
      `openapi: 3.0.3\ncomponents: { schemas: { Name: { type: string }, A: ${written} } }`,
      UP,
    );
    assert.deepEqual(at("components schemas A"), expected);
    assert.match(notes.join("\n"), note);
    const verdicts = ({ schemas, root }) =>
      [null, "a", "bc", 1, 2, 3, 4, {}].map((value) =>
        schemas.compile(root.descendant(["components", "schemas", "A"])).test(value)
      );
    assert.deepEqual(verdicts(after), verdicts(before));
  });
}

const SWAGGER = `
  swagger: "2.0"
  host: pets.test
  basePath: /v1
  schemes: [https, http]
  consumes: [application/json]
  produces: [application/json]
  securityDefinitions:
    my login: { type: basic }
    oauth: { type: oauth2, flow: accessCode, authorizationUrl: "https://a.test", tokenUrl: "https://t.test", scopes: { r: Read } }
  x-model: { $ref: "#/definitions/Pet" }
  parameters:
    pet: { name: pet, in: body, required: true, schema: { $ref: "#/definitions/Pet" } }
    photo: { name: photo, in: formData, type: file, required: true }
    ids: { name: ids, in: query, type: array, items: { type: integer, minimum: 0, exclusiveMinimum: true } }
  responses:
    Page: { description: ok, schema: { $ref: "#/definitions/Page«Pet»" }, headers: { X-Total: { type: integer } } }
  paths:
    /pets:
      get:
        parameters:
          - $ref: "#/parameters/ids"
          - { name: a, in: query, type: array, collectionFormat: multi, items: { type: integer } }
          - { name: b, in: query, type: array, collectionFormat: pipes, items: { type: integer }, x-example: [1] }
        responses: { "200": { $ref: "#/responses/Page" } }
      post:
        schemes: [wss]
        security: [{ my login: [] }]
        produces: [application/xml]
        parameters: [{ $ref: "#/parameters/pet" }]
        responses: { "200": { $ref: "#/responses/Page" } }
    /pets/{id}:
      parameters: [{ name: id, in: path, required: true, type: integer }, { $ref: "#/parameters/pet" }]
      put:
        consumes: [application/json, application/xml]
        responses:
          "200": { description: ok, schema: { type: object }, examples: { application/json: '{"a":1}', text/plain: hi } }
    /photos:
      post:
        consumes: [multipart/form-data]
        produces: [image/png]
        parameters:
          - $ref: "#/parameters/photo"
          - { name: sizes, in: formData, description: Sizes, type: array, items: { type: integer } }
        responses: { "200": { description: ok, schema: { type: file } } }
  definitions:
    Page«Pet»: { type: object, xml: { name: page }, properties: { first: { $ref: "#/definitions/Pet" } } }
    Pet: { discriminator: kind, required: [kind], properties: { kind: { type: string }, age: { type: integer, x-nullable: true } } }
    Big cat: { allOf: [{ $ref: "#/definitions/Pet" }, { properties: { roar: { type: boolean } } }] }`;

Deno.test("Swagger 2.0 is served the same as 3.1", async () => {
  const result = await converted(SWAGGER, UP);
  assert.deepEqual(lint(result.after).map(({ message }) => message), []);
  assert.deepEqual(result.after.servers, result.before.servers);
  await assertServedAlike(result);
});

Deno.test("Swagger 2.0 is written as a person would write it in 3.1", async (t) => {
  const { text, notes } = await converted(SWAGGER, UP);
  await t.assertSnapshot(`${text}\n${notes.join("\n")}`);
});

Deno.test("what 3.1 cannot say is reported", async () => {
  const { notes, at } = await converted(
    `
    swagger: "2.0"
    schemes: [https]
    parameters: { unused: { name: unused, in: formData, type: string } }
    paths:
      /a:
        post:
          consumes: [application/x-www-form-urlencoded]
          parameters:
            - { name: t, in: query, type: array, collectionFormat: tsv, items: { type: integer } }
            - { name: n, in: query, type: array, items: { type: array, collectionFormat: pipes, items: { type: string } } }
            - { name: Authorization, in: header, type: string }
            - { name: e, in: formData, type: string, allowEmptyValue: true }
          ${OK}`,
    UP,
  );
  assert.deepEqual(notes.map((note) => /^loss spec.yaml:(\d+)/.exec(note)?.[1]), ["3", "11", "10", "12", "13", "4"]);
  assert.equal(at("paths /a post parameters 0 schema type"), "string");
});

Deno.test("a split Swagger 2.0 spec is bundled and upgraded", async () => {
  const result = await converted('swagger: "2.0"\npaths: { $ref: paths.yaml }\ndefinitions: { $ref: models.yaml }', {
    ...UP,
    files: {
      "paths.yaml": `/a: { post: { parameters: [{ $ref: body.yaml }], ${OK} } }`,
      "body.yaml": "{ name: b, in: body, schema: { $ref: 'spec.yaml#/definitions/Pet' } }",
      "models.yaml": "Pet: { required: [id], properties: { id: { type: integer, x-nullable: true } } }",
    },
  });
  assert.deepEqual(result.at("paths /a post requestBody"), { $ref: "#/components/requestBodies/body" });
  assert.deepEqual(lint(result.after), []);
  await assertServedAlike(result);
});

Deno.test("with fixes, what stood beside a reference counts", async () => {
  const spec = `openapi: 3.0.3\ncomponents: { schemas: { Name: { type: string }, A: { ${REF}, maxLength: 1 } } }`;
  const { at } = await converted(spec, { ...UP, fix: {} });
  assert.deepEqual(at("components schemas A"), { maxLength: 1, allOf: [NAME] });
});

Deno.test("a server variable's `enum` comes to list its default", async () => {
  const { at } = await converted(
    'openapi: 3.0.3\nservers: [{ url: "/{a}/{b}", variables: { a: { default: x, enum: [] }, b: { default: x, enum: [z] } } }]',
    UP,
  );
  assert.deepEqual(at("servers 0 variables"), { a: { default: "x" }, b: { default: "x", enum: ["z", "x"] } });
});

Deno.test("a variant that is no schema is passed over", async () => {
  const union = `{ discriminator: { propertyName: a }, oneOf: [{ ${REF} }] }`;
  const { at } = await converted(`openapi: 3.0.3\ncomponents: { schemas: { Name: null, A: ${union} } }`, UP);
  assert.deepEqual(at("components schemas A discriminator"), { propertyName: "a" });
});
