import { defineRule, type Rule } from "../../rule.ts";
import { eachServedOperation } from "../../visitors.ts";

export const operation4xxResponse: Rule = defineRule({
  name: "operation-4xx-response",
  group: "style",
  codes: {
    E1225: {
      severity: "warning",
      docs: {
        what: "An operation declares no 4xx response.",
        why: "Any call can be refused, and clients need to know what that looks like.",
        bad: 'paths:\n  /pets:\n    get:\n      responses: { "200": { description: Pets } }',
        good:
          'paths:\n  /pets:\n    get:\n      responses: { "200": { description: Pets }, 4XX: { description: Refused } }',
        fix: "Declare the client errors, or the range `4XX`.",
      },
    },
  },
  create: (context) =>
    eachServedOperation(context, (operation, subject) => {
      const at = context.follow(operation.child("responses"), "Responses");
      const statuses = at?.members() ?? [];
      if (at === undefined || statuses.length === 0 || statuses.some(({ key }) => /^4(?:\d\d|XX)$/i.test(key))) return;
      context.report({
        message: `${subject} has no 4xx response`,
        at,
        help: "declare the client errors, or the range `4XX`",
      });
    }),
});
