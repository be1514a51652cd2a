import assert from "node:assert/strict";
import { createMock, verifyApi } from "../../src/mod.ts";
import { ROOT } from "../support/process.ts";

for (const name of ["bookshop", "shelter"]) {
  Deno.test(`the mock of the ${name} accepts every request, and its answers conform`, async () => {
    const spec = `${ROOT}test-fixtures/${name}.yaml`;
    const mock = await createMock(spec, { streamInterval: 0 });
    const fetch = (request) => mock.fetch(request);
    const { diagnostics, operations } = await verifyApi(spec, {
      baseUrl: "http://mock.invalid",
      write: true,
      probeSecurity: false,
      fetch,
    });
    assert.deepEqual([diagnostics, mock.diagnostics()], [[], []]);
    assert.ok(operations.some(({ request, outcome }) => request?.startsWith("POST") && outcome === "conforms"));
  });
}
