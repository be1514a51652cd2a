import { testRule } from "../../../../tests/support/lint.ts";
import { redirectLocation } from "./redirect_location.ts";

testRule(redirectLocation, {
  faults: {
    "a shared response once": `
      paths:
        /pets:
          put: { responses: { "307": { $ref: "#/components/responses/Moved" } } }
          get: { responses: { "301": { $ref: "#/components/responses/Moved" } } }
      components:
        responses:
          Moved: { headers: { Content-Location: {} } } # E1017`,
  },
  nearMisses: {
    "any case, 300, 304 and the range": `
      paths:
        /pets:
          get: { responses: { "302": { headers: { location: {} } }, "300": {}, "304": {}, 3XX: {} } }`,
  },
});
