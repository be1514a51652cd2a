import { defineRule, type Rule } from "../../rule.ts";
import { operationSubject } from "../../wording.ts";

export const pathItemRefs: Rule = defineRule({
  name: "path-item-refs",
  group: "style",
  codes: {
    E1233: {
      severity: "info",
      docs: {
        what: "An operation is given as a `$ref`.",
        why: "OpenAPI defines references to whole path items, not to operations, and many tools do not follow one.",
        bad: 'x-list: { summary: List pets }\npaths:\n  /pets:\n    get: { $ref: "#/x-list" }',
        good: "paths:\n  /pets:\n    get: { summary: List pets }",
        fix: "Write the operation in place, or refer to the whole path item.",
      },
    },
  },
  create: ({ report }) => ({
    Reference(node, expected) {
      if (expected !== "Operation") return;
      report({
        message: `${operationSubject(node)} is given as a \`$ref\``,
        at: node.child("$ref"),
        help: "write the operation in place, or refer to the whole path item",
      });
    },
  }),
});
