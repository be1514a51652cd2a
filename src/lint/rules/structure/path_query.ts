import { patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const pathQuery: Rule = defineRule({
  name: "path-not-include-query",
  group: "correctness",
  codes: {
    E1112: {
      severity: "warning",
      docs: {
        what: "A path has a query in it.",
        why: "The mock server matches such a query, but OpenAPI has no such paths, and many clients send the " +
          "`?` escaped.",
        bad: 'paths:\n  "/pets?sort=name": {}',
        good: 'paths:\n  "/pets": {}',
        fix: "Declare the pairs as query parameters.",
      },
    },
    E1013: {
      severity: "warning",
      docs: {
        what: "A path has more than one `?`.",
        why: "Only the first starts the query, so the others end up inside a value.",
        bad: 'paths:\n  "/pets?sort=name?beta=true": {}',
        good: 'paths:\n  "/pets": {}',
        fix: "Declare the pairs as query parameters, or at least join them with `&`.",
      },
    },
  },
  create: ({ report }) => ({
    Paths(paths) {
      for (const item of patternedMembers(paths)) {
        const marks = item.key.split("?").length - 1;
        if (marks === 0) continue;
        report({
          code: marks === 1 ? "E1112" : "E1013",
          message: `path \`${item.key}\` has ${marks === 1 ? "a query in it" : "more than one `?`"}`,
          at: item,
          part: "key",
          help: "declare what follows the `?` as parameters with `in: query`",
        });
      }
    },
  }),
});
