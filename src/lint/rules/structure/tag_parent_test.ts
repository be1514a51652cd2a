import { testRule } from "../../../../tests/support/lint.ts";
import { tagParent } from "./tag_parent.ts";

testRule(tagParent, {
  faults: {
    "a missing parent, and each circle once": `
      openapi: 3.2.0
      tags:
        - { name: cats, parent: pets }
        - { name: pets, parent: animals } # E1135 \`pets\` -> \`animals\` -> \`pets\`
        - { name: animals, parent: pets }
        - { name: toys, parent: toys } # E1135 its own ancestor
        - { name: dogs, parent: pest } # E1135 did you mean \`pets\``,
  },
  nearMisses: {
    "a parent that is declared later": `
      openapi: 3.2.0
      tags: [{ name: cats, parent: pets }, { name: dogs, parent: pets }, { name: pets }]`,
  },
});
