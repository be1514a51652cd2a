import { defineRule, type Rule } from "../../rule.ts";
import { eachProse } from "../../visitors.ts";

const CALL = /\beval\(/;

export const noEvalInMarkdown: Rule = defineRule({
  name: "no-eval-in-markdown",
  group: "style",
  codes: {
    E1222: {
      severity: "warning",
      docs: {
        what: "Prose calls `eval(`.",
        why: "Docs tools render it as HTML, and one that does not sanitise may run it in a reader's browser.",
        bad: 'info: { title: Pets, version: "1", description: \'<img src=x onerror="eval(name)">\' }',
        good: 'info: { title: Pets, version: "1", description: "Never pass a name to `eval()`." }',
        fix: "Remove it, or mark it as code.",
      },
    },
  },
  create: ({ report }) =>
    eachProse(CALL, (prose, at) => {
      if (CALL.test(prose)) {
        report({ message: `\`${at.key}\` calls \`eval(\``, at, help: "remove it, or mark it as code" });
      }
    }),
});
