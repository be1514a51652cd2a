import { testRule } from "../../../../tests/support/lint.ts";
import { linkTarget } from "./link_target.ts";

testRule(linkTarget, {
  faults: {
    "IDs and references that name no operation": `
      paths: { /pets: { get: { operationId: listPets } } }
      components:
        links:
          A: { operationId: listPet } # E1120 did you mean \`listPets\`
          B: { operationRef: "#/paths/~1pets/put" } # E1120 leads to no operation
          C: { operationRef: "#/paths/~1pets" } # E1120 is a path item
          D: { operationRef: "#/paths/pets/get" } # E1120 ~1
          E: { operationRef: listPets } # E1120 use \`operationId\``,
  },
  nearMisses: {
    "an ID that lacks its quotes, which is another rule's": `
      paths: { /pets: { get: { operationId: 7 } } }
      components: { links: { Pets: { operationId: "7" } } }`,
    "webhooks, escaped templates, referenced path items and other APIs": {
      spec: `
        paths:
          /pets/{id}: { get: {} }
          /toys: { $ref: toys.yaml }
        webhooks: { born: { post: { operationId: born } } }
        components:
          links:
            A: { operationId: born }
            B: { operationId: listToys }
            C: { operationRef: "#/paths/~1pets~1%7Bid%7D/get" }
            D: { operationRef: "#/paths/~1pets~1{id}/get" }
            E: { operationRef: "#/paths/~1toys/get" }
            F: { operationRef: "https://other.test/api.yaml#/paths/~1a/get" }`,
      files: {
        "toys.yaml": "get: { operationId: listToys }",
      },
    },
  },
});
