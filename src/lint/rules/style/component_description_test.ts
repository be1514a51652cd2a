import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { componentDescription } from "./component_description.ts";

testRule(componentDescription, {
  faults: {
    "components of several kinds": `
      components:
        schemas: { Pet: {} } # E1209 schema \`Pet\`
        headers: { Total: {} } # E1209 header \`Total\``,
    "a 2.0 definition": schemasIn(
      "2.0",
      `
      Pet: {} # E1209`,
    ),
  },
  nearMisses: {
    "aliases, boolean schemas and an example with a summary": `
      components:
        schemas: { Pet: { description: An animal. }, Cat: { $ref: "#/components/schemas/Pet" }, Any: true }
        examples: { Rex: { summary: A dog } }`,
  },
});
