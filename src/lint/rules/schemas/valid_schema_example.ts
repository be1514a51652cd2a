import { outlineOf } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { breachesOf, describeBreach } from "../../schemas/breaches.ts";
import { eachSchema } from "../../schemas/visit.ts";

export const validSchemaExample: Rule = defineRule({
  name: "oas3-valid-schema-example",
  aliases: ["oas2-valid-schema-example"],
  group: "correctness",
  codes: {
    E1151: {
      severity: "warning",
      docs: {
        what: "An example inside a schema does not fit that schema.",
        why: "Readers copy it and mocks send it, so one of the two misleads.",
        bad: "components:\n  schemas:\n    Age: { type: integer, examples: [four] }",
        good: "components:\n  schemas:\n    Age: { type: integer, examples: [4] }",
        fix: "Correct the example or the schema.",
      },
    },
  },
  create: (context) =>
    eachSchema((schema, keywords) => {
      if (keywords.example === undefined && keywords.examples === undefined) return;
      for (const example of [schema.child("example"), ...schema.child("examples").items()]) {
        if (!example.exists) continue;
        const breaches = breachesOf(example, schema, undefined, context);
        // What JSON cannot show, OpenAPI lets a string hold.
        if (
          example.string?.trimStart().startsWith("<") && !outlineOf(context.spec.schemas, schema).allows("string")
        ) continue;
        for (const breach of breaches) context.report(describeBreach("the example", breach));
      }
    }),
});
