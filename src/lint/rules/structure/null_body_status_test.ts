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
    "a Swagger schema": `
      swagger: "2.0"
      paths: { /pets: { put: { responses: { "204": { schema: {} } } } } } # E1018`,
  },
  nearMisses: {
    "empty content and headers": `
      paths: { /pets: { put: { responses: { "204": { content: {}, headers: { ETag: {} } } } } } }`,
  },
});
