import { joinPathItem, patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const callbacksInCallbacks: Rule = defineRule({
  name: "oas3-callbacks-in-callbacks",
  group: "style",
  since: "3.0",
  codes: {
    E1234: {
      severity: "warning",
      docs: {
        what: "A callback's operation has callbacks of its own.",
        why: "It is legal, but few tools render or generate it.",
        bad: 'components:\n  callbacks:\n    Fed:\n      "{$url}":\n        post: { callbacks: { again: {} } }',
        good: 'components:\n  callbacks:\n    Fed:\n      "{$url}":\n        post: {}',
        fix: "Describe the further call as a callback of the first operation.",
      },
    },
  },
  create: (context) => ({
    Callback(callback) {
      for (const { node } of patternedMembers(callback).flatMap((item) => joinPathItem(item, context).operations)) {
        const at = node.child("callbacks");
        if (at.members().length > 0) context.report({ message: "a callback has callbacks of its own", at });
      }
    },
  }),
});
