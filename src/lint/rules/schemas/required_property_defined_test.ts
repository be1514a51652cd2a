import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { requiredPropertyDefined } from "./required_property_defined.ts";

testRule(requiredPropertyDefined, {
  faults: {
    "a name that only another named variant defines": schemasIn(
      "3.1",
      `
      Cat: { required: [bark], properties: { lives: {} } } # E1016
      Dog: { properties: { bark: {} } }
      Pet: { oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }] }`,
    ),
    "a misspelt name": schemasIn(
      "2.0",
      `
      A:
        required:
          - id
          - nmae # E1016 did you mean \`name\`
        properties: { id: {}, name: {} }`,
    ),
    "a name that no part of a composition defines": schemasIn(
      "3.1",
      `
      Base: { properties: { name: {} } }
      A: { allOf: [{ $ref: "#/components/schemas/Base" }, { required: [age] }] } # E1016 \`age\`
      B: { properties: { chip: {} }, oneOf: [{ required: [chip] }, { required: [chp] }] } # E1016 did you mean \`chip\``,
    ),
    "a name that only the enclosing object defines": schemasIn(
      "3.0",
      `
      A:
        properties:
          id: {}
          not: { required: [id] } # E1016 \`id\``,
    ),
  },
  nearMisses: {
    "a named variant that relies on the properties beside its union": schemasIn(
      "3.0",
      `
      Chipped: { required: [chip] }
      Pet: { properties: { chip: {} }, oneOf: [{ $ref: "#/components/schemas/Chipped" }] }`,
    ),
    "names from a condition, from the items around `contains`, and in a map with named keys": schemasIn(
      "3.1",
      `
      A: { if: { properties: { a: { const: 1 } } }, then: { required: [a] } }
      B: { items: { properties: { a: {} } }, contains: { required: [a] } }
      C: { propertyNames: { enum: [a, b] }, required: [a] }`,
    ),
    "names from siblings, holders, variants and conditions": schemasIn(
      "3.1",
      `
      A: { allOf: [{ properties: { a: {} } }, { required: [a] }] }
      B: { properties: { a: {} }, anyOf: [{ required: [a] }], if: { required: [a] }, then: { required: [a] } }
      C: { required: [a], oneOf: [{ properties: { a: {} } }] }
      D: { properties: { a: {}, b: {} }, dependentSchemas: { a: { required: [b] } } }`,
    ),
    "a mixin, and a refinement of a nested object": schemasIn(
      "3.0",
      `
      Mixin: { required: [address] }
      Base: { properties: { address: { properties: { zip: {} } } } }
      A:
        allOf:
          - $ref: "#/components/schemas/Base"
          - $ref: "#/components/schemas/Mixin"
          - properties: { address: { required: [zip] } }`,
    ),
    "maps, patterns and forbidden names": schemasIn(
      "3.2",
      `
      A: { required: [en], additionalProperties: { type: string } }
      B: { required: [x-id], patternProperties: { "^x-": {} } }
      C: { not: { required: [legacy] } }`,
    ),
    "a name that a broken reference may define": schemasIn(
      "3.1",
      `
      A: { required: [a], allOf: [{ $ref: "#/components/schemas/Gone" }] }`,
    ),
  },
});
