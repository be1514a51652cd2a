import { testRule } from "../../../../tests/support/lint.ts";
import { operationParameters } from "./operation_parameters.ts";

testRule(operationParameters, {
  faults: {
    "a copy through a reference, which can be removed": {
      spec: `
        paths:
          /pets:
            parameters:
              - { name: limit, in: query }
              - $ref: "#/components/parameters/Limit" # E1114
        components: { parameters: { Limit: { name: limit, in: query } } }`,
      edits: ["remove /paths/~1pets/parameters/1"],
    },
    "headers that differ in case": {
      spec: `
        webhooks:
          born:
            post:
              parameters:
                - { name: X-Id, in: header }
                - { name: x-id, in: header } # E1114`,
      edits: [],
    },
  },
  nearMisses: {
    "an override, another location and another case": `
      paths:
        /pets:
          parameters: [{ name: id, in: query }]
          get: { parameters: [{ name: id, in: query }, { name: id, in: cookie }, { name: ID, in: query }] }`,
  },
});
