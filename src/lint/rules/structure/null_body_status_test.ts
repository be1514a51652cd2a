import { testRule } from "../../../../tests/support/lint.ts";
import { nullBodyStatus } from "./null_body_status.ts";

testRule(nullBodyStatus, {
  faults: {
    "a shared response once": `
      paths:
        /pets:
          put: { responses: { "204": { $ref: "#/components/responses/Done" } } }
          get: { responses: { "304": { $ref: "#/components/responses/Done" } } }
      components:
        responses:
          Done: { content: { application/json: {} } } # E1018`,
    "the wrong use of a response that is right for another status": `
      paths:
        /pets:
          get: { responses: { "200": { $ref: "#/components/responses/Pet" } } }
          put: { responses: { "204": { $ref: "#/components/responses/Pet" } } } # E1018 a response of its own
      components: { responses: { Pet: { content: { application/json: {} } } } }`,
    "a Swagger schema": `
      swagger: "2.0"
      paths: { /pets: { put: { responses: { "204": { schema: {} } } } } } # E1018`,
  },
  nearMisses: {
    "empty content and headers": `
      paths: { /pets: { put: { responses: { "204": { content: {}, headers: { ETag: {} } } } } } }`,
  },
});
