import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const infoContact: Rule = defineRule({
  name: "info-contact",
  group: "style",
  codes: {
    E1200: {
      severity: "warning",
      docs: {
        what: "`info` has no `contact`.",
        why: "Readers do not know whom to ask.",
        bad: 'info: { title: Pets, version: "1" }',
        good: 'info: { title: Pets, version: "1", contact: { email: api@pets.test } }',
        fix: "Add `contact`.",
      },
    },
  },
  create: (context) => ({ Info: (info) => requireField(info, "contact", "`info`", context) }),
});
