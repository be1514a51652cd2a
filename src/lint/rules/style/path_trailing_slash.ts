import { defineRule, type Rule } from "../../rule.ts";
import { eachPath } from "../../visitors.ts";

export const pathTrailingSlash: Rule = defineRule({
  name: "path-keys-no-trailing-slash",
  group: "style",
  codes: {
    E1220: {
      severity: "warning",
      docs: {
        what: "A path ends with `/`.",
        why: "Servers differ on whether it is the same path without the slash, and callers forget it.",
        bad: "paths: { /pets/: {} }",
        good: "paths: { /pets: {} }",
        fix: "Remove the slash, in the server too.",
      },
    },
  },
  create: ({ report }) =>
    eachPath((path, at) => {
      if (path.length > 1 && path.endsWith("/")) {
        report({ message: `path \`${path}\` ends with \`/\``, at, part: "key" });
      }
    }),
});
