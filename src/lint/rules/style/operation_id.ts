import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { eachServedOperation } from "../../visitors.ts";

export const operationId: Rule = defineRule({
  name: "operation-operationId",
  group: "style",
  codes: {
    E1210: {
      severity: "warning",
      docs: {
        what: "An operation has no `operationId`.",
        why: "Generators then make up a method name from the path, which changes when the path does.",
        bad: "paths:\n  /pets:\n    get: {}",
        good: "paths:\n  /pets:\n    get: { operationId: listPets }",
        fix: "Give it a unique ID.",
      },
    },
  },
  create: (context) =>
    eachServedOperation(context, (operation, subject) => requireField(operation, "operationId", subject, context)),
});
