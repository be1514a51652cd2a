import assert from "node:assert/strict";
import type { Json } from "@steadfast/json-schema";
import * as fc from "fast-check";
import { placeOf, specFrom } from "../../../tests/support/spec.ts";

async function operationOf(operation: string, rest = "", files = {}) {
  const spec = await specFrom(
    `openapi: 3.2.0\npaths:\n  /a:\n    post:\n${operation.replace(/^/gm, "      ")}\n${rest}`,
    files,
  );
  assert.ok(spec.operations[0]);
  return { spec, operation: spec.operations[0] };
}

Deno.test("operations come in declared order, with 3.2's methods and without extensions", async () => {
  const spec = await specFrom(`
openapi: 3.2.0
paths:
  x-note: {get: {}}
  /empty:
  /a: {summary: s, query: {operationId: find, tags: [t], deprecated: true}, get: {}, additionalOperations: {Purge: {}}}`);
  assert.deepEqual(
    spec.operations.map(({ name, operationId, tags, deprecated }) => [name, operationId, tags, deprecated]),
    [
      ["QUERY /a", "find", ["t"], true],
      ["GET /a", undefined, [], false],
      ["Purge /a", undefined, [], false],
    ],
  );
});

Deno.test("a path item by reference is joined with what stands beside the `$ref`", async () => {
  const spec = await specFrom(
    "openapi: 3.0.3\npaths:\n  /a: {$ref: a.yaml, get: {}, parameters: [{name: p, in: query}]}",
    {
      "a.yaml": "get: {}\nput: {}\nparameters: [{name: q, in: query}]",
    },
  );
  assert.deepEqual(
    spec.operations.map(({ name, node, parameters }) => [name, placeOf(node), parameters.map((p) => p.name)]),
    [
      ["GET /a", "spec.yaml:3:27", ["q", "p"]],
      ["PUT /a", "a.yaml:2:6", ["q", "p"]],
    ],
  );
});

Deno.test("parameters get their defaults, and the operation's replace the path item's", async () => {
  const { operation } = await operationOf(
    `parameters:
- {name: x-trace, in: header, required: true}
- {name: Accept, in: header}
- {name: id, in: path, style: deepObject}
- $ref: '#/components/parameters/Ids'
- {name: c, in: cookie, style: cookie}
- {name: all, in: querystring, content: {application/json: {schema: {type: object}}}}`,
    "    parameters: [{name: X-Trace, in: header}]\ncomponents: {parameters: {Ids: {name: ids, in: query, style: pipeDelimited}}}",
  );
  assert.deepEqual(operation.parameters.map((p) => [p.name, p.in, p.required, p.style, p.explode]), [
    ["x-trace", "header", true, "simple", false],
    ["id", "path", true, "simple", false],
    ["ids", "query", false, "pipeDelimited", false],
    ["c", "cookie", false, "cookie", true],
    ["all", "querystring", false, "form", true],
  ]);
  const last = operation.parameters.at(-1);
  assert.deepEqual([last?.content?.name, last?.schema?.value], ["application/json", { type: "object" }]);
});

Deno.test("parameters written as a map, or without their list, are still read", async () => {
  for (const text of ["parameters: {limit: {in: query}}", "parameters: {name: limit, in: query}"]) {
    assert.deepEqual((await operationOf(text)).operation.parameters.map(({ name }) => name), ["limit"]);
  }
});

Deno.test("responses have their statuses in one spelling, with headers, links and shared media types", async () => {
  const { operation } = await operationOf(
    `responses:
  200:
    headers: {Content-Type: {}, ETag: {required: true}}
    links: {next: {operationId: a}}
    content: {application/jsonl: {$ref: '#/components/mediaTypes/Lines'}}
  4xx:
  default: {}
  x-note: {}
  ok: {}`,
    "components: {mediaTypes: {Lines: {itemSchema: {type: integer}}}}",
  );
  const [ok] = operation.responses;
  assert.deepEqual(operation.responses.map(({ status }) => status), ["200", "4XX", "default"]);
  assert.deepEqual([ok?.headers.map(({ name }) => name), ok?.links.length], [["ETag"], 1]);
  assert.deepEqual(ok?.content[0]?.itemSchema?.value, { type: "integer" });
});

