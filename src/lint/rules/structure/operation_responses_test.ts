import { testRule } from "../../../../tests/support/lint.ts";
import { operationResponses } from "./operation_responses.ts";

testRule(operationResponses, {
  faults: {
    "none in OpenAPI 3.0": `
      openapi: 3.0.3
      paths:
        /pets:
          get: {} # E1010`,
    "an empty map, and one with only an extension": `
      paths:
        /pets:
          get: { responses: {} } # E1006
          put: { responses: { x-todo: true } } # E1117`,
  },
  nearMisses: {
    "none in OpenAPI 3.1": "paths: { /pets: { get: {} } }",
    "a misspelt field, which is reported as that": `
      swagger: "2.0"
      paths: { /pets: { get: { response: {} } } }`,
  },
});
