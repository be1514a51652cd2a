import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { unusedComponent } from "./unused_component.ts";

testRule(unusedComponent, {
  faults: {
    "components that only unused ones refer to": `
      paths: { /a: {} }
      components:
        schemas:
          A: { items: { $ref: "#/components/schemas/B" } } # E1221 schema \`A\`
          B: { items: { $ref: "#/components/schemas/A" } } # E1221 schema \`B\`
        securitySchemes:
          key: { type: http, scheme: basic } # E1221 security scheme \`key\``,
    "a 2.0 definition": `
      swagger: "2.0"
      paths: { /a: {} }
      definitions: { A: {} } # E1221`,
  },
  nearMisses: {
    "what discriminators, parts, webhooks and requirements lead to": `
      security: [{ key: [] }]
      webhooks:
        fed:
          parameters:
            - { name: a, in: query, schema: { $ref: "#/components/schemas/Pet" } }
            - { name: b, in: query, schema: { $ref: "#/components/schemas/Owner/properties/id" } }
      components:
        securitySchemes: { key: { type: http, scheme: basic } }
        schemas:
          Pet: { discriminator: { propertyName: kind, mapping: { dog: Dog } } }
          Dog: {}
          Cat: { allOf: [{ $ref: "#/components/schemas/Pet" }], items: { $ref: "#/components/schemas/Any" } }
          Any: true
          Owner: { properties: { id: {} } }`,
    "a library of components": schemasIn(
      "3.0",
      `
      A: {}`,
    ),
  },
});
