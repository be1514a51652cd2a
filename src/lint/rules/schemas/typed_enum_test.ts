import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { typedEnum } from "./typed_enum.ts";

testRule(typedEnum, {
  faults: {
    "the member of another type": schemasIn(
      "3.0",
      `
      A:
        type: string
        enum:
          - small
          - 2 # E1144 in quotes
      B: { type: string, enum: [a, null] } # E1144 nullable: true
      C: { type: integer, enum: ["1", "2", "3"] } # E1144 nor are 2 others`,
    ),
    "a constant, and a type that a reference brings": schemasIn(
      "3.1",
      `
      A: { type: integer, const: 1.5 } # E1144 \`const\` 1.5
      B: { $ref: "#/components/schemas/A", enum: [a] } # E1144 \`integer\``,
    ),
    "the values of an array parameter's items": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, type: array, items: { type: string }, enum: [a] } # E1144 under \`items\``,
  },
  nearMisses: {
    "null where it is allowed, whole numbers, and no type": schemasIn(
      "3.0",
      `
      A: { type: string, nullable: true, enum: [a, null] }
      B: { type: number, enum: [1, 1.5] }
      C: { type: integer, enum: [1.0, 18446744073709551615] }
      D: { enum: [a, 1] }
      E: { type: strng, enum: [a] }`,
    ),
    "a list of types": schemasIn(
      "3.2",
      `
      A: { type: [string, "null"], enum: [NO, null] }`,
    ),
  },
});
