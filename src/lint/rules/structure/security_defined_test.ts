import { testRule } from "../../../../tests/support/lint.ts";
import { securityDefined } from "./security_defined.ts";

testRule(securityDefined, {
  faults: {
    "unknown names at the top and in a webhook": `
      security: [{ apikey: [] }] # E1123 did you mean \`apiKey\`
      webhooks: { born: { post: { security: [{ apiKey: [], constructor: [] }] } } } # E1123 \`constructor\`
      components: { securitySchemes: { apiKey: { type: apiKey } } }`,
    "an unknown name in Swagger": `
      swagger: "2.0"
      security: [{ x-key: [] }] # E1123 \`securityDefinitions\``,
    "a URI that leads nowhere": `
      openapi: 3.2.0
      security: [{ "#/components/securitySchemes/key": [] }] # E1123`,
  },
  nearMisses: {
    "a scheme under a misspelt `components`, which is another rule's": `
      security: [{ key: [] }]
      component: { securitySchemes: { key: { type: http, scheme: basic } } }`,
    "the entry file's scheme in another file, and no scheme at all": {
      spec: `
        paths: { /pets: { $ref: pets.yaml } }
        components: { securitySchemes: { key: { type: apiKey } } }`,
      files: {
        "pets.yaml": "get: { security: [{ key: [] }, {}] }",
      },
    },
    "a scheme named by URI in OpenAPI 3.2": `
      openapi: 3.2.0
      security: [{ "#/components/securitySchemes/key": [] }]
      components: { securitySchemes: { key: { type: apiKey } } }`,
  },
});
