import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { noIllogicalComposition } from "./no_illogical_composition.ts";

testRule(noIllogicalComposition, {
  faults: {
    "lone, equal and overlapping variants": schemasIn(
      "3.1",
      `
      A: { anyOf: [{ type: string }] } # E1229 only one
      B: { oneOf: [{ required: [a] }, { required: [a] }] } # E1229 the same
      C: { oneOf: [{ type: integer }, { type: number }] } # E1229 1 fits both
      D: { oneOf: [{ type: string }, { enum: [auto] }] } # E1229 "auto" fits both`,
    ),
  },
  nearMisses: {
    "variants that exclude each other, and anyOf": schemasIn(
      "3.1",
      `
      A: { oneOf: [{ type: string }, { type: "null" }] }
      B: { type: object, oneOf: [{ required: [a] }, { required: [b] }] }
      C: { anyOf: [{ type: integer }, { type: number }] }
      D: { oneOf: [{ type: object }], discriminator: { propertyName: kind } }`,
    ),
  },
});
