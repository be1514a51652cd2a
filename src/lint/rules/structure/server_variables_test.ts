import { testRule } from "../../../../tests/support/lint.ts";
import { serverVariables } from "./server_variables.ts";

testRule(serverVariables, {
  faults: {
    "faults of URLs and variables": `
      servers:
        - url: https://{region}.pets.test # E1125 did you mean \`regoin\`
          variables:
            regoin: { default: eu, enum: [] } # E1125 is empty
            stage: { default: test, enum: [live] } # E1125 is not in its
      paths: { /pets: { get: { servers: [{ url: "https://{host" }] } } } # E1125 never closed`,
    "what OpenAPI 3.0 only advises, under another code": `
      openapi: 3.0.3
      servers: [{ url: "/{v}", variables: { v: { default: a, enum: [b] } } }] # E1126`,
    "a repeat in OpenAPI 3.2": `
      openapi: 3.2.0
      servers: [{ url: "/{v}/{v}", variables: { v: { default: a } } }] # E1125 more than once`,
  },
  nearMisses: {
    "a repeat before OpenAPI 3.2, and an unused variable": `
      servers: [{ url: "/{v}/{v}", variables: { v: { default: a, enum: [a] }, w: { default: b } } }]`,
  },
});
