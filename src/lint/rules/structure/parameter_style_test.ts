import { testRule } from "../../../../tests/support/lint.ts";
import { parameterStyle } from "./parameter_style.ts";

testRule(parameterStyle, {
  faults: {
    "styles out of place": `
      components:
        parameters:
          A: { name: a, in: path, style: form } # E1115 \`simple\`, \`label\` or \`matrix\`
          B: { name: b, in: query, style: deepobject } # E1115 did you mean \`deepObject\`
          C: { name: c, in: cookie, style: cookie } # E1115
        headers:
          D: { style: form } # E1115
        requestBodies:
          E: { content: { multipart/form-data: { encoding: { e: { style: label } } } } } # E1115`,
    "`multi` in a Swagger header": `
      swagger: "2.0"
      parameters: { A: { name: a, in: header, collectionFormat: multi } } # E1115`,
  },
  nearMisses: {
    "the cookie style of OpenAPI 3.2": `
      openapi: 3.2.0
      components: { parameters: { C: { name: c, in: cookie, style: cookie } } }`,
    "`multi` in a Swagger form": `
      swagger: "2.0"
      parameters: { A: { name: a, in: formData, collectionFormat: multi } }`,
  },
});
