import { testRule } from "../../../../tests/support/lint.ts";
import { missingParamExamples } from "./missing_param_examples.ts";

testRule(missingParamExamples, {
  faults: {
    "each parameter once, and gives it a fitting example from the settings": {
      spec: `
          paths:
            /a/{id}/{tag}:
              parameters:
                - { name: id, in: path, schema: { type: integer } } # E1300 path parameter \`id\`
                - { name: tag, in: path, schema: { type: [string, "null"], maxLength: 2 } } # E1300 nullable
              get: {}
              put: {}`,
      settings: { pathExamples: { id: "42", tag: "too long" } },
      edits: ["set /paths/~1a~1{id}~1{tag}/parameters/0/example 42"],
    },
  },
  nearMisses: {
    "examples in the schema, and other locations": `
      paths:
        /a/{id}:
          get: { parameters: [{ name: id, in: path, schema: { examples: [1] } }, { name: q, in: query }] }`,
    "the extension that 2.0 uses": `
      swagger: "2.0"
      paths: { "/a/{id}": { get: { parameters: [{ name: id, in: path, type: string, x-example: a }] } } }`,
  },
});
