import { patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const pathFragment: Rule = defineRule({
  name: "path-no-fragment",
  group: "correctness",
  codes: {
    E1021: {
      severity: "warning",
      docs: {
        what: "A path has a `#` in it.",
        why: "Clients do not send what follows a `#`, so no request can name this path.",
        bad: 'paths:\n  "/pets#list": {}',
        good: 'paths:\n  "/pets": {}',
        fix: "Remove the fragment. To describe variants of one operation, use `oneOf` in its schemas.",
      },
    },
  },
  create: ({ report }) => ({
    Paths(paths) {
      for (const item of patternedMembers(paths)) {
        if (!item.key.includes("#")) continue;
        const message = `path \`${item.key}\` has a fragment, which clients never send`;
        report({ message, at: item, part: "key", help: "remove the `#` and what follows it" });
      }
    },
  }),
});
