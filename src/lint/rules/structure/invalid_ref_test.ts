import { testRule } from "../../../../tests/support/lint.ts";
import { invalidRef } from "./invalid_ref.ts";

testRule(invalidRef, {
  faults: {
    "a misspelt pointer and a missing file": `
      components:
        schemas:
          Animal: { type: object }
          Cat: { $ref: "#/components/schemas/Aminal" } # E1004 did you mean
          Dog: { $ref: dog.yaml } # E1004`,
    "a broken reference in another file, in that file": {
      spec: "components: { schemas: { Pet: { $ref: pet.yaml } } }",
      files: {
        "pet.yaml": 'items: { $ref: "#/toy" } # E1004',
      },
    },
    "a dynamic reference to no anchor": `
      components:
        schemas:
          Tree: { $dynamicAnchor: node, items: { $dynamicRef: "#node" } }
          List: { items: { $dynamicRef: "#item" } } # E1139`,
    "an example file that is missing": "components: { examples: { Rex: { externalValue: rex.json } } } # E1106",
  },
  nearMisses: {
    "`$ref` as data": `
      components: { schemas: { Pet: { example: { $ref: "#/no" }, properties: { $ref: { type: string } } } } }`,
    "an example on the web, which is not fetched":
      'components: { examples: { Rex: { externalValue: "https://pets.test/rex.json" } } }',
  },
});
