import { braceFault, patternedMembers } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const pathDeclarations: Rule = defineRule({
  name: "path-declarations-must-exist",
  group: "correctness",
  codes: {
    E1111: {
      severity: "error",
      docs: {
        what: "A path has an empty `{}`, or a brace without its partner.",
        why: "No parameter can fill it, and routers take the brace for text.",
        bad: 'paths:\n  "/pets/{}": {}',
        good: 'paths:\n  "/pets/{id}": {}',
        fix: "Put a name between the braces.",
      },
    },
  },
  create: ({ report }) => ({
    Paths(paths) {
      for (const item of patternedMembers(paths)) {
        const fault = braceFault(item.key);
        if (fault === undefined) continue;
        report({
          message: `path \`${item.key}\` ${fault}`,
          at: item,
          part: "key",
          help: "write a variable as `{name}`",
        });
      }
    },
  }),
});
