import { testRule } from "../../../../tests/support/lint.ts";
import { encodingProperty } from "./encoding_property.ts";

testRule(encodingProperty, {
  faults: {
    "a name that the schema lacks, also in a nested encoding": `
      openapi: 3.2.0
      components:
        mediaTypes:
          Upload:
            schema: { properties: { photo: {}, more: { properties: { note: {} } } } }
            encoding:
              photos: {} # E1157 did you mean \`photo\`
              more:
                encoding:
                  memo: {} # E1157 \`memo\``,
  },
  nearMisses: {
    "a nested encoding of a free-form part": `
      openapi: 3.2.0
      components:
        mediaTypes:
          Upload:
            schema: { properties: { extras: { type: object } } }
            encoding: { extras: { contentType: multipart/form-data, encoding: { note: {} } } }`,
    "names from allOf, variants and maps, and a broken schema": `
      openapi: 3.0.4
      components:
        requestBodies:
          A:
            content:
              multipart/form-data:
                schema: { allOf: [{ properties: { a: {} } }], oneOf: [{ properties: { b: {} } }] }
                encoding: { a: {}, b: {} }
              multipart/mixed: { schema: { additionalProperties: { type: string } }, encoding: { a: {} } }
              multipart/related: { schema: { $ref: "#/components/schemas/Gone" }, encoding: { a: {} } }`,
  },
});
