import { defineRule, type Rule } from "../../rule.ts";
import { eachServedOperation } from "../../visitors.ts";

export const missingSecurity: Rule = defineRule({
  name: "missing-security",
  group: "scan",
  codes: {
    E1302: {
      severity: "warning",
      docs: {
        what: "Neither an operation nor the spec states its security.",
        why: "A scanner sends no credentials, and a reader cannot tell an open operation from a forgotten one.",
        bad: "paths:\n  /pets:\n    get: {}",
        good: "paths:\n  /pets:\n    get: { security: [] }",
        fix: "Add `security`. An empty list says that the operation is open on purpose.",
      },
    },
  },
  create: (context) =>
    eachServedOperation(context, (at, subject) => {
      if (at.child("security").exists || context.spec.root.child("security").exists) return;
      context.report({
        message: `${subject} states no security`,
        at,
        help: "add `security`; write `security: []` if it is open",
      });
    }),
});
