import { testRule } from "../../../../../tests/support/lint.ts";
import { documentSchema } from "../document_schema.ts";

testRule(documentSchema, {
  faults: {
    "what a kind of scheme needs or has no use for": `
      components:
        securitySchemes:
          key: { type: apiKey, name: X-Key } # E1100 \`in\`
          token: { type: http, scheme: bearer, in: header } # E1137 \`in\`
          basic: { type: http, scheme: basic, bearerFormat: JWT } # E1137 \`bearerFormat\`
          jwt: { type: http, scheme: Bearer, bearerFormat: JWT }
          oauth:
            type: oauth2
            flows:
              authorizationCode: { authorizationUrl: /a, scopes: {} } # E1100 \`tokenUrl\`
              implicit: { authorizationUrl: /a, tokenUrl: /t, scopes: {} } # E1137 \`tokenUrl\``,
    "the same in Swagger": `
      swagger: "2.0"
      securityDefinitions:
        a: { type: oauth2, scopes: {} } # E1100 \`flow\`
        b: { type: oauth2, flow: application, scopes: {} } # E1100 \`tokenUrl\`
        d: { type: oauth2, flow: password, tokenUrl: /t, scopes: { read: null, x-order: 1 } } # E1102 scope \`read\`
        c: { type: http } # E1102`,
  },
  nearMisses: {
    "the schemes of OpenAPI 3.2": `
      openapi: 3.2.0
      components:
        securitySchemes:
          tls: { type: mutualTLS, deprecated: true }
          oauth:
            type: oauth2
            oauth2MetadataUrl: https://pets.test/meta
            flows: { deviceAuthorization: { deviceAuthorizationUrl: /d, tokenUrl: /t, refreshUrl: /r, scopes: {} } }`,
  },
});
