import { writtenAs } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";

export const openapiVersion: Rule = defineRule({
  name: "openapi-version",
  group: "correctness",
  codes: {
    E1002: {
      severity: "error",
      docs: {
        what: "The document declares no version, or one other than Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2.",
        why: "The version decides what every other field means.",
        bad: "openapi: 4.0.0",
        good: "openapi: 3.1.0",
        fix: 'Start the spec with `openapi: 3.0.x`, `3.1.x` or `3.2.x`, or with `swagger: "2.0"`.',
      },
    },
    E1105: {
      severity: "error",
      docs: {
        what: "The version is a number, or lacks its patch part.",
        why: "It must be a string such as `3.1.0`. Steadfast reads it all the same, but most tools refuse it.",
        bad: "openapi: 3.1",
        good: "openapi: 3.1.0",
        fix: 'Write all three parts; in Swagger, write `"2.0"` in quotes.',
      },
    },
  },
  create: ({ version, report }) => ({
    // A version that cannot be made out at all ends the loading.
    Document(document) {
      const isSwagger = version === "2.0";
      const field = document.child(isSwagger ? "swagger" : "openapi");
      if ((isSwagger ? /^2\.0$/ : /^3\.\d\.\d+(-.+)?$/).test(field.string ?? "")) return;
      const right = isSwagger ? '"2.0"' : `${version}.0`;
      const form = isSwagger ? `the string ${right}` : `a string of three parts, such as ${right}`;
      report({
        code: "E1105",
        message: `\`${field.key}\` must be ${form}, found ${writtenAs(field)}`,
        at: field,
        help: `write \`${field.key}: ${right}\``,
      });
    },
  }),
});
