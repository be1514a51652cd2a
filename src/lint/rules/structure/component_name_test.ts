import { testRule } from "../../../../tests/support/lint.ts";
import { componentName } from "./component_name.ts";

testRule(componentName, {
  faults: {
    "a schema, with the references to it": {
      spec: `
        components:
          schemas:
            Page<Pet>: { properties: { next: {} } } # E1011 to \`Page_Pet\`
            Next: { $ref: "#/components/schemas/Page%3CPet%3E/properties/next" }`,
      edits: [
        "rename /components/schemas/Page<Pet> Page_Pet",
        'set /components/schemas/Next/$ref "#/components/schemas/Page_Pet/properties/next"',
      ],
    },
    "a security scheme, with the requirements that name it": {
      spec: `
        security: [{ API key: [] }]
        components:
          securitySchemes:
            API key: { type: apiKey, in: header, name: X-Key } # E1011`,
      edits: ["rename /components/securitySchemes/API key API_key", "rename /security/0/API key API_key"],
    },
    "without a fix, a name that is taken or that a discriminator sends": {
      spec: `
        components:
          schemas:
            A B: {} # E1011
            A_B: {}
            Big cat: {} # E1011
            Pet:
              oneOf: [{ $ref: "#/components/schemas/Big%20cat" }]
              discriminator: { propertyName: kind }`,
      edits: [],
    },
  },
  nearMisses: {
    "dots, dashes and underscores": "components: { schemas: { my.org.Pet_v-2: {} }, x-notes: { a b: 1 } }",
    "any name in Swagger 2.0": `
      swagger: "2.0"
      definitions: { Page«Pet»: {} }`,
  },
});
