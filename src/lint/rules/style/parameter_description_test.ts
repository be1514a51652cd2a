import { testRule } from "../../../../tests/support/lint.ts";
import { parameterDescription } from "./parameter_description.ts";

testRule(parameterDescription, {
  faults: {
    "a shared parameter once, where it is written": `
      paths: { /a: { parameters: [{ $ref: "#/components/parameters/Limit" }] } }
      components:
        parameters:
          Limit: { name: limit, in: query } # E1208 parameter \`limit\``,
  },
  nearMisses: {
    "a description": `
      swagger: "2.0"
      parameters: { Limit: { name: limit, in: query, description: Pets on a page. } }`,
  },
});
