import { testRule } from "../../../../tests/support/lint.ts";
import { parameterQuestionMark } from "./parameter_question_mark.ts";

testRule(parameterQuestionMark, {
  faults: {
    "a name, and a shared enum once": `
      components:
        parameters:
          A: { name: "sold?", in: query } # E1014 in its name
          B: { name: b, in: query, schema: { $ref: "#/components/schemas/Mode" } }
          C: { name: c, in: query, schema: { items: { $ref: "#/components/schemas/Mode" } } }
        schemas:
          Mode: { enum: [all, "some?"] } # E1014 "some?"`,
    "a Swagger enum": `
      swagger: "2.0"
      parameters: { A: { name: a, in: query, enum: ["?"] } } # E1014`,
  },
  nearMisses: {
    "a header": 'components: { parameters: { A: { name: X-A, in: header, schema: { enum: ["?1"] } } } }',
  },
});
