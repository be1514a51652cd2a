import { isRepeat, type Json } from "@steadfast/json-schema";
import { lacksBodyExample } from "../../coverage.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const missingBodyExamples: Rule = defineRule({
  name: "missing-body-examples",
  group: "scan",
  codes: {
    E1301: {
      severity: "warning",
      docs: {
        what: "The body of a POST, PUT or PATCH has no example.",
        why: "A scanner then sends an empty or made-up body, and gets no further than the input checks.",
        bad:
          "paths:\n  /pets:\n    post:\n      requestBody: { content: { application/json: { schema: { type: object } } } }",
        good:
          "paths:\n  /pets:\n    post:\n      requestBody: { content: { application/json: { schema: { type: object }, example: { name: Rex } } } }",
        fix: "Add an example that the API accepts.",
      },
    },
  },
  create: ({ report, spec }) => ({
    finish() {
      const done = new Set<Json | undefined>();
      for (const operation of spec.operations) {
        const at = operation.requestBody?.node;
        if (at === undefined || !lacksBodyExample(operation, spec) || isRepeat(done, at.value)) continue;
        report({
          message: `the body of \`${operation.name}\` has no example`,
          at,
          help: "add an example that the API accepts",
        });
      }
    },
  }),
});
