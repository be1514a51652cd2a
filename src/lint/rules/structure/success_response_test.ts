import { testRule } from "../../../../tests/support/lint.ts";
import { successResponse } from "./success_response.ts";

testRule(successResponse, {
  faults: {
    "only failures": `
      paths:
        /pets:
          get:
            responses: # E1019 only \`404\` and \`5XX\`
              "404": {}
              5XX: {}
              x-note: soon`,
  },
  nearMisses: {
    "a range, a redirect, a default and an upgrade": `
      paths:
        /pets:
          get: { responses: { 2XX: {}, "400": {} } }
          put: { responses: { "302": {}, "400": {} } }
          post: { responses: { default: {}, "400": {} } }
          head: { responses: { "101": {}, "400": {} } }`,
  },
});
