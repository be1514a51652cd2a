import { testRule } from "../../../../../tests/support/lint.ts";
import { documentSchema } from "../document_schema.ts";

testRule(documentSchema, {
  faults: {
    "missing fields": `
      openapi: 3.0.3
      info: { title: Pets } # E1003 \`version\`
      servers: [{ description: Live }] # E1100 \`url\`
      components:
        responses: { Gone: {} } # E1100 response \`Gone\` lacks the required field \`description\`
        requestBodies: { Pet: {} } # E1100 \`content\`
        schemas: { Pet: { discriminator: {} } } # E1100 \`propertyName\``,
    "a misspelt field as one fault": `
      components: { responses: { Gone: { descripton: Gone } } } # E1101 did you mean \`description\``,
    "fields of other versions and places": `
      openapi: 3.0.3
      webhooks: {} # E1101 came with OpenAPI 3.1
      basePath: /v2 # E1101 use \`servers\`
      paths: { /pets: { operationId: list } } # E1101 move it into an operation
      components:
        parameters: { Limit: { name: limit, in: query, type: integer, maximum: 9 } } # E1101 move them under \`schema\`
        headers: { Total: { name: Total, schema: {} } } # E1101 named by its key`,
    "a fault of a callback in another file, in that file": {
      spec: "components: { callbacks: { Done: { $ref: done.yaml } } }",
      files: {
        "done.yaml": `
          "{$url}":
            post: { colour: red } # E1101 \`x-colour\``,
      },
    },
    "references out of place": `
      tags: [{ $ref: "#/x-tag" }] # E1136 a tag
      x-tag: { name: pets }
      components:
        headers: { $ref: headers.yaml } # E1136 a map of headers
        parameters:
          Limit:
            $ref: # E1102 put it in quotes`,
  },
  nearMisses: {
    "extensions anywhere": `
      paths: { x-a: 1, /pets: { x-b: 1, get: { x-c: 1, responses: { x-d: 1, default: { description: OK } } } } }`,
    "data that looks like OpenAPI": `
      components: { examples: { A: { value: { paths: 1, $ref: 2 } } } }
      x-copy: { info: 1 }`,
    "the fields of OpenAPI 3.2": `
      openapi: 3.2.0
      $self: https://pets.test/api.yaml
      servers: [{ url: /, name: live }]
      tags: [{ name: pets, summary: Pets, kind: nav }]
      components:
        mediaTypes: { Lines: { itemSchema: true } }
        responses: { Pets: { summary: Pets, content: { application/jsonl: { $ref: "#/components/mediaTypes/Lines" } } } }
        schemas: { Pet: { xml: { nodeType: text }, discriminator: { propertyName: kind, defaultMapping: Pet } } }`,
  },
});
