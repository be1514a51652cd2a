import { blankVariables } from "../../../contract/routing/template.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const serverUrl: Rule = defineRule({
  name: "server-url",
  since: "3.1",
  group: "correctness",
  codes: {
    E1128: {
      severity: "error",
      docs: {
        what: "A server's URL has a query or a fragment, which OpenAPI forbids from 3.1.2 on.",
        why: "Paths are appended to the URL, so they would land in the query or the fragment.",
        bad: 'openapi: 3.2.0\nservers: [{ url: "https://pets.test?v=2" }]',
        good: "openapi: 3.2.0\nservers: [{ url: https://pets.test }]",
        fix: "Remove it, and declare a query parameter in its place.",
      },
    },
  },
  create: ({ spec, report }) => ({
    Server(server) {
      if (/^3\.1(\.[01](-.*)?)?$/.test(String(spec.root.child("openapi").value))) return;
      const url = server.child("url");
      const mark = /[?#]/.exec(blankVariables(url.string ?? "", ""))?.[0];
      if (mark === undefined) return;
      const message = `server URL \`${url.string}\` must not have a ${mark === "?" ? "query" : "fragment"}`;
      report({ message, at: url, help: `remove the \`${mark}\` and what follows it` });
    },
  }),
});
