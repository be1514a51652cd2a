import { testRule } from "../../../../tests/support/lint.ts";
import { refTargetKind } from "./ref_target_kind.ts";

testRule(refTargetKind, {
  faults: {
    "components of another kind": `
      paths:
        /pets:
          get:
            parameters: [{ $ref: "#/components/schemas/Limit" }] # E1107 did you mean \`#/components/parameters/Limit\`
            responses:
              "200": { $ref: "#/components/schemas/Limit" } # E1107 is a schema, but a response is expected
      components:
        parameters: { Limit: { name: limit, in: query, schema: {} } }
        schemas: { Limit: { type: integer } }`,
    "a map, a list or a string in place of a schema": `
      components:
        schemas:
          Pet: { title: Pet, properties: {}, allOf: [{}] }
          A: { $ref: "#/components/schemas/Pet/properties" } # E1107 a map of schemas
          B: { $ref: "#/components/schemas/Pet/allOf" } # E1107 a list of schemas
          C: { $ref: "#/components/schemas/Pet/title" } # E1107 a string
          D: { $ref: "#" } # E1107 a document`,
    "a Swagger definition in place of a response": `
      swagger: "2.0"
      responses: { Gone: { $ref: "#/definitions/Error" } } # E1107
      definitions: { Error: { type: object } }`,
    "loose parts of the wrong shape": {
      spec: `
        components:
          parameters: { Limit: { $ref: "parts.yaml#/Count" } } # E1107 is a schema
          schemas: { Page: { $ref: "parts.yaml#/Page" } } # E1107 is a parameter`,
      files: {
        "parts.yaml": `
          Count: { type: integer }
          Page: { name: page, in: query, schema: {} }`,
      },
    },
  },
  nearMisses: {
    "a schema inside another object, a boolean one and one under an extension": `
      components:
        parameters: { Limit: { name: limit, in: query, schema: {} } }
        schemas:
          A: { $ref: "#/components/parameters/Limit/schema" }
          B: { $ref: "#/x-any" }
          C: { $ref: "#/x-parts/name" }
      x-any: true
      x-parts: { name: { type: string } }`,
    "loose parts under names that mean something in a whole document": {
      spec: `
        components:
          schemas: { Info: { $ref: "parts.yaml#/info" } }
          headers: { Total: { $ref: "parts.yaml#/tags" } }`,
      files: {
        "parts.yaml": `
          info: { type: object }
          tags: { schema: { type: integer } }`,
      },
    },
  },
});
