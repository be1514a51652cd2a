import { defineRule, type Rule } from "../../rule.ts";
import { eachPath } from "../../visitors.ts";
import { wordsOf } from "../../wording.ts";

export const pathsKebabCase: Rule = defineRule({
  name: "paths-kebab-case",
  group: "style",
  codes: {
    E1226: {
      severity: "warning",
      docs: {
        what: "A path has a segment that is not in kebab case.",
        why: "Paths are case-sensitive, and one convention spares callers a look-up.",
        bad: "paths: { /petOwners: {} }",
        good: "paths: { /pet-owners: {} }",
        fix: "Use lower case, with `-` between words.",
      },
    },
  },
  create: ({ report }) =>
    eachPath((path, at) => {
      const segment = path.replace(/[?#].*/s, "").split("/").find((text) =>
        /[\p{Lu}_ ]/u.test(text.replace(/\{[^{}]*\}|%[\dA-F]{2}/g, ""))
      );
      if (segment === undefined) return;
      const help = segment.includes("{") ? undefined : `write \`${wordsOf(segment).join("-")}\``;
      report({ message: `segment \`${segment}\` of path \`${path}\` is not in kebab case`, at, part: "key", help });
    }),
});
