import { testRule } from "../../../../../tests/support/lint.ts";
import { documentSchema } from "../document_schema.ts";

testRule(documentSchema, {
  faults: {
    "fields that exclude each other, and neither": `
      components:
        parameters:
          A: { name: a, in: query, schema: {}, content: { text/plain: {} } } # E1103
          B: { name: b, in: query } # E1100 needs \`schema\` or \`content\`
          C: { name: c, in: query, content: { text/plain: {}, text/csv: {} } } # E1102 found 2
          D: { name: d, in: header, schema: {}, allowEmptyValue: true } # E1137
          H: { name: h, in: query, content: { text/plain: {} }, style: form, explode: true } # E1137 \`style\`
          I: { name: i, in: header, schema: {}, allowReserved: true } # E1137 never percent-encoded
        responses:
          E: { description: OK, content: { text/plain: { example: a, examples: {} } } } # E1103
        links:
          F: { operationId: a, operationRef: b } # E1103
          G: {} # E1100`,
    "Swagger parameters in the wrong form": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: body } # E1100 \`schema\`
        B: { name: b, in: query } # E1100 \`type\`
        C: { name: c, in: query, schema: {} } # E1101 cannot have \`schema\`
        D: { name: d, in: body, type: string } # E1101 cannot have \`type\`
        E: { name: e, in: query, type: file } # E1103 cannot be a file
        F: { name: f, in: query, type: array, items: { type: object } } # E1102`,
  },
  nearMisses: {
    "Swagger parameters of each form": `
      swagger: "2.0"
      parameters:
        A: { name: a, in: body, required: true, schema: {} }
        B: { name: b, in: formData, type: file }
        C: { name: c, in: query, type: array, collectionFormat: multi, items: { type: integer, minimum: 1 } }`,
  },
});
