import { testRule } from "../../../../tests/support/lint.ts";
import { noRequestBody } from "./no_request_body.ts";

testRule(noRequestBody, {
  faults: {
    "a body on GET and on DELETE": `
      paths:
        /pets:
          get: { requestBody: { content: {} } } # E1020 \`GET\`
          delete: { requestBody: { $ref: "#/components/requestBodies/Ids" } } # E1020 \`DELETE\`
      components: { requestBodies: { Ids: { content: {} } } }`,
    "an inherited Swagger body": `
      swagger: "2.0"
      paths:
        /pets:
          parameters: [{ name: pet, in: body }] # E1020 \`HEAD\`
          head: {}
          post: {}`,
  },
  nearMisses: {
    "QUERY and methods of one's own": `
      openapi: 3.2.0
      paths:
        /pets:
          query: { requestBody: { content: {} } }
          additionalOperations: { SEARCH: { requestBody: { content: {} } } }`,
  },
});
