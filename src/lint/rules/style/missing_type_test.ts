import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { missingType } from "./missing_type.ts";

testRule(missingType, {
  faults: {
    "named schemas, properties and variants": schemasIn(
      "3.0",
      `
      A: { properties: {} } # E1230 add \`type: object\`
      B: { type: object, properties: { a: { description: Any } } } # E1230
      C: { oneOf: [{ minimum: 1 }, { type: string }] } # E1230 add \`type: number\``,
    ),
  },
  nearMisses: {
    "refinements, constants and the empty schema": schemasIn(
      "3.1",
      `
      A: { type: object, oneOf: [{ required: [a] }], if: { properties: { a: { minimum: 1 } } }, additionalProperties: {} }
      B: { allOf: [{ $ref: "#/components/schemas/A" }, { description: More }] }
      C: { const: 1 }`,
    ),
  },
});
