import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { validSchemaExample } from "./valid_schema_example.ts";

testRule(validSchemaExample, {
  faults: {
    "the faulty value inside an example": schemasIn(
      "3.0",
      `
      A:
        type: object
        required: [name, age]
        properties: { name: { type: string }, age: { type: integer }, born: { type: string, format: date } }
        example:
          name: 7 # E1151 \`name\` in the example
          age: 3
          born: yesterday # E1151 \`born\` in the example`,
    ),
    "each of a list, naming all missing properties at once": schemasIn(
      "3.2",
      `
      A:
        required: [a, b]
        properties: { a: {}, b: {} }
        examples:
          - { a: 1, b: 2 }
          - {} # E1151 \`a\` and \`b\``,
    ),
    "a misspelt name in a closed object, once": schemasIn(
      "2.0",
      `
      A:
        required: [name]
        properties: { name: {} }
        additionalProperties: false
        example:
          nmae: Rex # E1151 did you mean \`name\``,
    ),
  },
  nearMisses: {
    "a pattern between slashes, which is another rule's": schemasIn(
      "3.0",
      `
      A: { type: string, pattern: "/^[a-z]+$/", example: rex }`,
    ),
    "examples for either direction, decimals, Unicode classes and XML": schemasIn(
      "3.0",
      `
      A:
        required: [id, secret]
        properties: { id: { readOnly: true }, secret: { writeOnly: true } }
        example: { secret: s }
      B: { type: number, multipleOf: 0.01, example: 19.99 }
      C: { type: string, pattern: '^\\p{L}+$', example: Zoë }
      D: { type: object, example: <pet/> }
      E: { type: object, properties: { example: { type: integer } } }`,
    ),
    "faults of the schema, which have their own rules": schemasIn(
      "3.1",
      `
      A: { required: [nmae], properties: { name: {} }, example: { name: Rex } }
      B: { oneOf: [{ $ref: "#/components/schemas/Gone" }, { type: string }], example: a }
      C: { properties: { a: { type: string, nullable: true } }, example: { a: null } }
      D: { type: string, enum: [a, 2], example: "2" }`,
    ),
  },
});
