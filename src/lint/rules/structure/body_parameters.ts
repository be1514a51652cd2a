import { effectiveParameters, findClash, placeOf } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const bodyParameters: Rule = defineRule({
  name: "oas2-body-parameters",
  until: "2.0",
  group: "correctness",
  codes: {
    E1129: {
      severity: "error",
      docs: {
        what: "An operation has two `body` parameters, or one beside `formData` parameters.",
        why: "A request has one body, and form parameters are that body.",
        bad: [
          'swagger: "2.0"',
          "paths:",
          "  /pets:",
          "    post:",
          "      parameters:",
          "        - { name: pet, in: body, schema: { type: object } }",
          "        - { name: photo, in: formData, type: file }",
          '      responses: { "200": { description: OK } }',
        ].join("\n"),
        good: [
          'swagger: "2.0"',
          "paths:",
          "  /pets:",
          "    post:",
          "      parameters:",
          "        - { name: pet, in: body, schema: { type: object } }",
          '      responses: { "200": { description: OK } }',
        ].join("\n"),
        fix: "Describe everything in one `body` parameter, or in `formData` parameters alone.",
      },
    },
  },
  create: (context) => ({
    PathItem(pathItem) {
      for (const { parameters } of effectiveParameters(pathItem, context)) {
        const clash = findClash(parameters, { whole: "body", part: "formData" });
        if (clash === undefined) continue;
        const [first, second] = clash;
        context.report({
          message:
            `${second.in} parameter \`${second.name}\` cannot stand beside ${first.in} parameter \`${first.name}\``,
          at: placeOf(second),
          related: [{ at: placeOf(first), label: "this is the request's body already" }],
          help: first.in === second.in
            ? "merge them into one schema"
            : "use one `body` parameter, or `formData` parameters alone",
        });
      }
    },
  }),
});
