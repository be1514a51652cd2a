import type { JsonNode } from "@steadfast/json-schema";
import { isMisspelt } from "../../misspelling.ts";
import { defineRule, type Rule } from "../../rule.ts";

/** 300 may offer its choices in the body, and 304 is no redirect. */
const REDIRECTS = ["301", "302", "303", "305", "307", "308"];

export const redirectLocation: Rule = defineRule({
  name: "redirect-location",
  group: "correctness",
  codes: {
    E1017: {
      severity: "warning",
      docs: {
        what: "A redirect declares no `Location` header.",
        why: "Clients follow that header. The mock server has to make up a target.",
        bad: 'paths:\n  /pets:\n    get:\n      responses:\n        "302": { description: Moved }',
        good: [
          "paths:",
          "  /pets:",
          "    get:",
          "      responses:",
          '        "302":',
          "          description: Moved",
          "          headers: { Location: { schema: { type: string } } }",
        ].join("\n"),
        fix: "Declare the header, with an example.",
      },
    },
  },
  create({ follow, report }) {
    const reported = new Set<JsonNode["value"]>();
    return {
      Responses(responses) {
        for (const entry of responses.members().filter(({ key }) => REDIRECTS.includes(key))) {
          const response = follow(entry, "Response");
          if (response === undefined || reported.has(response.value) || isMisspelt(response, "headers")) continue;
          if (response.child("headers").members().some(({ key }) => /^(location|\$ref)$/i.test(key))) continue;
          reported.add(response.value);
          report({
            message: `the \`${entry.key}\` redirect declares no \`Location\` header`,
            at: response,
            part: "key",
            related: response === entry ? undefined : [{ at: entry, part: "key", label: "used for this status" }],
            help: "add `Location` under `headers`",
          });
        }
      },
    };
  },
});
