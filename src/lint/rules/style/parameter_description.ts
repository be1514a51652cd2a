import { requireField } from "../../required_field.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const parameterDescription: Rule = defineRule({
  name: "oas3-parameter-description",
  aliases: ["oas2-parameter-description"],
  group: "style",
  codes: {
    E1208: {
      severity: "warning",
      docs: {
        what: "A parameter has no `description`.",
        why: "A name seldom tells the unit, the default or the effect.",
        bad: "paths:\n  /pets:\n    parameters: [{ name: limit, in: query, schema: { type: integer } }]",
        good:
          "paths:\n  /pets:\n    parameters: [{ name: limit, in: query, description: Pets on a page., schema: { type: integer } }]",
        fix: "Describe the parameter.",
      },
    },
  },
  create: (context) => ({
    Parameter(parameter) {
      const subject = `parameter \`${parameter.child("name").string ?? parameter.key}\``;
      requireField(parameter, "description", subject, context);
    },
  }),
});
