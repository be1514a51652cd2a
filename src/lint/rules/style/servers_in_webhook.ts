import { defineRule, type Rule } from "../../rule.ts";
import { eachWebhookPart } from "../../visitors.ts";

export const serversInWebhook: Rule = defineRule({
  name: "oas3_1-servers-in-webhook",
  group: "style",
  since: "3.1",
  codes: {
    E1236: {
      severity: "warning",
      docs: {
        what: "A webhook has `servers`.",
        why: "A webhook goes to an address that its receiver chooses, so tools ignore them or get them wrong.",
        bad: 'webhooks:\n  fed:\n    servers: [{ url: "https://hooks.pets.test" }]',
        good: "webhooks:\n  fed:\n    post: {}",
        fix: "Remove `servers`.",
      },
    },
  },
  create: (context) =>
    eachWebhookPart(context, (part, webhook) => {
      const at = part.child("servers");
      if (at.items().length > 0) {
        context.report({ message: `webhook \`${webhook}\` has \`servers\``, at, help: "remove `servers`" });
      }
    }),
});
