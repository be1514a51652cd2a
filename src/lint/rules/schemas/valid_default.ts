import { defineRule, type Rule } from "../../rule.ts";
import { breachesOf, describeBreach } from "../../schemas/breaches.ts";
import { eachSchemaOrInline } from "../../schemas/visit.ts";

export const validDefault: Rule = defineRule({
  name: "valid-default",
  group: "correctness",
  codes: {
    E1147: {
      severity: "warning",
      docs: {
        what: "A `default` does not fit its schema.",
        why: "A client or server that fills it in makes a value that the spec forbids.",
        bad: "components:\n  schemas:\n    Limit: { type: integer, minimum: 1, default: 0 }",
        good: "components:\n  schemas:\n    Limit: { type: integer, minimum: 1, default: 20 }",
        fix: "Correct the default or the schema.",
      },
    },
    E1148: {
      severity: "error",
      docs: {
        what: "A `default` is not of its schema's type, in Swagger 2.0 or OpenAPI 3.0.",
        why: "These versions require it to be, and generated code with such a default does not compile.",
        bad: 'openapi: 3.0.4\ncomponents:\n  schemas:\n    Limit: { type: integer, default: "20" }',
        good: "openapi: 3.0.4\ncomponents:\n  schemas:\n    Limit: { type: integer, default: 20 }",
        fix: "Write a value of the schema's type.",
      },
    },
  },
  create: (context) =>
    eachSchemaOrInline(context.version, (schema, keywords) => {
      if (keywords.default === undefined) return;
      for (const breach of breachesOf(schema.child("default"), schema, undefined, context)) {
        const { keyword, path, at } = breach.error;
        const breaksMust = context.version < "3.1" && keyword === "type" && path.length === 0 &&
          at.parent?.value === keywords;
        context.report({ ...describeBreach("the default", breach), code: breaksMust ? "E1148" : "E1147" });
      }
    }),
});
