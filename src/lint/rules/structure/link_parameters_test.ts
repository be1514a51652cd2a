import { testRule } from "../../../../tests/support/lint.ts";
import { linkParameters } from "./link_parameters.ts";

testRule(linkParameters, {
  faults: {
    "names that the operation lacks": `
      paths: { /pets: { get: { operationId: listPets, parameters: [{ name: after, in: query, schema: {} }] } } }
      components:
        links:
          A: { operationId: listPets, parameters: { aftr: 1 } } # E1163 did you mean \`after\`
          B: { operationRef: "#/paths/~1pets/get", parameters: { path.after: 1 } } # E1163 \`GET /pets\` has no`,
  },
  nearMisses: {
    "a path item's parameters, locations, headers in any case, and a target that is missing": `
      paths:
        /pets/{id}:
          parameters: [{ name: id, in: path, required: true, schema: {} }]
          get: { operationId: getPet, parameters: [{ name: X-Tenant, in: header, schema: {} }] }
      components:
        links:
          A: { operationId: getPet, parameters: { id: 1, path.id: 1, header.x-tenant: a, Authorization: b } }
          B: { operationId: gone, parameters: { any: 1 } }
          C: { operationRef: "https://other.test/api.yaml#/paths/~1a/get", parameters: { any: 1 } }`,
  },
});
