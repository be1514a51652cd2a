import { testRule } from "../../../../tests/support/lint.ts";
import { serversInWebhook } from "./servers_in_webhook.ts";

testRule(serversInWebhook, {
  faults: {
    "servers of the path item and of the operation": `
      webhooks:
        fed:
          servers: [{ url: /a }] # E1236
          post: { servers: [{ url: /b }] } # E1236`,
  },
  nearMisses: {
    "servers of a path": `
      webhooks: { servers: { post: {} } }
      paths: { /a: { servers: [{ url: /a }] } }`,
  },
});
