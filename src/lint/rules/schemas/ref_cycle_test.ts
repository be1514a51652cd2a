import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { refCycle } from "./ref_cycle.ts";

testRule(refCycle, {
  faults: {
    "a required property of a schema that names no type": schemasIn(
      "3.0",
      `
      A: { required: [a], properties: { a: { $ref: "#/components/schemas/A" } } } # E1005`,
    ),
    "references that only lead to each other, once": `
      openapi: 3.0.4
      components:
        schemas:
          Owner: { properties: { pet: { $ref: "#/components/schemas/A" } } }
          A: { $ref: "#/components/schemas/B" }
          B: { $ref: "#/components/schemas/A" } # E1005 lead only back
        responses:
          R: { $ref: "#/components/responses/R" } # E1005 lead only back`,
    "a required property of the same type, also across allOf": schemasIn(
      "3.1",
      `
      A:
        allOf:
          - { type: object, required: [next] }
          - properties:
              next: { $ref: "#/components/schemas/A" } # E1005 without end`,
    ),
    "an array that cannot be empty, and a schema that extends itself": schemasIn(
      "2.0",
      `
      A: { type: array, minItems: 1, items: { $ref: "#/definitions/A" } } # E1005 without end
      B: { allOf: [{ $ref: "#/definitions/B" }] } # E1005 without end`,
    ),
    "a union whose every variant recurses": schemasIn(
      "3.2",
      `
      A: { oneOf: [{ $ref: "#/components/schemas/B" }, { $ref: "#/components/schemas/B" }] } # E1005
      B: { type: object, required: [a], properties: { a: { $ref: "#/components/schemas/A" } } }`,
    ),
  },
  nearMisses: {
    "trees, optional links, nullable links and unions with a way out": schemasIn(
      "3.1",
      `
      A: { type: object, required: [all], properties: { all: { type: array, items: { $ref: "#/components/schemas/A" } } } }
      B: { type: object, properties: { b: { $ref: "#/components/schemas/B" } } }
      C: { type: [object, "null"], required: [c], properties: { c: { $ref: "#/components/schemas/C" } } }
      D: { type: object, required: [d], properties: { d: { anyOf: [{ $ref: "#/components/schemas/D" }, { type: "null" }] } } }`,
    ),
    "a nullable wrapper, and a base that lists the schemas that extend it": schemasIn(
      "3.0",
      `
      A: { type: object, required: [a], properties: { a: { nullable: true, allOf: [{ $ref: "#/components/schemas/A" }] } } }
      Pet: { oneOf: [{ $ref: "#/components/schemas/Cat" }], discriminator: { propertyName: kind } }
      Cat: { allOf: [{ $ref: "#/components/schemas/Pet" }] }`,
    ),
  },
});
