import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { versionKeyword } from "./version_keyword.ts";

testRule(versionKeyword, {
  faults: {
    "a file inside a 2.0 schema or as a body": `
      swagger: "2.0"
      responses: { A: { description: OK, schema: { type: file } } }
      parameters: { B: { name: b, in: body, schema: { type: file } } } # E1015 whole response
      definitions: { C: { properties: { photo: { type: file } } } } # E1015 whole response`,
    "older forms in 3.1, and mends them": {
      spec: schemasIn(
        "3.1",
        `
          A: { type: string, enum: [a], nullable: true } # E1015 type: [string, "null"]
          B: { minimum: 0, exclusiveMinimum: true } # E1015 boolean \`exclusiveMinimum\`
          C: { items: [{}] } # E1015 prefixItems`,
      ),
      edits: [
        'set /components/schemas/A/type ["string","null"]',
        "remove /components/schemas/A/nullable",
        'set /components/schemas/A/enum ["a",null]',
        "set /components/schemas/B/exclusiveMinimum 0",
        "remove /components/schemas/B/minimum",
        "rename /components/schemas/C/items prefixItems",
      ],
    },
    "newer forms in 3.0, and mends them": {
      spec: schemasIn(
        "3.0",
        `
          A: { type: [string, "null"] } # E1015 list of types
          B: { const: 1 } # E1015 \`enum\` of one
          C: { exclusiveMaximum: 9 } # E1015 numeric
          D: { items: true } # E1015 boolean schemas`,
      ),
      edits: [
        'set /components/schemas/A/type "string"',
        "set /components/schemas/A/nullable true",
        "set /components/schemas/B/enum [1]",
        "remove /components/schemas/B/const",
        "set /components/schemas/C/maximum 9",
        "set /components/schemas/C/exclusiveMaximum true",
        "set /components/schemas/D/items {}",
      ],
    },
    "forms that have no safe equivalent": {
      spec: schemasIn(
        "3.0",
        `
          A: { type: [string, number] } # E1015 anyOf
          B: { examples: [1, 2] } # E1015 one \`example\`
          C: { patternProperties: {} } # E1015 move the spec to OpenAPI 3.1
          D: { type: "null" } # E1015 nullable`,
      ),
      edits: [],
    },
    "keywords of 3.0 in 2.0": schemasIn(
      "2.0",
      `
      A: { oneOf: [{}] } # E1015 Swagger 2.0
      B: { type: string, nullable: true } # E1015 x-nullable
      C: { discriminator: { propertyName: kind } } # E1015 discriminator: kind
      D: { required: [] } # E1015 empty`,
    ),
    "keywords of older drafts in 3.2": schemasIn(
      "3.2",
      `
      A: { dependencies: { a: [b] } } # E1015 dependentRequired
      B: { type: file } # E1015 format: binary`,
    ),
  },
  nearMisses: {
    "a schema that declares an older draft": schemasIn(
      "3.1",
      `
      A:
        $schema: http://json-schema.org/draft-07/schema
        properties: { pair: { items: [{}, {}], additionalItems: false } }`,
    ),
    "properties named like keywords, and a closed object": schemasIn(
      "3.0",
      `
      A: { properties: { const: {}, if: {} }, additionalProperties: false }`,
    ),
    "files and extensions in 2.0": schemasIn(
      "2.0",
      `
      A: { type: file, x-nullable: true }`,
    ),
  },
});
