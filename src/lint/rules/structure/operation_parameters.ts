import { jsonEqual, type JsonNode } from "@steadfast/json-schema";
import { type ListedParameter, parametersOf, placeOf } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const operationParameters: Rule = defineRule({
  name: "operation-parameters",
  group: "correctness",
  codes: {
    E1114: {
      severity: "error",
      docs: {
        what: "One `parameters` list has the same name and location twice. Header names are compared without case.",
        why: "Tools keep one of the two, or generate a method with two arguments of one name.",
        bad: [
          "paths:",
          "  /pets:",
          "    get:",
          "      parameters:",
          "        - { name: limit, in: query, schema: { type: integer } }",
          "        - { name: limit, in: query, schema: { type: integer } }",
        ].join("\n"),
        good: [
          "paths:",
          "  /pets:",
          "    get:",
          "      parameters:",
          "        - { name: limit, in: query, schema: { type: integer } }",
        ].join("\n"),
        fix: "Remove one. For a parameter that may be sent several times, use an array.",
      },
    },
  },
  create(context) {
    const check = (owner: JsonNode): void => {
      const listed = new Map<string, ListedParameter>();
      for (const parameter of parametersOf(owner, context)) {
        const first = listed.get(parameter.identity);
        if (first === undefined) {
          listed.set(parameter.identity, parameter);
          continue;
        }
        const subject = `${parameter.in} parameter \`${parameter.name}\``;
        const isCopy = first.node.document === parameter.node.document &&
          jsonEqual(first.node.value ?? null, parameter.node.value ?? null);
        context.report({
          message: `${subject} is listed more than once`,
          at: placeOf(parameter),
          label: "listed again here",
          related: [{ at: placeOf(first), label: "first listed here" }],
          help: isCopy ? "remove one of the two" : "merge the two, or rename one",
          fix: isCopy
            ? { description: `remove the second ${subject}`, edits: [{ op: "remove", at: parameter.entry }] }
            : undefined,
        });
      }
    };
    return { Operation: check, PathItem: check };
  },
});
