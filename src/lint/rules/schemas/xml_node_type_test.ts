import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { xmlNodeType } from "./xml_node_type.ts";

testRule(xmlNodeType, {
  faults: {
    "either older field, even when false": schemasIn(
      "3.2",
      `
      A: { xml: { nodeType: attribute, attribute: true } } # E1158 \`attribute\`
      B: { xml: { nodeType: element, wrapped: false } } # E1158 \`wrapped\``,
    ),
  },
  nearMisses: {
    "each on its own": schemasIn(
      "3.2",
      `
      A: { xml: { nodeType: text } }
      B: { xml: { attribute: true } }`,
    ),
  },
});
