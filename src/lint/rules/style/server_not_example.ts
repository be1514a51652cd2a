import type { JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const serverNotExample: Rule = defineRule({
  name: "oas3-server-not-example.com",
  aliases: ["oas2-server-not-example.com", "oas2-host-not-example"],
  group: "style",
  codes: {
    E1218: {
      severity: "warning",
      docs: {
        what: "A server is at `example.com`, `example.org` or `example.net`.",
        why: "These domains are placeholders, and no API answers there.",
        bad: 'servers: [{ url: "https://api.example.com" }]',
        good: 'servers: [{ url: "https://api.pets.test" }]',
        fix: "Give the real address.",
      },
    },
  },
  create({ report, version }) {
    const check = (at: JsonNode): void => {
      const host = /^(?:[^/]*\/\/)?([^/:?#]*)/.exec(at.string ?? "")?.[1] ?? "";
      if (!/(?:^|\.)example\.(?:com|org|net)$/i.test(host)) return;
      report({ message: `server \`${host}\` is a placeholder`, at, help: "give the real address" });
    };
    if (version === "2.0") return { Document: (document) => check(document.child("host")) };
    return { Server: (server) => check(server.child("url")) };
  },
});
