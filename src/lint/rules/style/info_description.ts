import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const infoDescription: Rule = defineRule({
  name: "info-description",
  group: "style",
  codes: {
    E1201: {
      severity: "warning",
      docs: {
        what: "`info` has no `description`.",
        why: "It is the first thing that a reader of the docs sees.",
        bad: 'info: { title: Pets, version: "1" }',
        good: 'info: { title: Pets, version: "1", description: Adopt a pet. }',
        fix: "Say what the API is for.",
      },
    },
  },
  create: (context) => ({ Info: (info) => requireField(info, "description", "`info`", context) }),
});
