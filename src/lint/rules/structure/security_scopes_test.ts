import { testRule } from "../../../../tests/support/lint.ts";
import { securityScopes } from "./security_scopes.ts";

testRule(securityScopes, {
  faults: {
    "a scope of no flow": `
      security: [{ oauth: [read, write, wirte] }] # E1124 did you mean \`write\`
      components:
        securitySchemes:
          oauth: { type: oauth2, flows: { implicit: { scopes: { read: "" } }, password: { scopes: { write: "" } } } }`,
    "roles before OpenAPI 3.1": `
      openapi: 3.0.3
      security: [{ token: [keeper] }] # E1124 takes no scopes
      components: { securitySchemes: { token: { type: http } } }`,
    "a Swagger scope": `
      swagger: "2.0"
      security: [{ oauth: [write] }] # E1124
      securityDefinitions: { oauth: { type: oauth2, scopes: { read: "" } } }`,
  },
  nearMisses: {
    "roles from OpenAPI 3.1 on": `
      security: [{ token: [keeper] }]
      components: { securitySchemes: { token: { type: http } } }`,
    "OpenID Connect, whose scopes are declared elsewhere": `
      openapi: 3.0.3
      security: [{ oidc: [email] }]
      components: { securitySchemes: { oidc: { type: openIdConnect } } }`,
  },
});
