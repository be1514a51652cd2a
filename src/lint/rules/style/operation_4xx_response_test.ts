import { testRule } from "../../../../tests/support/lint.ts";
import { operation4xxResponse } from "./operation_4xx_response.ts";

testRule(operation4xxResponse, {
  faults: {
    "only a success and a default": `
      paths: { /a: { get: { responses: { "200": {}, default: {} } } } } # E1225`,
  },
  nearMisses: {
    "a code, a range, and no responses at all": `
      paths: { /a: { get: { responses: { "404": {} } }, put: { responses: { 4XX: {} } }, post: {} } }`,
  },
});
