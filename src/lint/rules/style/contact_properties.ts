import { lacks } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { listOf } from "../../wording.ts";

export const contactProperties: Rule = defineRule({
  name: "contact-properties",
  group: "style",
  codes: {
    E1204: {
      severity: "warning",
      docs: {
        what: "The contact lacks a `name`, a `url` or an `email`.",
        why: "Docs and package metadata are made from all three.",
        bad: 'info: { title: Pets, version: "1", contact: { name: Ada } }',
        good:
          'info: { title: Pets, version: "1", contact: { name: Ada, url: "https://pets.test", email: ada@pets.test } }',
        fix: "Give all three.",
      },
    },
  },
  create: ({ report }) => ({
    Contact(contact) {
      const missing = ["name", "url", "email"].filter((field) => lacks(contact, field));
      if (missing.length === 0) return;
      report({
        message: `the contact has no ${listOf(missing, "or")}`,
        at: contact,
        help: `add ${listOf(missing, "and")}`,
      });
    },
  }),
});
