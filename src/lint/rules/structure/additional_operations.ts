import { grammarOf } from "@steadfast/openapi";
import { defineRule, type Edit, type Rule } from "../../rule.ts";

export const additionalOperations: Rule = defineRule({
  name: "additional-operations",
  since: "3.2",
  group: "correctness",
  codes: {
    E1133: {
      severity: "error",
      docs: {
        what: "A key of `additionalOperations` is a method that has a field of its own, or is no HTTP method at " +
          "all.",
        why: "Tools look for GET, POST and the like only in their own fields.",
        bad: "openapi: 3.2.0\npaths:\n  /pets:\n    additionalOperations: { POST: {} }",
        good: "openapi: 3.2.0\npaths:\n  /pets:\n    post: {}\n    additionalOperations: { PURGE: {} }",
        fix: "Move the operation to its own field.",
      },
    },
  },
  create: ({ version, report }) => ({
    PathItem(pathItem) {
      const additional = pathItem.child("additionalOperations").members();
      for (const at of additional) {
        const method = at.key;
        if (!/^[\w!#$%&'*+.^`|~-]+$/.test(method)) {
          report({ message: `\`${method}\` cannot be an HTTP method`, at, part: "key" });
        }
        // Methods are case-sensitive, so `Post` is another method than `POST`.
        const home = pathItem.child(method.toLowerCase());
        if (
          method !== method.toUpperCase() || grammarOf("PathItem", version).fields.get(home.key)?.type !== "Operation"
        ) continue;
        const description = `move it to \`${home.key}\``;
        const edits: Edit[] = [{ op: "set", at: home, value: at.value ?? null }, { op: "remove", at }];
        report({
          message: `method \`${method}\` has its own field, so it cannot be under \`additionalOperations\``,
          at,
          part: "key",
          help: home.exists ? `merge it into \`${home.key}\`` : description,
          fix: home.exists ? undefined : { description: `move \`${method}\` to \`${home.key}\``, edits },
        });
      }
    },
  }),
});
