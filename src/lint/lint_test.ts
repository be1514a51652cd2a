import assert from "node:assert/strict";
import * as fc from "fast-check";
import { grammarOf } from "@steadfast/openapi";
import { assertMarkedFindings, completeSpec } from "../../tests/support/lint.ts";
import { specFrom } from "../../tests/support/spec.ts";
import { lint } from "./lint.ts";
import { RULES } from "./rules/mod.ts";

const CORRECTNESS = RULES.filter(({ group }) => group === "correctness");

async function summary(yaml, options, files) {
  const findings = lint(await specFrom(completeSpec(yaml), files), options);
  return findings.map(({ code, name, severity }) => `${severity} ${code} ${name}`);
}

Deno.test("findings come in the order of files and lines, whichever rule makes them", async () => {
  const yaml = `
    paths:
      /toys: { $ref: toys.yaml }
      /pets#all: {}
    tags: [{ name: a }, { name: a }]`;
  assert.deepEqual(await summary(yaml, {}, { "toys.yaml": "colour: red" }), [
    "warning E1021 path-no-fragment",
    "error E1127 openapi-tags-uniqueness",
    "error E1101 oas3-schema",
  ]);
});

Deno.test("a rule goes by its twin's name in Swagger 2.0, and answers to both", async () => {
  const yaml = 'swagger: "2.0"\ncolour: red';
  assert.deepEqual(await summary(yaml), ["error E1101 oas2-schema"]);
  assert.deepEqual(await summary(yaml, { severities: { "oas2-schema": "off" } }), []);
  assert.deepEqual(await summary(yaml, { severities: { "oas3-schema": "info" } }), ["info E1101 oas2-schema"]);
});

Deno.test("the severity for a code beats that for its rule", async () => {
  const severities = { "oas3-schema": "off", E1100: "warning" };
  assert.deepEqual(await summary("colour: red\nservers: [{}]", { severities }), ["warning E1100 oas3-schema"]);
});

Deno.test("a rule of taste runs only when its group is asked for or it is given a severity", async () => {
  const finding = "warning info-contact";
  const run = async (options) => (await summary("tags: []", options)).map((line) => line.replace(/ E\d+/, ""));
  assert.deepEqual(await run({}), []);
  assert.ok((await run({ groups: ["style"] })).includes(finding));
  assert.deepEqual(await run({ severities: { "info-contact": "warning" } }), [finding]);
});

Deno.test("x-lint-ignore silences the rules and codes that it names, there and below", () =>
  assertMarkedFindings(
    CORRECTNESS,
    `
    paths:
      /a#x:
        x-lint-ignore: [path-no-fragment, E1101]
        get: { colour: red, deprecated: 1 } # E1102
      /b:
        get: { x-lint-ignore: oas3-schema, colour: red }
        put: { colour: red } # E1101`,
  ));

Deno.test("a broken or misdirected reference fails nothing that depends on it", () =>
  assertMarkedFindings(
    CORRECTNESS,
    `
    paths:
      /pets/{id}:
        get:
          parameters: [{ $ref: "#/components/parameters/Id" }] # E1004
          responses:
            "302": { $ref: "#/components/schemas/Id" } # E1107
    components: { schemas: { Id: { type: string } } }`,
  ));

Deno.test("a fault under a YAML anchor is reported once", () =>
  assertMarkedFindings(
    CORRECTNESS,
    `
    paths:
      /pets:
        get: { parameters: [&limit { name: limit, in: query }] } # E1100
        put: { parameters: [*limit] }
      /toys:
        get: { tags: &tags [1] } # E1102
        put: { tags: *tags }`,
  ));

Deno.test("one slip makes one finding", () =>
  assertMarkedFindings(
    CORRECTNESS,
    `
    openapi: 3.0.3
    security: [{ key: [] }]
    paths:
      /pets:
        get: {}
        responses: {} # E1101 move it into an operation
    components:
      securitySchemas: { key: { type: http, scheme: basic } } # E1101 did you mean
      examples: { Rex: { name: Rex, age: 3 } } # E1101 move them under \`value\`
      schemas: { Pet: { discriminator: kind } } # E1102 propertyName: kind
      requestBodies:
        A: { schema: {} } # E1101 move it under \`content\`
        B: { content: { text/plain: { $ref: "#/components/schemas/Pet" } } } # E1107 under \`schema\``,
  ));

Deno.test("no shape of document makes a rule throw", async () => {
  const types = ["Document", "Components", "PathItem", "Operation", "Parameter", "Response", "Link", "SecurityScheme"];
  const names = [
    ...new Set(types.flatMap((type) => ["2.0", "3.2"].flatMap((v) => [...grammarOf(type, v).fields.keys()]))),
  ];
  const words = ["/a/{id}", "200", "path", "body", "oauth2", "#", "#/paths/~1a", "__proto__", "constructor", "", "a/b"];
  const key = fc.constantFrom(...names.filter((name) => name !== "openapi" && name !== "$self"), ...words);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, true, 1, ...words),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { maxKeys: 12, size: "max" }),
    ),
  }));
  const object = fc.dictionary(key, value, { maxKeys: 25, size: "max" });
  const version = fc.constantFrom({ swagger: "2.0" }, { openapi: "3.0.3" }, { openapi: "3.1.0" }, { openapi: "3.2.0" });
  const property = fc.asyncProperty(version, object, object, async (version, top, inner) => {
    const paths = { "/a": { ...inner, get: { ...top, parameters: [inner], responses: { 200: inner } } } };
    const findings = lint(await specFrom(JSON.stringify({ ...top, ...version, paths })), { groups: ["style", "scan"] });
    assert.ok(findings.every(({ message }) => !message.includes("undefined")));
  });
  await fc.assert(property, { seed: 4, numRuns: 100 });
});