Deno.test("examples of every form are read, and one whose file is missing is only noted", async () => {
  const { spec, operation } = await operationOf(
    `requestBody:
  content:
    text/plain:
      example: null
      examples:
        shared: {$ref: '#/components/examples/One'}
        both: {dataValue: 2, serializedValue: two}
        file: {externalValue: samples/three.txt}
        gone: {externalValue: gone.txt}
        bare: {summary: nothing to send}`,
    "components: {examples: {One: {value: 1}}}",
    { "samples/three.txt": "3" },
  );
  assert.deepEqual(
    operation.requestBody?.content[0]?.examples.map(({ name, value, serialized }) => [name, value, serialized]),
    [
      [undefined, null, undefined],
      ["shared", 1, undefined],
      ["both", 2, "two"],
      ["file", undefined, Uint8Array.of(0x33)],
    ],
  );
  assert.deepEqual(spec.unreadExamples.map(({ message }) => message), ["cannot read `gone.txt`: no such file"]);
  assert.deepEqual([spec.brokenReferences, spec.dependencies.includes("file:///specs/samples/three.txt")], [[], true]);
});

Deno.test("an encoding has a style only where one of its fields asks for it", async () => {
  const { operation } = await operationOf(
    "requestBody: {content: {multipart/form-data: {encoding: {a: {contentType: image/png}, b: {explode: false}}}}}",
  );
  const encodings = [...operation.requestBody?.content[0]?.encoding ?? []];
  assert.deepEqual(encodings.map(([name, { contentType, style, explode }]) => [name, contentType, style, explode]), [
    ["a", "image/png", undefined, true],
    ["b", undefined, "form", false],
  ]);
});

Deno.test("security is the operation's or else the document's, with schemes by name or URI", async () => {
  const rest = `security: [{token: []}]
components: {securitySchemes: {token: {type: http, scheme: Bearer}, key: {type: apiKey, in: cookie, name: id}}}`;
  const securityOf = async (text: string) =>
    (await operationOf(text, rest, { "oauth.yaml": "type: oauth2" })).operation.security
      .map((all) => all.map(({ node: _, name: __, ...scheme }) => scheme));
  assert.deepEqual(await securityOf("{}"), [[{ type: "http", scheme: "bearer" }]]);
  assert.deepEqual(await securityOf("security: []"), []);
  assert.deepEqual(await securityOf("security: [{'#/components/securitySchemes/key': [], ./oauth.yaml: []}, {}]"), [
    [{ type: "apiKey", in: "cookie", parameterName: "id" }, { type: "oauth2" }],
    [],
  ]);
});

Deno.test("server variables take their defaults, and the nearest servers are the operation's own", async () => {
  const { spec, operation } = await operationOf(
    "{}",
    "    servers: [{url: /own}]\nservers: [{url: 'https://{host}:{port}/v1', variables: {host: {default: a.example}, port: {default: 8443}}}]",
  );
  assert.deepEqual([spec.servers, operation.ownServers], [["https://a.example:8443/v1"], ["/own"]]);
});

Deno.test("no malformed part makes the model throw", async () => {
  const names = fc.constantFrom(
    ...["parameters", "requestBody", "responses", "200", "content", "a/b", "schema", "examples", "headers", "encoding"],
    ...[
      "security",
      "servers",
      "url",
      "name",
      "in",
      "$ref",
      "externalValue",
      "type",
      "consumes",
      "links",
      "discriminator",
    ],
  );
  const leaf = fc.constantFrom(null, 1, true, "", "body", "formData", "query", "#", "#/paths/~1a/get", "//[", "%");
  const { value } = fc.letrec<{ value: Json }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      leaf,
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(names, tie("value"), { maxKeys: 6 }),
    ),
  }));
  const head = fc.constantFrom<Record<string, string>>({ swagger: "2.0" }, { openapi: "3.0.3" }, { openapi: "3.2.0" });
  await fc.assert(
    fc.asyncProperty(head, fc.dictionary(names, value), value, async (version, get, other) => {
      const spec = await specFrom({
        ...version,
        info: other,
        servers: other,
        security: other,
        paths: { "/a": { get }, "/b": other },
      });
      assert.equal(spec.operations[0]?.name, "GET /a");
      for (const { parameters, requestBody, responses, security, ownServers } of spec.operations) {
        assert.ok([parameters, requestBody?.content ?? [], responses, security, ownServers].every(Array.isArray));
      }
    }),
    { seed: 4, numRuns: 300 },
  );
});
