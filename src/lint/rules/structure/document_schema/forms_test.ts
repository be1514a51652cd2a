import { testRule } from "../../../../../tests/support/lint.ts";
import { documentSchema } from "../document_schema.ts";

testRule(documentSchema, {
  faults: {
    "bad paths and status codes": `
      paths:
        pets: # E1102 write \`/pets\`
          get:
            responses:
              "999": { description: Odd } # E1102 from 100 to 599
              2xx: { description: OK } # E1102 write \`2XX\`
              Default: { description: Other } # E1102 did you mean \`default\``,
    "a Swagger host, base path and range": `
      swagger: "2.0"
      host: https://pets.test # E1102 no scheme
      basePath: v2 # E1102
      paths: { /pets: { get: { responses: { 2XX: { description: OK } } } } } # E1102 ranges came with`,
    "a server URL with a space and a relative namespace": `
      servers: [{ url: "https://pets .test" }] # E1102
      components: { schemas: { Pet: { xml: { namespace: pets } } } } # E1102 absolute`,
    "header names that cannot be sent, and a fragment in $self": `
      openapi: 3.2.0
      $self: "https://pets.test/api#top" # E1102 no fragment
      components:
        parameters: { A: { name: "X-Id:", in: header, schema: {} } } # E1138
        responses: { B: { headers: { Rate Limit: { schema: {} } } } } # E1138`,
    "a response's fields in place of a status code, once each": `
      paths:
        /pets:
          get:
            responses:
              description: OK # E1102 indent it
              content: { application/json: {} } # E1102 indent it`,
    "a shared response that is named like a field": `
      components: { responses: { content: {} } } # E1100`,
  },
  nearMisses: {
    "any name for a query parameter or a shared header": `
      components:
        parameters: { A: { name: "filter[a b]", in: query, schema: {} } }
        responses: { B: { description: OK, headers: { x_rate.limit: { schema: {} } } } }`,
    "templates in server URLs, and a URN": `
      servers: [{ url: "{base url}/v2" }]
      components: { schemas: { Pet: { xml: { namespace: "urn:pets" } } } }`,
    "a Swagger host with a port": `
      swagger: "2.0"
      host: "[::1]:8080"
      basePath: /`,
  },
});
