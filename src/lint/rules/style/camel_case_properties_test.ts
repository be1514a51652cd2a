import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { camelCaseProperties } from "./camel_case_properties.ts";

testRule(camelCaseProperties, {
  faults: {
    "snake and Pascal case": schemasIn(
      "3.0",
      `
      A: { properties: { owner_id: {} } } # E1228 write \`ownerId\`
      B: { properties: { URLPath: {} } } # E1228 write \`urlPath\``,
    ),
  },
  nearMisses: {
    "camel case, other standards' names and data": schemasIn(
      "3.1",
      `
      A: { properties: { id: {}, line2: {}, ownerID: {}, "@type": {}, _links: {} }, example: { properties: { a_b: 1 } } }`,
    ),
  },
});
