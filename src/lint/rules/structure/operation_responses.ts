import { isMisspelt } from "../../misspelling.ts";
import { patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

const HELP = 'declare a response, such as `"200": { description: OK }`';

export const operationResponses: Rule = defineRule({
  name: "operation-responses",
  group: "correctness",
  codes: {
    E1010: {
      severity: "warning",
      docs: {
        what: "An operation has no `responses`, which are required before OpenAPI 3.1.",
        why: "Clients cannot know what comes back. The mock server answers 204.",
        bad: "openapi: 3.0.3\npaths:\n  /pets:\n    get:\n      summary: Lists pets",
        good: 'openapi: 3.0.3\npaths:\n  /pets:\n    get:\n      responses: { "200": { description: OK } }',
        fix: "Declare at least the response for success.",
      },
    },
    E1006: {
      severity: "error",
      docs: {
        what: "`responses` is empty.",
        why: "OpenAPI demands at least one response in it.",
        bad: "paths:\n  /pets:\n    get:\n      responses: {}",
        good: 'paths:\n  /pets:\n    get:\n      responses: { "200": { description: OK } }',
        fix: "Declare at least the response for success.",
      },
    },
    E1117: {
      severity: "error",
      docs: {
        what: "`responses` has nothing but extensions.",
        why: "OpenAPI demands at least one response in it.",
        bad: "paths:\n  /pets:\n    get:\n      responses: { x-todo: true }",
        good: 'paths:\n  /pets:\n    get:\n      responses: { "200": { description: OK } }',
        fix: "Declare at least the response for success.",
      },
    },
  },
  create: ({ version, report }) => ({
    Operation(operation) {
      if (version >= "3.1" || operation.child("responses").exists || operation.child("$ref").exists) return;
      // Misspelt, or indented too little, it is reported as an unknown field.
      if (isMisspelt(operation, "responses") || operation.parent?.child("responses").exists) return;
      report({ code: "E1010", message: "the operation has no `responses`", at: operation, part: "key", help: HELP });
    },
    Responses(responses) {
      if (patternedMembers(responses).length > 0) return;
      const code = responses.members().length === 0 ? "E1006" : "E1117";
      report({ code, message: "`responses` must have at least one response", at: responses, part: "key", help: HELP });
    },
  }),
});
