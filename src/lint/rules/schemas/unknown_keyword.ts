import { didYouMean, nearest } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { isInOtherDialect, KEYWORDS } from "../../schemas/keywords.ts";
import { eachSchema } from "../../schemas/visit.ts";

export const unknownKeyword: Rule = defineRule({
  name: "unknown-keyword",
  group: "correctness",
  codes: {
    E1141: {
      severity: "info",
      docs: {
        what: "A schema has a keyword that no dialect defines.",
        why: "It has no effect. Often it is a misspelt constraint, or a property written outside `properties`.",
        bad: "components:\n  schemas:\n    Name: { type: string, maxLenght: 20 }",
        good: "components:\n  schemas:\n    Name: { type: string, maxLength: 20 }",
        fix: "Correct the name, or start it with `x-` if it is an extension.",
      },
    },
  },
  create: ({ report, spec, version }) =>
    eachSchema((schema, keywords) => {
      for (const name in keywords) {
        if (KEYWORDS.has(name) || name.startsWith("x-") || isInOtherDialect(schema, spec)) continue;
        // The missing `items` is an error of its own, which names the misspelling.
        if (version === "3.0" && keywords.type === "array" && !keywords.items && nearest("items", [name])) continue;
        const at = schema.child(name);
        const help = didYouMean(name, KEYWORDS.keys()) ??
          (at.child("type").exists || at.child("$ref").exists
            ? "if it is a property, move it under `properties`"
            : `remove it, or rename it to \`x-${name}\``);
        report({ message: `\`${name}\` is not a schema keyword`, at, part: "key", help });
      }
    }),
});
