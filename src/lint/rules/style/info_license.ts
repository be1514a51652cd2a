import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const infoLicense: Rule = defineRule({
  name: "info-license",
  group: "style",
  codes: {
    E1202: {
      severity: "warning",
      docs: {
        what: "`info` has no `license`.",
        why: "Users do not know on what terms they may build on the API.",
        bad: 'info: { title: Pets, version: "1" }',
        good: 'info: { title: Pets, version: "1", license: { name: MIT, identifier: MIT } }',
        fix: "Add `license`.",
      },
    },
  },
  create: (context) => ({ Info: (info) => requireField(info, "license", "`info`", context) }),
});
