import { canonicalJson, previewJson } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { eachSchemaOrInline } from "../../schemas/visit.ts";

export const duplicatedEntryInEnum: Rule = defineRule({
  name: "duplicated-entry-in-enum",
  group: "correctness",
  codes: {
    E1145: {
      severity: "warning",
      docs: {
        what: "An `enum` lists a value twice.",
        why: "Generators make two constants of one name, and the second was often meant to be another value.",
        bad: "components:\n  schemas:\n    Size: { enum: [small, large, small] }",
        good: "components:\n  schemas:\n    Size: { enum: [small, large] }",
        fix: "Remove the copy, as `convert --fix` does.",
      },
    },
  },
  create: ({ report, version }) =>
    eachSchemaOrInline(version, (schema, { enum: members }) => {
      if (!Array.isArray(members) || members.length < 2) return;
      const firstIndex = new Map<string, number>();
      members.forEach((member, index) => {
        const key = canonicalJson(member);
        const first = firstIndex.get(key);
        if (first === undefined) return void firstIndex.set(key, index);
        const at = schema.descendant(["enum", index]);
        const shown = previewJson(member, 40);
        report({
          message: `\`enum\` lists ${shown} more than once`,
          at,
          label: "listed again here",
          related: [{ at: schema.descendant(["enum", first]), label: "first listed here" }],
          help: "remove one of the two",
          fix: { description: `remove the second ${shown}`, edits: [{ op: "remove", at }] },
        });
      });
    }),
});
