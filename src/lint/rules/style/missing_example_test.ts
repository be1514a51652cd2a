import { testRule } from "../../../../tests/support/lint.ts";
import { missingExample } from "./missing_example.ts";

testRule(missingExample, {
  faults: {
    "content without one": `
      components:
        requestBodies:
          A: { content: { application/json: { schema: { properties: { a: { example: 1 }, b: {} } } } } } # E1231`,
    "a 2.0 response": `
      swagger: "2.0"
      responses: { A: { description: a, schema: { type: object } } } # E1231`,
  },
  nearMisses: {
    "examples in the schema, and files": `
      openapi: 3.0.4
      components:
        requestBodies:
          A:
            content:
              application/json: { schema: { type: array, items: { properties: { a: { example: 1 } } } } }
              text/plain: { schema: { type: string }, example: a }
              image/png: { schema: { type: string, format: binary } }`,
  },
});
