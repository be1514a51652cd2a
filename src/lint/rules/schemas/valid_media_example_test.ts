import { testRule } from "../../../../tests/support/lint.ts";
import { validMediaExample } from "./valid_media_example.ts";

testRule(validMediaExample, {
  faults: {
    "plain text, an object parameter and a media type that nothing uses": `
      openapi: 3.2.0
      components:
        mediaTypes:
          A: { schema: { type: integer }, example: [1] } # E1152
        parameters:
          A: { name: a, in: query, schema: { type: object }, example: red } # E1152
        requestBodies:
          A: { content: { text/plain: { schema: { type: integer }, example: ten } } } # E1152`,
    "the faulty value, once however many share the example": `
      openapi: 3.0.4
      components:
        examples:
          Pets:
            value:
              - age: 3
              - age: four # E1152 \`1.age\` in example \`Pets\`
        schemas:
          Pets: { type: array, items: { properties: { age: { type: integer } } } }
        responses:
          A: { description: a, content: { application/json: { schema: { $ref: "#/components/schemas/Pets" }, examples: { a: { $ref: "#/components/examples/Pets" } } } } }
          B: { description: b, content: { application/json: { schema: { $ref: "#/components/schemas/Pets" }, examples: { b: { $ref: "#/components/examples/Pets" } } } } }`,
    "a read-only property missing from a response, and JSON written as text": `
      components:
        responses:
          A:
            description: a
            content:
              application/json:
                schema: { type: object, required: [id], properties: { id: { readOnly: true } } }
                examples:
                  none: { value: {} } # E1152 \`id\`
                  text: { value: '{"id": 1}' } # E1152 not as JSON text`,
    "parameters and headers": `
      components:
        parameters:
          A: { name: a, in: query, schema: { type: integer }, example: ten } # E1152
          B: { name: b, in: query, schema: { type: array, items: { type: integer } }, example: "1,x" } # E1152
          C: { name: c, in: query, content: { application/json: { schema: { type: object } } }, example: 1 } # E1152
        headers:
          D: { schema: { type: integer, maximum: 5 }, examples: { big: { value: 9 } } } # E1152 at most 5`,
    "a dataValue as an error, and each item of a stream": `
      openapi: 3.2.0
      components:
        headers:
          A: { schema: { type: integer }, examples: { few: { dataValue: "3" } } } # E1153
        responses:
          B:
            content:
              application/jsonl:
                itemSchema: { type: object }
                examples:
                  two:
                    dataValue:
                      - {}
                      - 2 # E1153`,
    "a 2.0 response": `
      swagger: "2.0"
      responses:
        A: { description: a, schema: { type: integer }, examples: { application/json: a } } # E1152`,
    "an example in another file, in that file": {
      spec: `
          components:
            headers:
              A: { schema: { type: integer }, examples: { a: { $ref: example.yaml } } }`,
      files: { "example.yaml": "value: [1] # E1152" },
    },
  },
  nearMisses: {
    "a number as plain text, and a percent-encoded parameter": `
      components:
        parameters:
          A: { name: a, in: query, schema: { enum: [a b] }, example: a%20b }
        requestBodies:
          A: { content: { text/plain: { schema: { type: integer }, example: "10" } } }`,
    "what the direction excuses": `
      openapi: 3.0.4
      components:
        schemas:
          User: { required: [id, secret], properties: { id: { readOnly: true }, secret: { writeOnly: true } } }
        requestBodies:
          A: { content: { application/json: { schema: { $ref: "#/components/schemas/User" }, example: { secret: s } } } }
        responses:
          A: { description: a, content: { application/json: { schema: { $ref: "#/components/schemas/User" }, example: { id: 1 } } } }`,
    "content and parameters shown as they are sent": `
      components:
        parameters:
          A: { name: a, in: query, schema: { type: array, items: { type: integer } }, example: a=1&a=2 }
          B: { name: b, in: header, schema: { type: integer }, example: "20" }
          C: { name: c, in: query, schema: { type: object }, example: x=1 }
        requestBodies:
          A:
            content:
              application/xml: { schema: { type: object }, example: <pet/> }
              application/x-www-form-urlencoded: { schema: { type: object }, example: a=1 }
              text/csv: { schema: { type: array }, example: "a,b" }
              application/x-ndjson: { schema: { type: object }, example: [{}, {}] }
              "*/*": { schema: { type: string, format: binary }, example: { a: 1 } }
              application/json: { example: 1 }`,
  },
});
