import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { nullableTypeSibling } from "./nullable_type_sibling.ts";

testRule(nullableTypeSibling, {
  faults: {
    "no type, and an enum without null": schemasIn(
      "3.0",
      `
      A: { type: string, nullable: true, enum: [a] } # E1146 add \`null\`
      B: { nullable: true, allOf: [{ type: object }] } # E1146 without \`type\``,
    ),
  },
  nearMisses: {
    "uses that have their effect, or claim none": schemasIn(
      "3.0",
      `
      A: { type: string, nullable: true, enum: [a, null] }
      B: { nullable: false }
      C: { properties: { nullable: { type: boolean } } }`,
    ),
    "3.1, where it is a keyword of another version": schemasIn(
      "3.1",
      `
      A: { nullable: true }`,
    ),
  },
});
