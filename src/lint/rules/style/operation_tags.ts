import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { eachServedOperation } from "../../visitors.ts";

export const operationTags: Rule = defineRule({
  name: "operation-tags",
  group: "style",
  codes: {
    E1212: {
      severity: "warning",
      docs: {
        what: "An operation has no tag.",
        why: "Docs and SDKs group operations by tag, and put the rest in a default group.",
        bad: "paths:\n  /pets:\n    get: {}",
        good: "paths:\n  /pets:\n    get: { tags: [pets] }",
        fix: "Give it a tag.",
      },
    },
  },
  create: (context) =>
    eachServedOperation(context, (operation, subject) => requireField(operation, "tags", subject, context)),
});
