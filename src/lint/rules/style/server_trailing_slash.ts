import type { JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const serverTrailingSlash: Rule = defineRule({
  name: "oas3-server-trailing-slash",
  aliases: ["oas2-server-trailing-slash", "oas2-host-trailing-slash"],
  group: "style",
  codes: {
    E1219: {
      severity: "warning",
      docs: {
        what: "A server's URL ends with `/`.",
        why: "Each path starts with one too, so joining them gives `//`.",
        bad: 'servers: [{ url: "https://api.pets.test/" }]',
        good: 'servers: [{ url: "https://api.pets.test" }]',
        fix: "Remove the slash, as `convert --fix` does.",
      },
    },
  },
  create({ report, version }) {
    const check = (at: JsonNode): void => {
      const { string: url = "" } = at;
      let end = url.length;
      while (url[end - 1] === "/") end--;
      if (end === url.length || end === 0) return;
      const description = "remove the final `/`";
      report({
        message: `\`${url}\` ends with \`/\``,
        at,
        help: description,
        fix: { description, edits: [{ op: "set", at, value: url.slice(0, end) }] },
      });
    };
    if (version !== "2.0") return { Server: (server) => check(server.child("url")) };
    return { Document: (document) => ["host", "basePath"].forEach((field) => check(document.child(field))) };
  },
});
