import { testRule } from "../../../../tests/support/lint.ts";
import { querystringParameter } from "./querystring_parameter.ts";

testRule(querystringParameter, {
  faults: {
    "company, also inherited": `
      openapi: 3.2.0
      paths:
        /pets:
          parameters: [{ name: all, in: querystring, content: {} }]
          get: { parameters: [{ name: limit, in: query }] } # E1132 cannot stand beside
          put: { parameters: [{ name: more, in: querystring, content: {} }] } # E1132`,
    "a schema or a style": `
      openapi: 3.2.0
      components:
        parameters:
          A: { name: a, in: querystring, schema: {} } # E1132 must have \`content\`
          B: { name: b, in: querystring, content: {}, explode: true } # E1132 \`explode\``,
  },
  nearMisses: {
    "an override, and a header": `
      openapi: 3.2.0
      paths:
        /pets:
          parameters: [{ name: all, in: querystring, content: {} }]
          get: { parameters: [{ name: all, in: querystring, content: {} }, { name: X-Id, in: header }] }`,
  },
});
