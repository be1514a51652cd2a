import { testRule } from "../../../../tests/support/lint.ts";
import { operationDescription } from "./operation_description.ts";

testRule(operationDescription, {
  faults: {
    "operations of paths and webhooks": `
      openapi: 3.2.0
      paths:
        /pets:
          get: { summary: List } # E1205 \`GET /pets\` has no
          additionalOperations:
            Purge: {} # E1205 \`Purge /pets\` has no
      webhooks:
        fed: { post: {} } # E1205 \`POST fed\``,
  },
  nearMisses: {
    "a description, and an extension that looks like a path": `
      paths: { /pets: { get: { description: Lists pets. } }, x-draft: { get: {} } }`,
  },
});
