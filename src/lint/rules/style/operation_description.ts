import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { operationSubject } from "../../wording.ts";

export const operationDescription: Rule = defineRule({
  name: "operation-description",
  group: "style",
  codes: {
    E1205: {
      severity: "warning",
      docs: {
        what: "An operation has no `description`.",
        why: "It becomes the body of the docs page and of the SDK method's comment.",
        bad: "paths:\n  /pets:\n    get: {}",
        good: "paths:\n  /pets:\n    get: { description: Lists the pets that wait for a home. }",
        fix: "Say what the operation does.",
      },
    },
  },
  create: (context) => ({
    Operation: (operation) => requireField(operation, "description", operationSubject(operation), context),
  }),
});
