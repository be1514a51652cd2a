import { testRule } from "../../../../tests/support/lint.ts";
import { schemasIn } from "../../../../tests/support/lint_samples.ts";
import { noRefSiblings } from "./no_ref_siblings.ts";

testRule(noRefSiblings, {
  faults: {
    "keywords beside a schema's reference, once, and wraps it": {
      spec: schemasIn(
        "3.0",
        `
          A: {}
          B:
            $ref: "#/components/schemas/A"
            maxLength: 3 # E1007 \`maxLength\` and \`description\` beside
            description: Short`,
      ),
      edits: [
        'set /components/schemas/B/allOf [{"$ref":"#/components/schemas/A"}]',
        "remove /components/schemas/B/$ref",
      ],
    },
    "prose alone under a code of its own": schemasIn(
      "3.0",
      `
      A: {}
      B: { $ref: "#/components/schemas/A", description: Short } # E1161`,
    ),
    "a field beside a parameter's reference in 3.1": {
      spec: `
          components:
            parameters:
              A: { name: a, in: query, schema: {} }
              B: { $ref: "#/components/parameters/A", required: true } # E1007 to the target`,
      edits: [],
    },
  },
  nearMisses: {
    "what 3.1 allows": `
      components:
        schemas: { A: {}, B: { $ref: "#/components/schemas/A", maxLength: 3 } }
        responses: { A: { description: a }, B: { $ref: "#/components/responses/A", description: b, summary: b } }`,
    "extensions, a property named $ref, and a path item's fields": `
      swagger: "2.0"
      paths: { /a: {}, /b: { $ref: "#/paths/~1a", parameters: [] } }
      definitions:
        A: { properties: { $ref: { type: string }, title: {} } }
        B: { $ref: "#/definitions/A", x-order: 1 }`,
  },
});
