import { defineRule, type Rule } from "../../rule.ts";

/** The header parameters that OpenAPI ignores, each with what to write in its place. */
export const IGNORED_HEADERS: ReadonlyMap<string, string> = new Map([
  ["accept", "list the media types under the `content` of the responses"],
  ["content-type", "list the media types under the `content` of the request body"],
  ["authorization", "declare a security scheme, and name it under `security`"],
]);

export const ignoredHeader: Rule = defineRule({
  name: "ignored-header",
  since: "3.0",
  group: "correctness",
  codes: {
    E1116: {
      severity: "info",
      docs: {
        what: "`Accept`, `Content-Type` or `Authorization` is declared as a header parameter.",
        why: "OpenAPI says to ignore such a parameter, so it is neither checked nor generated.",
        bad: "components:\n  parameters:\n    Filter: { name: Authorization, in: header, schema: { type: string } }",
        good: "components:\n  securitySchemes:\n    token: { type: http, scheme: bearer }",
        fix: "Use a security scheme, or the `content` of the request body or the responses.",
      },
    },
  },
  create: ({ report }) => ({
    Parameter(parameter) {
      if (parameter.child("in").value !== "header") return;
      const name = parameter.child("name");
      const help = IGNORED_HEADERS.get(name.string?.toLowerCase() ?? "");
      if (help !== undefined) {
        report({ message: `header parameter \`${name.string}\` is ignored by OpenAPI`, at: name, help });
      }
    },
  }),
});
