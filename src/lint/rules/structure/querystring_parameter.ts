import { isMisspelt } from "../../misspelling.ts";
import { effectiveParameters, findClash, type ListedParameter, parametersOf, placeOf } from "../../path_items.ts";
import { defineRule, type Rule } from "../../rule.ts";

export const querystringParameter: Rule = defineRule({
  name: "querystring-parameter",
  since: "3.2",
  group: "correctness",
  codes: {
    E1132: {
      severity: "error",
      docs: {
        what: "A `querystring` parameter stands beside another, or beside a `query` parameter, or is not " +
          "described by `content` alone.",
        why: "It stands for the whole query string, as one document of a media type.",
        bad: [
          "openapi: 3.2.0",
          "paths:",
          "  /pets:",
          "    get:",
          "      parameters:",
          "        - { name: filter, in: querystring, content: { application/json: {} } }",
          "        - { name: limit, in: query, schema: { type: integer } }",
        ].join("\n"),
        good: [
          "openapi: 3.2.0",
          "paths:",
          "  /pets:",
          "    get:",
          "      parameters:",
          "        - { name: filter, in: querystring, content: { application/json: {} } }",
        ].join("\n"),
        fix: "Describe the whole query in the `content` of one such parameter, or use `query` parameters alone.",
      },
    },
  },
  create(context) {
    const { report } = context;
    const checkTogether = (parameters: readonly ListedParameter[]): void => {
      const clash = findClash(parameters, { whole: "querystring", part: "query" });
      if (clash === undefined) return;
      const [first, second] = clash;
      report({
        message:
          `${second.in} parameter \`${second.name}\` cannot stand beside ${first.in} parameter \`${first.name}\``,
        at: placeOf(second),
        related: [{ at: placeOf(first), label: "clashes with this" }],
        help: "describe the whole query in one `querystring` parameter, or use `query` parameters alone",
      });
    };
    return {
      PathItem(pathItem) {
        checkTogether(parametersOf(pathItem, context));
        for (const { parameters } of effectiveParameters(pathItem, context)) checkTogether(parameters);
      },
      Parameter(parameter) {
        if (parameter.child("in").value !== "querystring") return;
        const subject = `querystring parameter \`${parameter.child("name").string ?? ""}\``;
        const schema = parameter.child("schema");
        if (!parameter.child("content").exists && !isMisspelt(parameter, "content")) {
          const help = "put its schema under a media type, such as `application/x-www-form-urlencoded`";
          return report({
            message: `${subject} must have \`content\``,
            at: schema.exists ? schema : parameter,
            part: "key",
            help,
          });
        }
        for (const at of ["style", "explode", "allowReserved"].map((name) => parameter.child(name))) {
          if (at.exists) {
            report({ message: `${subject} cannot have \`${at.key}\``, at, part: "key", help: "remove it" });
          }
        }
      },
    };
  },
});
