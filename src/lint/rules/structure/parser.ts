import { defineRule, type Rule } from "../../rule.ts";
import { reportProblems } from "./spec_problems.ts";

export const parser: Rule = defineRule({
  name: "parser",
  group: "correctness",
  codes: {
    E1001: {
      severity: "error",
      docs: {
        what: "A file of the spec cannot be read, or is neither YAML nor JSON. A YAML key that is written twice " +
          "counts.",
        why: "Nothing can be served or checked without it.",
        bad: "info: { title: Pets, version: [1 }",
        good: 'info: { title: Pets, version: "1" }',
        fix: "Mend the syntax at the place shown, or the path or URL of the file.",
      },
    },
  },
  create: (context) => ({
    // A fault in the entry file ends the loading, so only those in other files come here.
    finish: () =>
      reportProblems(context.spec.brokenReferences.filter(({ kind }) => kind === "unreadable"), "E1001", context),
  }),
});
