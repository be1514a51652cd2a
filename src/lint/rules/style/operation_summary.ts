import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { operationSubject } from "../../wording.ts";

export const operationSummary: Rule = defineRule({
  name: "operation-summary",
  group: "style",
  codes: {
    E1206: {
      severity: "warning",
      docs: {
        what: "An operation has no `summary`.",
        why: "Docs show it in their navigation, and fall back on the path.",
        bad: "paths:\n  /pets:\n    get: {}",
        good: "paths:\n  /pets:\n    get: { summary: List pets }",
        fix: "Add a summary of a few words.",
      },
    },
  },
  create: (context) => ({
    Operation: (operation) => requireField(operation, "summary", operationSubject(operation), context),
  }),
});
