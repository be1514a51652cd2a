import { testRule } from "../../../../tests/support/lint.ts";
import { callbacksInWebhook } from "./callbacks_in_webhook.ts";

testRule(callbacksInWebhook, {
  faults: {
    "callbacks behind a reference": `
      webhooks: { fed: { $ref: "#/components/pathItems/Fed" } }
      components:
        pathItems: { Fed: { post: { callbacks: { thanks: {} } } } } # E1235 webhook \`fed\``,
  },
  nearMisses: {
    "callbacks of a path": `
      webhooks: { callbacks: { post: {} } }
      paths: { /a: { post: { callbacks: { fed: {} } } } }`,
  },
});
