import { previewJson } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const parameterQuestionMark: Rule = defineRule({
  name: "parameter-question-mark",
  group: "correctness",
  codes: {
    E1014: {
      severity: "warning",
      docs: {
        what: "A query parameter has a `?` in its name, or in a value of its `enum`.",
        why: "Clients differ on whether to escape it. Often it is a piece of a URL that was pasted in, or a " +
          'mark for "optional".',
        bad: 'components:\n  parameters:\n    Filter: { name: "sold?", in: query, schema: { type: boolean } }',
        good: "components:\n  parameters:\n    Filter: { name: sold, in: query, schema: { type: boolean } }",
        fix: "Remove the `?`.",
      },
    },
  },
  create: ({ version, follow, report }) => ({
    Parameter(parameter) {
      const name = parameter.child("name");
      if (parameter.child("in").value !== "query" || name.string === undefined) return;
      if (name.string.includes("?")) {
        report({
          message: `query parameter \`${name.string}\` has a \`?\` in its name`,
          at: name,
          help: "remove the `?`",
        });
      }
      const schema = version === "2.0" ? parameter : follow(parameter.child("schema"), "Schema");
      const itemSchema = schema && follow(schema.child("items"), version === "2.0" ? "Items" : "Schema");
      for (const member of [schema, itemSchema].flatMap((owner) => owner?.child("enum").items() ?? [])) {
        if (!member.string?.includes("?")) continue;
        report({ message: `value ${previewJson(member.string)} of a query parameter has a \`?\` in it`, at: member });
      }
    },
  }),
});
