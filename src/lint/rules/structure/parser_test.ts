import { testRule } from "../../../../tests/support/lint.ts";
import { parser } from "./parser.ts";

testRule(parser, {
  faults: {
    "a referenced file that does not parse, in that file": {
      spec: "components: { schemas: { Pet: { $ref: pet.yaml } } }",
      files: {
        "pet.yaml": `
          type: object
          title: Note: a pet # E1001`,
      },
    },
  },
  nearMisses: {
    "a referenced file that parses": {
      spec: "components: { schemas: { Pet: { $ref: pet.yaml } } }",
      files: {
        "pet.yaml": "type: object",
      },
    },
    "a broken pointer, which is another rule's": 'components: { schemas: { Pet: { $ref: "#/nowhere" } } }',
  },
});
