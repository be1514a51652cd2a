import { testRule } from "../../../../tests/support/lint.ts";
import { operationIdUnique } from "./operation_id_unique.ts";

testRule(operationIdUnique, {
  faults: {
    "a repeat in paths, webhooks and callbacks": `
      paths:
        /pets:
          get: { operationId: list }
          post:
            operationId: list # E1113
            callbacks: { done: { $ref: "#/components/callbacks/Done" } }
      webhooks:
        born: { post: { operationId: list } } # E1113
      components:
        callbacks:
          Done: { "{$url}": { put: { operationId: list } } } # E1113`,
    "a repeat in another file, in that file": {
      spec: `
        paths:
          /pets: { get: { operationId: list } }
          /toys: { $ref: toys.yaml }`,
      files: {
        "toys.yaml": "get: { operationId: list } # E1113",
      },
    },
  },
  nearMisses: {
    "IDs that differ in case, and a link": `
      paths: { /pets: { get: { operationId: a }, put: { operationId: A } } }
      components: { links: { A: { operationId: a } } }`,
    "one callback used twice and by itself, and an unused path item": `
      paths:
        /pets:
          put: { callbacks: { done: { $ref: "#/components/callbacks/Done" } } }
          post: { callbacks: { done: { $ref: "#/components/callbacks/Done" } } }
      components:
        pathItems: { Draft: { get: { operationId: done } } }
        callbacks:
          Done:
            "{$url}":
              post: { operationId: done, callbacks: { again: { $ref: "#/components/callbacks/Done" } } }`,
  },
});
