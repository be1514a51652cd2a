import { patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { listOf } from "../../wording.ts";

export const successResponse: Rule = defineRule({
  name: "operation-success-response",
  group: "correctness",
  codes: {
    E1019: {
      severity: "warning",
      docs: {
        what: "All the responses of an operation are 4xx or 5xx.",
        why: "Clients have no type for a call that works, and the mock server answers every request with an " +
          "error.",
        bad: 'paths:\n  /pets:\n    get:\n      responses: { "404": { description: No such pet } }',
        good: [
          "paths:",
          "  /pets:",
          "    get:",
          '      responses: { "200": { description: OK }, "404": { description: No such pet } }',
        ].join("\n"),
        fix: "Declare the response for success.",
      },
    },
  },
  create: ({ report }) => ({
    Responses(responses) {
      const statuses = patternedMembers(responses).map(({ key }) => key);
      if (statuses.length === 0 || !statuses.every((status) => /^[45](\d\d|XX)$/.test(status))) return;
      report({
        message: `the operation has no response for success, only ${listOf(statuses, "and")}`,
        at: responses,
        part: "key",
        help: "add a 2xx or 3xx response",
      });
    },
  }),
});
