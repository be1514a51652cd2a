import { testRule } from "../../../../tests/support/lint.ts";
import { ignoredHeader } from "./ignored_header.ts";

testRule(ignoredHeader, {
  faults: {
    "the name in any case": `
      components: { parameters: { A: { name: authorization, in: header } } } # E1116 security scheme`,
  },
  nearMisses: {
    "a query parameter": "components: { parameters: { A: { name: Accept, in: query } } }",
    "Swagger 2.0, which ignores none": `
      swagger: "2.0"
      parameters: { A: { name: Authorization, in: header } }`,
  },
});
