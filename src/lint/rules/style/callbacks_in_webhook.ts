import { defineRule, type Rule } from "../../rule.ts";
import { eachWebhookPart } from "../../visitors.ts";

export const callbacksInWebhook: Rule = defineRule({
  name: "oas3_1-callbacks-in-webhook",
  group: "style",
  since: "3.1",
  codes: {
    E1235: {
      severity: "warning",
      docs: {
        what: "A webhook has callbacks.",
        why: "It is legal, but few tools render or generate it.",
        bad: "webhooks:\n  fed:\n    post: { callbacks: { thanks: {} } }",
        good: "webhooks:\n  fed:\n    post: {}",
        fix: "Describe the call back to the API as an operation under `paths`.",
      },
    },
  },
  create: (context) =>
    eachWebhookPart(context, (part, webhook) => {
      const at = part.child("callbacks");
      if (at.members().length > 0) context.report({ message: `webhook \`${webhook}\` has callbacks`, at });
    }),
});
