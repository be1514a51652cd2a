import { lacks, requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const licenseUrl: Rule = defineRule({
  name: "license-url",
  group: "style",
  codes: {
    E1203: {
      severity: "warning",
      docs: {
        what: "The license has no `url`, nor an `identifier`.",
        why: "A name alone does not lead to the terms.",
        bad: 'info: { title: Pets, version: "1", license: { name: MIT } }',
        good: 'info: { title: Pets, version: "1", license: { name: MIT, identifier: MIT } }',
        fix: "Add `url` or, from 3.1 on, an SPDX `identifier`.",
      },
    },
  },
  create: (context) => ({
    License(license) {
      if (lacks(license, "identifier")) requireField(license, "url", "the license", context);
    },
  }),
});
