import { testRule } from "../../../../tests/support/lint.ts";
import { statusCodeQuoted } from "./status_code_quoted.ts";

testRule(statusCodeQuoted, {
  faults: {
    "bare keys in block and flow style": `
      paths:
        /pets:
          get:
            responses:
              200: {} # E1118 write \`"200"\`
              "404": {}
          put: { responses: {201: {}} } # E1118`,
  },
  nearMisses: {
    "quoted codes, ranges and numbers in data": `
      paths:
        /pets:
          get: { responses: { '200': {}, 4XX: {} } }
      x-codes: { 200: OK }`,
  },
});
