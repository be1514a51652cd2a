import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { discriminatorMapping } from "./discriminator_mapping.ts";

testRule(discriminatorMapping, {
  faults: {
    "missing names and references": schemasIn(
      "3.2",
      `
      Cat: {}
      Pet:
        discriminator:
          propertyName: kind
          defaultMapping: Other # E1154 \`defaultMapping\`
          mapping:
            cat: Cta # E1154 did you mean \`Cat\`
            tom: "#/definitions/Cat" # E1154 /components/schemas/Cat\`?
            dog: ./dog.yaml # E1154 does not exist`,
    ),
  },
  nearMisses: {
    "names with dots, references and other files": {
      spec: schemasIn(
        "3.0",
        `
          pets.Cat: {}
          Pet:
            discriminator:
              propertyName: kind
              mapping: { cat: pets.Cat, tom: "#/components/schemas/pets.Cat", dog: ./dog.yaml }`,
      ),
      files: { "dog.yaml": "type: object" },
    },
  },
});
