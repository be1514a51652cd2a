import { completeSpec } from "../../tests/support/lint.ts";
import { scanCoverage } from "./coverage.ts";

import assert from "node:assert/strict";
import { specFrom } from "../../tests/support/spec.ts";

Deno.test("an operation is covered when its path parameters and its body all have examples", async () => {
  const spec = await specFrom(completeSpec(`
    paths:
      /pets:
        get: {}
        post: { requestBody: { content: { application/json: { schema: {} } } } }
      /pets/{id}:
        parameters: [{ name: id, in: path, example: rex }]
        put: { requestBody: { content: { application/json: { example: {} } } } }
        delete: { parameters: [{ name: id, in: path }] }`));
  assert.deepEqual(scanCoverage(spec), { covered: 2, total: 4 });
});

Deno.test("a recursive body schema without examples is not covered", async () => {
  const spec = await specFrom(completeSpec(`
    paths:
      /pets: { post: { requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Pet" } } } } } }
    components:
      schemas: { Pet: { properties: { mother: { $ref: "#/components/schemas/Pet" } } } }`));
  assert.deepEqual(scanCoverage(spec), { covered: 0, total: 1 });
});
