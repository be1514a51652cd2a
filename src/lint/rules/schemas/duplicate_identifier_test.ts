import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { duplicateIdentifier } from "./duplicate_identifier.ts";

testRule(duplicateIdentifier, {
  faults: {
    "an ID or an anchor that two schemas claim": schemasIn(
      "3.1",
      `
      A: { $anchor: pet, type: object }
      B: { $anchor: pet, type: string } # E1162 \`$anchor\` \`pet\`
      C: { $dynamicAnchor: pet } # E1162 \`$dynamicAnchor\` \`pet\`
      D: { $id: "https://x.test/pet", type: object }
      E: { $id: "https://x.test/a/../pet", type: string } # E1162 \`$id\``,
    ),
  },
  nearMisses: {
    "copies, other resources, and both kinds of anchor on one schema": schemasIn(
      "3.1",
      `
      A: { $id: "https://x.test/a", type: string }
      B: { $id: "https://x.test/a", type: string }
      C: { $id: "https://x.test/c", $anchor: node, type: object }
      D: { $anchor: node, $dynamicAnchor: node }
      E: { properties: { $id: { type: string }, $anchor: { type: integer } }, example: { $anchor: node } }`,
    ),
  },
});
