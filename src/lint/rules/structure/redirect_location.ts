import { isMisspelt } from "../../misspelling.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { checkResponsesFor } from "./status_demands.ts";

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
  create: (context) =>
    checkResponsesFor(REDIRECTS, context, (response, status) => {
      const mayHaveIt = response.child("headers").members().some(({ key }) => /^(location|\$ref)$/i.test(key));
      if (mayHaveIt || isMisspelt(response, "headers")) return undefined;
      return {
        message: `the \`${status}\` redirect declares no \`Location\` header`,
        at: response,
        part: "key",
        help: "add `Location` under `headers`",
      };
    }),
});
