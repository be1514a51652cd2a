import { defineRule, type Rule } from "../../rule.ts";
import { eachSchema } from "../../schemas/visit.ts";

export const nullableTypeSibling: Rule = defineRule({
  name: "nullable-type-sibling",
  group: "correctness",
  since: "3.0",
  until: "3.0",
  codes: {
    E1146: {
      severity: "warning",
      docs: {
        what: "`nullable: true` has no effect where it stands.",
        why:
          "It only adds null to a `type` in the same schema. Other keywords, such as `enum` and `allOf`, can still refuse null.",
        bad:
          "openapi: 3.0.4\ncomponents:\n  schemas:\n    Size: { type: string, nullable: true, enum: [small, large] }",
        good:
          "openapi: 3.0.4\ncomponents:\n  schemas:\n    Size: { type: string, nullable: true, enum: [small, large, null] }",
        fix: "Put `type` beside it, and list null in any `enum`.",
      },
    },
  },
  create: ({ report }) =>
    eachSchema((schema, { nullable, type, enum: members }) => {
      if (nullable !== true) return;
      if (type === undefined) {
        report({
          message: "`nullable` has no effect without `type` beside it",
          at: schema.child("nullable"),
          part: "key",
          help: "put `nullable: true` beside each `type` that the value must fit",
        });
      } else if (Array.isArray(members) && !members.includes(null)) {
        report({
          message: "`nullable` has no effect, because `enum` does not list null",
          at: schema.child("nullable"),
          part: "key",
          related: [{ at: schema.child("enum"), label: "null is not among these" }],
          help: members.includes("null") ? "remove the quotes from `null` in `enum`" : "add `null` to `enum`",
        });
      }
    }),
});
