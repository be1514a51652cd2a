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
    "a schema outside the union, but not one that extends a variant": schemasIn(
      "3.0",
      `
      Cat: { type: object }
      Tom: { allOf: [{ $ref: "#/components/schemas/Cat" }] }
      Dog: { type: object, title: Dog }
      Pet:
        oneOf: [{ $ref: "#/components/schemas/Cat" }]
        discriminator:
          propertyName: kind
          mapping:
            cat: Cat
            tom: Tom
            dog: Dog # E1160 none of the variants`,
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
