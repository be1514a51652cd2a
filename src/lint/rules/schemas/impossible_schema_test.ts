import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { impossibleSchema } from "./impossible_schema.ts";

testRule(impossibleSchema, {
  faults: {
    "narrow ranges, forbidden properties and unions with no variant left": schemasIn(
      "3.1",
      `
      A: { type: integer, exclusiveMinimum: 1, exclusiveMaximum: 2 } # E1012 no integer
      B: { type: integer, minimum: 1, maximum: 9, multipleOf: 10 } # E1012 no integer
      C: { type: object, required: [a], properties: { a: false } } # E1012 forbids
      D: { type: object, oneOf: [{ type: string }, { type: array }] } # E1012 no variant
      E: { type: string, enum: [long], maxLength: 1 } # E1012 maxLength
      F: { type: array, minItems: 2, uniqueItems: true, items: { enum: [a] } } # E1012 unique`,
    ),
    "bounds that cross over allOf with no type": schemasIn(
      "3.0",
      `
      A: { allOf: [{ minimum: 10 }, { maximum: 5 }] } # E1012 \`minimum\` 10
      B: { allOf: [{ $ref: "#/components/schemas/A" }] }`,
    ),
    "bounds that cross, once however many include them": schemasIn(
      "3.1",
      `
      A: { type: integer, minimum: 9, maximum: 1 } # E1012
      B: { allOf: [{ $ref: "#/components/schemas/A" }] }
      C: { type: string, minLength: 3, maxLength: 2 } # E1012
      D: { enum: [] } # E1012
      E: { type: [array, "null"], minItems: 3, maxItems: 2 } # E1012 \`minItems\` 3 is above`,
    ),
    "types that clash across allOf, where they are joined": schemasIn(
      "3.0",
      `
      A: { type: object }
      B: { type: string }
      C: { allOf: [{ $ref: "#/components/schemas/A" }, { $ref: "#/components/schemas/B" }] } # E1012`,
    ),
    "an optional property that allOf overrides, once however many extend it": schemasIn(
      "3.0",
      `
      A: { type: object, properties: { id: { type: string }, size: { type: number } } }
      B:
        allOf:
          - $ref: "#/components/schemas/A"
          - properties:
              size: { type: integer }
              id: { type: integer } # E1012 property \`id\`
      C: { allOf: [{ $ref: "#/components/schemas/B" }, { properties: { name: {} } }] }`,
    ),
    "a not that excludes what the schema demands": schemasIn(
      "3.1",
      `
      A: { type: integer, not: { type: number } } # E1012 excludes
      B: { type: object, required: [a], properties: { a: {} }, not: { required: [a] } } # E1012 excludes
      C: { type: number, not: { type: integer } }
      D: { type: object, required: [a], properties: { a: {} }, not: { required: [a, b] } }`,
    ),
    "crossed bounds at the foot of a long allOf chain, once": schemasIn(
      "3.0",
      "\n      S0: { type: integer, minimum: 2, maximum: 1 } # E1012" +
        Array.from(
          { length: 150 },
          (_, index) =>
            `\n      S${index + 1}: { allOf: [{ $ref: "#/components/schemas/S${index}" }, { multipleOf: 1 }] }`,
        ).join(""),
    ),
    "a 2.0 parameter": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, required: true, type: integer, minimum: 9, maximum: 1 } # E1012`,
  },
  nearMisses: {
    "narrowing, equal bounds, and schemas that forbid on purpose": schemasIn(
      "3.2",
      `
      A: { allOf: [{ type: number }, { type: integer }] }
      B: { type: integer, minimum: 1, maximum: 1 }
      C: { properties: { gone: false, never: { not: {} } } }`,
    ),
    "faults that have their own rules": schemasIn(
      "3.1",
      `
      A: { type: string, enum: [1, 2] }
      B: { type: object, required: [nmae], properties: { name: {} }, additionalProperties: false }`,
    ),
  },
});
