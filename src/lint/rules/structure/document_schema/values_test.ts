import { testRule } from "../../../../../tests/support/lint.ts";
import { documentSchema } from "../document_schema.ts";

testRule(documentSchema, {
  faults: {
    "values of the wrong kind": `
      info: { title: Pets, version: 1.0 } # E1003 put it in quotes
      tags: [pets] # E1102 write \`name: pets\`
      security: [{ key: read }] # E1102 a list of strings
      paths:
        /pets: # E1006 must be a path item, found null
        /toys:
          get:
            deprecated: "yes" # E1102 without quotes
            parameters: { name: limit } # E1102 a list of parameters
      components: { schemas: { Pet: "#/components/schemas/Cat" } } # E1006 write \`$ref`,
    "a server variable's values that are no strings": `
      servers:
        - url: "https://pets.test:{port}/{base}"
          variables:
            port: { default: 443 } # E1102 put it in quotes
            base: { default: v1, enum: v1 } # E1102 a list of strings`,
    "a boolean schema in OpenAPI 3.0": `
      openapi: 3.0.3
      components: { schemas: { Any: true } } # E1102 came with OpenAPI 3.1`,
    "unknown choices": `
      components:
        parameters:
          A: { name: a, in: body, schema: {} } # E1102 \`requestBody\`
          C: { name: c, in: querystring, content: { text/plain: {} } } # E1102 from OpenAPI 3.2
          B: { name: b, in: qeury, schema: {} } # E1102 did you mean \`query\``,
    "bad URLs and addresses": `
      info:
        title: Pets
        version: v1
        termsOfService: see our site # E1102 a URL
        contact: { email: pets.test } # E1102 an email address
      externalDocs: { url: "https:/pets.test" } # E1102 a URL`,
  },
  nearMisses: {
    "relative URLs and boolean schemas": `
      externalDocs: { url: "../docs?q=caf%C3%A9#top" }
      components: { schemas: { Any: true } }`,
  },
});
