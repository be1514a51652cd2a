import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const apiServers: Rule = defineRule({
  name: "oas3-api-servers",
  aliases: ["oas2-api-servers", "oas2-api-host"],
  group: "style",
  codes: {
    E1217: {
      severity: "warning",
      docs: {
        what: "The spec names no server.",
        why: "Clients and docs then assume the host that the spec itself came from.",
        bad: "servers: []",
        good: 'servers: [{ url: "https://api.pets.test" }]',
        fix: "Add `servers`, or in Swagger 2.0 a `host`.",
      },
    },
  },
  create: (context) => ({
    Document(document) {
      const { operations } = context.spec;
      if (operations.length > 0 && operations.every(({ ownServers }) => ownServers.length > 0)) return;
      requireField(document, context.version === "2.0" ? "host" : "servers", "the spec", context);
    },
  }),
});
