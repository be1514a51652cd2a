import { defineRule, type Rule } from "../../rule.ts";
import { eachProse } from "../../visitors.ts";

const TAG = /<script(?![\w-])/i;

export const noScriptTagsInMarkdown: Rule = defineRule({
  name: "no-script-tags-in-markdown",
  group: "style",
  codes: {
    E1223: {
      severity: "warning",
      docs: {
        what: "Prose has a `<script>` tag.",
        why: "Docs tools render it as HTML, and one that does not sanitise runs it in a reader's browser.",
        bad: 'info: { title: Pets, version: "1", description: "<script>track()</script>" }',
        good: 'info: { title: Pets, version: "1", description: "Load the widget with a `<script>` tag." }',
        fix: "Remove it, or mark it as code.",
      },
    },
  },
  create: ({ report }) =>
    eachProse(TAG, (prose, at) => {
      if (TAG.test(prose)) {
        report({ message: `\`${at.key}\` has a \`<script>\` tag`, at, help: "remove it, or mark it as code" });
      }
    }),
});
