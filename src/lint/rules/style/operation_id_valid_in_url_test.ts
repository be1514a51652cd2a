import { testRule } from "../../../../tests/support/lint.ts";
import { operationIdValidInUrl } from "./operation_id_valid_in_url.ts";

testRule(operationIdValidInUrl, {
  faults: {
    "spaces and braces": `
      paths:
        /a: { get: { operationId: list pets } } # E1211 " "
        /b: { get: { operationId: "get_{id}" } } # E1211 "{"`,
  },
  nearMisses: {
    "slashes, dots and dashes": `
      paths: { /a: { get: { operationId: pets/list-all.v2 } } }`,
  },
});
