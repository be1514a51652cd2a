import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { validDefault } from "./valid_default.ts";

testRule(validDefault, {
  faults: {
    "the wrong type as an error before 3.1, and the rest as warnings": schemasIn(
      "3.0",
      `
      A: { type: integer, default: "20" } # E1148 remove the quotes
      B: { type: string, enum: [small], default: smal } # E1147 did you mean \`small\`
      C: { type: string, default: null } # E1148
      D: { type: array, items: { type: integer }, default: [a] } # E1147 \`0\` in the default`,
    ),
    "the wrong type as a warning in 3.1": schemasIn(
      "3.1",
      `
      A: { type: integer }
      B: { $ref: "#/components/schemas/A", default: a } # E1147`,
    ),
    "a 2.0 parameter": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, required: true, type: integer, maximum: 5, default: 9 } # E1147 at most 5
        B: { name: b, in: query, type: boolean, default: "true" } # E1148`,
  },
  nearMisses: {
    "a default that is a mistyped member, and one under a clash of allOf": schemasIn(
      "3.0",
      `
      A: { type: string, enum: [a, null], default: null }
      B:
        allOf:
          - { type: object, required: [id], properties: { id: { type: string } } }
          - properties: { id: { type: integer } }
        default: { id: 1 }`,
    ),
    "decimals, null where it is meant, and a property named default": schemasIn(
      "3.0",
      `
      A: { type: number, multipleOf: 0.1, default: 0.3 }
      B: { type: string, nullable: true, default: null }
      C: { type: object, properties: { default: { type: string } } }`,
    ),
    "faults of the schema, which have their own rules": schemasIn(
      "3.1",
      `
      A: { type: integer, minimum: 9, maximum: 1, default: 5 }
      B: { type: string, nullable: true, default: null }
      C: { type: strng, default: a }`,
    ),
  },
});
