import { testRule } from "../../../../tests/support/lint.ts";
import { missingBodyExamples } from "./missing_body_examples.ts";

testRule(missingBodyExamples, {
  faults: {
    "a body without one": `
      paths:
        /a: { post: { requestBody: { content: { application/json: { schema: {}, examples: {} } } } } } # E1301 \`POST /a\``,
    "a 2.0 body": `
      swagger: "2.0"
      paths:
        /a: { put: { parameters: [{ name: pet, in: body, schema: { type: object } }] } } # E1301`,
  },
  nearMisses: {
    "no body, another method, and an example in the schema": `
      paths:
        /a:
          post: {}
          delete: { requestBody: { content: { application/json: {} } } }
          put: { requestBody: { content: { application/json: { schema: { examples: [{}] } } } } }`,
  },
});
