import { isJsonObject, type JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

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
  create({ version, follow, report }) {
    const reported = new Set<JsonNode["value"]>();
    return {
      Responses(responses) {
        for (const entry of responses.members().filter(({ key }) => BODILESS_STATUSES.includes(key))) {
          const response = follow(entry, "Response");
          const body = response?.child(version === "2.0" ? "schema" : "content");
          if (response === undefined || body === undefined || reported.has(response.value)) continue;
          if (version === "2.0" ? !isJsonObject(body.value) : body.members().length === 0) continue;
          reported.add(response.value);
          report({
            message: `a \`${entry.key}\` response cannot have a body, but this one has \`${body.key}\``,
            at: body,
            part: "key",
            related: response === entry ? undefined : [{ at: entry, part: "key", label: "used for this status" }],
            help: `remove \`${body.key}\`, or use another status`,
          });
        }
      },
    };
  },
});
