import { testRule } from "../../../../tests/support/lint.ts";
import { pathParams } from "./path_params.ts";

testRule(pathParams, {
  faults: {
    "a variable that no operation declares, once": `
      paths:
        /pets/{id}: # E1108 variable \`id\`
          get: {}
          put: {}`,
    "the one operation that lacks it": `
      paths:
        /pets/{id}:
          get: { parameters: [{ name: id, in: path, required: true }] }
          delete: {} # E1108 \`DELETE /pets/{id}\``,
    "a variable declared in the query": `
      paths:
        /pets/{id}: # E1108
          get: { parameters: [{ name: id, in: query }] }`,
    "a name that differs, as one fault": `
      paths:
        /pets/{petId}:
          parameters: [{ name: id, in: path, required: true }] # E1109 did you mean \`petId\`
          get: {}
          put: {}`,
    "the syntax of a web framework": `
      paths:
        /pets/:id:
          get: { parameters: [{ name: id, in: path, required: true }] } # E1109 write \`{id}\` for \`:id\``,
    "a shared parameter at the use that is wrong": `
      paths:
        /pets/{id}: { parameters: [{ $ref: "#/components/parameters/Id" }] }
        /owners: { parameters: [{ $ref: "#/components/parameters/Id" }] } # E1109
      components: { parameters: { Id: { name: id, in: path, required: true } } }`,
    "a path item in another file": {
      spec: `
        paths:
          /pets/{id}: { $ref: pet.yaml }`,
      files: {
        "pet.yaml": `
          get: { parameters: [{ name: id, in: path, required: true }] }
          put: {} # E1108`,
      },
    },
    "the methods of OpenAPI 3.2": `
      openapi: 3.2.0
      paths:
        /pets/{id}:
          query: { parameters: [{ name: id, in: path, required: true }] }
          additionalOperations:
            COPY: {} # E1108`,
    "an optional parameter once, where it is written": {
      spec: `
        paths:
          /pets/{id}: { parameters: [{ $ref: "#/components/parameters/Id" }] }
          /toys/{id}: { parameters: [{ $ref: "#/components/parameters/Id" }] }
        components: { parameters: { Id: { name: id, in: path } } } # E1110`,
      edits: ["set /components/parameters/Id/required true"],
    },
    "a repeated variable": `
      paths:
        /pets/{id}/toys/{id}: # E1009
          get: { parameters: [{ name: id, in: path, required: true }] }`,
  },
  nearMisses: {
    "a path item without operations": 'paths: { "/pets/{id}": {} }',
    "parameters beside a reference to the path item": `
      paths:
        /pets/{id}: { $ref: "#/components/pathItems/Pet", parameters: [{ name: id, in: path, required: true }] }
      components: { pathItems: { Pet: { get: {} } } }`,
    "braces in webhooks, callbacks and extensions": `
      paths:
        x-{draft}: { get: {} }
      webhooks:
        "{name}": { post: { callbacks: { done: { "{$url}": { post: {} } } } } }`,
    "a variable in the query of a path": 'paths: { "/pets?name={name}": { get: {} } }',
    "a parameter that another fault hides": `
      paths:
        /a/{id}: { get: { parameters: [{ $ref: "#/nowhere" }] } }
        /b/{id}: { get: { parameters: [{ name: id, in: Path }] } }
        /c/{id}: { get: { paramters: [] } }
        /d/{id: { get: { parameters: [{ name: id, in: path, required: true }] } }`,
  },
});
