import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const tagDescription: Rule = defineRule({
  name: "tag-description",
  group: "style",
  codes: {
    E1207: {
      severity: "warning",
      docs: {
        what: "A tag has no `description`.",
        why: "It introduces the tag's section of the docs.",
        bad: "tags: [{ name: pets }]",
        good: "tags: [{ name: pets, description: Animals that wait for a home. }]",
        fix: "Say what the tag's operations have in common.",
      },
    },
  },
  create: (context) => ({
    Tag: (tag) => requireField(tag, "description", `tag \`${tag.child("name").string ?? tag.key}\``, context),
  }),
});
