import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { keywordTypeMismatch } from "./keyword_type_mismatch.ts";

testRule(keywordTypeMismatch, {
  faults: {
    "a format of text on another type": `
      components:
        schemas:
          A: { type: integer, format: date-time } # E1143 \`format\`
          B: { type: array, items: {}, format: uuid } # E1143 under \`items\`
          C: { type: integer, format: duration }
          D: { type: [string, "null"], format: date }`,
    "keywords of another type, once a schema": schemasIn(
      "3.0",
      `
      A: { type: array, items: {}, maxLength: 5 } # E1143 did you mean \`maxItems\`
      B: { type: string, properties: { a: {} }, required: [a] } # E1143 \`properties\` and \`required\``,
    ),
    "a keyword beside a reference to another type": schemasIn(
      "3.1",
      `
      A: { type: [string, "null"] }
      B: { $ref: "#/components/schemas/A", minimum: 1 } # E1143 \`string\` or \`null\``,
    ),
    "a 2.0 parameter": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: query, type: integer, pattern: a } # E1143 \`pattern\``,
  },
  nearMisses: {
    "integers, lists of types, no type and a misspelt one": schemasIn(
      "3.2",
      `
      A: { type: integer, minimum: 1 }
      B: { type: [string, number], minimum: 1, minLength: 1 }
      C: { minimum: 1, minLength: 1 }
      D: { type: strng, minimum: 1 }`,
    ),
    "a parameter that is required": `
      swagger: "2.0"
      parameters: { A: { name: a, in: query, type: string, required: true } }`,
  },
});
