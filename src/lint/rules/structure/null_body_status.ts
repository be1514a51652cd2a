import { isJsonObject } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { checkResponsesFor } from "./status_demands.ts";

const BODILESS_STATUSES = ["101", "204", "205", "304"];

export const nullBodyStatus: Rule = defineRule({
  name: "null-body-status",
  group: "correctness",
  codes: {
    E1018: {
      severity: "warning",
      docs: {
        what: "A 101, 204, 205 or 304 response has content.",
        why: "HTTP allows no body with these, so clients wait for one that never comes, or fail to parse an " +
          "empty one.",
        bad: [
          "paths:",
          "  /pets:",
          "    delete:",
          "      responses:",
          '        "204": { description: Gone, content: { application/json: {} } }',
        ].join("\n"),
        good: 'paths:\n  /pets:\n    delete:\n      responses:\n        "204": { description: Gone }',
        fix: "Remove the content, or answer with 200.",
      },
    },
  },
  create: (context) =>
    checkResponsesFor(BODILESS_STATUSES, context, (response, status) => {
      const body = response.child(context.version === "2.0" ? "schema" : "content");
      if (body.key === "schema" ? !isJsonObject(body.value) : body.members().length === 0) return undefined;
      return {
        message: `a \`${status}\` response cannot have a body, but this one has \`${body.key}\``,
        at: body,
        part: "key",
        help: `remove \`${body.key}\`, or use another status`,
      };
    }),
});
