import { testRule } from "../../../../tests/support/lint.ts";
import { additionalOperations } from "./additional_operations.ts";

testRule(additionalOperations, {
  faults: {
    "methods with their own field, moved where that is free": {
      spec: `
        openapi: 3.2.0
        paths:
          /pets:
            get: {}
            additionalOperations:
              GET: {} # E1133 merge it
              QUERY: { summary: Finds } # E1133 move it to \`query\`
              MY METHOD: {} # E1133 cannot be an HTTP method`,
      edits: ['set /paths/~1pets/query {"summary":"Finds"}', "remove /paths/~1pets/additionalOperations/QUERY"],
    },
  },
  nearMisses: {
    "other methods": `
      openapi: 3.2.0
      paths: { /pets: { additionalOperations: { CONNECT: {}, M-SEARCH: {}, SERVERS: {} } } }`,
  },
});
