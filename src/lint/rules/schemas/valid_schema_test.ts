import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { validSchema } from "./valid_schema.ts";

testRule(validSchema, {
  faults: {
    "a reference that YAML took for a comment": schemasIn(
      "3.0",
      `
      A: { $ref: null } # E1140 in quotes`,
    ),
    "names that are no types": schemasIn(
      "3.1",
      `
      A: { type: strng } # E1140 did you mean \`string\`
      B: { type: int } # E1140 did you mean \`integer\`
      C: { type: [string, null] } # E1140 in quotes
      D: { type: [string, string] } # E1140 more than once
      E: { type: [] } # E1140 one or more`,
    ),
    "schemas and types of the wrong JSON kind": schemasIn(
      "3.0",
      `
      A: { type: { kind: string } } # E1006 name of a type
      B: { properties: { age: 12 } } # E1006 \`age\` under \`properties\`
      C: { items: string } # E1006 write \`{ type: string }\`
      D: { allOf: [null] } # E1006 each member of \`allOf\`
      E: { properties: { required: [a] } } # E1006 move it out`,
    ),
    "illegal values of other keywords": schemasIn(
      "3.2",
      `
      A: { required: true } # E1140 in the schema that holds it
      B: { required: [a, a] } # E1159 more than once
      Y: { dependentRequired: { a: [b, b] } } # E1159 more than once
      Z: { $id: "#pet" } # E1140 no fragment
      C: { minLength: -1 } # E1140 0 or more
      D: { multipleOf: 0 } # E1140 above 0
      E: { maximum: "9" } # E1140 remove the quotes
      F: { oneOf: [] } # E1140 one or more
      G: { enum: a } # E1140 a list
      H: { properties: [] } # E1140 a map of schemas
      I: { examples: { a: 1 } } # E1140 a list
      J: { $anchor: "1a" } # E1140 starts with a letter
      K: { dependentRequired: { a: b } } # E1140 list of property names`,
    ),
    "an exclusive flag with no bound, and a negative length in a parameter": `
      swagger: "2.0"
      definitions:
        A: { exclusiveMinimum: true } # E1140 needs a \`minimum\`
        B: { discriminator: 1 } # E1140 a property's name
      parameters:
        Q: { name: q, in: query, required: true, type: string, maxLength: -1 } # E1140 0 or more
        R: { name: r, in: query, type: integer, minimum: x } # E1140 a number
        S: { name: s, in: query, type: integer, exclusiveMinimum: 0 } # E1140 a boolean`,
  },
  nearMisses: {
    "properties and data named like keywords": schemasIn(
      "3.1",
      `
      A:
        properties: { type: { type: string }, required: true, $ref: {} }
        example: { type: 1 }
        const: { minimum: a }`,
    ),
    "large and decimal numbers": schemasIn(
      "3.1",
      `
      A: { maximum: 18446744073709551615, maxLength: 2.0, multipleOf: 0.01 }`,
    ),
    "forms of another version, which have their own rule": schemasIn(
      "3.0",
      `
      A: { type: [string, "null"], exclusiveMinimum: 0, items: [{}], examples: { a: 1 } }`,
    ),
  },
});
