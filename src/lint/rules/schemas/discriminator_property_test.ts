import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { discriminatorProperty } from "./discriminator_property.ts";

testRule(discriminatorProperty, {
  faults: {
    "a property that variants lack or leave optional, once": schemasIn(
      "3.0",
      `
      Cat: { required: [kind], properties: { kind: {} } }
      Dog: { properties: { kind: {} } }
      A:
        oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
        discriminator: { propertyName: knid } # E1155 did you mean \`kind\`
      B:
        anyOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
        discriminator: { propertyName: kind } # E1155 not required in 1 of 2 variants`,
    ),
    "a 2.0 base as an error": schemasIn(
      "2.0",
      `
      A: { discriminator: kind } # E1156 not defined
      B: { discriminator: kind, properties: { kind: {} } } # E1156 not required`,
    ),
    "an optional property without a default in 3.2": schemasIn(
      "3.2",
      `
      A: { discriminator: { propertyName: kind }, properties: { kind: {} } } # E1156 defaultMapping`,
    ),
  },
  nearMisses: {
    "a property from a base or from the union itself, and a null variant": schemasIn(
      "3.1",
      `
      Base: { required: [kind], properties: { kind: {} } }
      Cat: { allOf: [{ $ref: "#/components/schemas/Base" }] }
      A: { oneOf: [{ $ref: "#/components/schemas/Cat" }, { type: "null" }], discriminator: { propertyName: kind } }
      B: { required: [kind], oneOf: [{ properties: { kind: {} } }], discriminator: { propertyName: kind } }
      C: { allOf: [{ $ref: "#/components/schemas/Base" }, { oneOf: [{}], discriminator: { propertyName: kind } }] }
      D: { oneOf: [{ $ref: "#/components/schemas/Gone" }], discriminator: { propertyName: kind } }`,
    ),
    "an optional property with a default in 3.2": schemasIn(
      "3.2",
      `
      Other: { type: object }
      A:
        oneOf: [{ properties: { kind: {} } }, { $ref: "#/components/schemas/Other" }]
        discriminator: { propertyName: kind, defaultMapping: Other }`,
    ),
  },
});
