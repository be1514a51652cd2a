import type { JsonNode } from "@steadfast/json-schema";
import { writtenAs } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";

const BARE_CODE = /(?<![^\s{,])[1-5]\d\d[ \t]*:/;

export const statusCodeQuoted: Rule = defineRule({
  name: "status-code-quoted",
  group: "correctness",
  codes: {
    E1118: {
      severity: "warning",
      docs: {
        what: "A status code is a bare YAML key.",
        why: "YAML reads it as a number, and OpenAPI demands a string. Some parsers refuse the spec.",
        bad: "paths:\n  /pets:\n    get:\n      responses:\n        200: { description: OK }",
        good: 'paths:\n  /pets:\n    get:\n      responses:\n        "200": { description: OK }',
        fix: "Put the code in quotes.",
      },
    },
  },
  create({ spec, report }) {
    // Finding how a key is written means reading its file again, which most files can be spared.
    const suspects = new Set<JsonNode["document"]>(
      spec.files.filter((file) => file.format === "yaml" && BARE_CODE.test(file.text)),
    );
    return {
      Responses(responses) {
        if (!suspects.has(responses.document)) return;
        for (const response of responses.members()) {
          const { key } = response;
          if (!/^[1-5]\d\d$/.test(key) || writtenAs(response, "key") !== key) continue;
          report({
            message: `status code \`${key}\` is a number in YAML, but must be a string`,
            at: response,
            part: "key",
            help: `write \`"${key}"\``,
            fix: { description: `quote status code \`${key}\``, edits: [] },
          });
        }
      },
    };
  },
});
