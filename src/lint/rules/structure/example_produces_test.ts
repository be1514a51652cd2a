import { testRule } from "../../../../tests/support/lint.ts";
import { exampleProduces } from "./example_produces.ts";

testRule(exampleProduces, {
  faults: {
    "a shared example once": `
      swagger: "2.0"
      produces: [application/json]
      paths:
        /pets:
          get: { responses: { "200": { $ref: "#/responses/Pets" } } }
          put: { responses: { "200": { $ref: "#/responses/Pets" } } }
      responses:
        Pets: { examples: { text/csv: Rex } } # E1131`,
  },
  nearMisses: {
    "a range, parameters, and no `produces`": `
      swagger: "2.0"
      paths:
        /pets:
          get: { produces: [text/*], responses: { "200": { examples: { text/csv: Rex } } } }
          put: { produces: ["text/csv; header=absent"], responses: { "200": { examples: { text/csv: Rex } } } }
          post: { responses: { "200": { examples: { text/csv: Rex } } } }`,
  },
});
