import { testRule } from "../../../../tests/support/lint.ts";
import { runtimeExpression } from "./runtime_expression.ts";

testRule(runtimeExpression, {
  faults: {
    "malformed expressions": `
      components:
        callbacks:
          Done:
            "{$request.body/url}": {} # E1121 JSON Pointer
            "{request.query.url}": {} # E1121 did you mean \`$request.query.url\`
            "{$request.query.url": {} # E1121 close the brace
            "{hook}": {} # E1121 start with
        links:
          Next:
            requestBody: $response.body#id # E1121
            parameters:
              a: $respons.body#/id # E1121 did you mean \`$response\`
              b: $request.headers.ETag # E1121 did you mean \`header\`
              c: $resp.body#/id # E1121`,
  },
  nearMisses: {
    "every form of expression, and constants": `
      components:
        callbacks:
          Done:
            $request.body#/url: {}
            "https://pets.test/{$request.path.id}?m={$method}&s={$statusCode}": {}
        links:
          Next:
            requestBody: $response.body
            parameters: { a: $5.00, b: $filter, c: '{"a": 1}', d: 7, e: $response.header.X-Id, f: "$request.body#/a~1b" }`,
  },
});
