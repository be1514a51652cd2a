import { compilePattern, foreignSyntaxIn, type JsonNode, previewJson } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { eachSchemaOrInline } from "../../schemas/visit.ts";

const OTHER_DIALECTS: readonly (readonly [RegExp, string])[] = [
  [/\(\?[a-z]+\)/, "there are no inline flags; for either case, write both, as in `[aA]`"],
  [/\(\?P</, "write `(?<name>` for `(?P<name>`"],
  [/\(\?>|(?<!\\)[*+?}]\+/, "there are no atomic groups or possessive quantifiers; use the plain form"],
];

export const validPattern: Rule = defineRule({
  name: "valid-pattern",
  group: "correctness",
  codes: {
    E1149: {
      severity: "warning",
      docs: {
        what: "A `pattern` is no regular expression in ECMA-262's dialect, with or without Unicode mode.",
        why: "Validators refuse the schema or skip the pattern.",
        bad: 'components:\n  schemas:\n    Name: { type: string, pattern: "^[a-z+$" }',
        good: 'components:\n  schemas:\n    Name: { type: string, pattern: "^[a-z]+$" }',
        fix: "Correct the expression. Forms of other dialects, such as `(?i)` and `a++`, must be written another way.",
      },
    },
    E1164: {
      severity: "warning",
      docs: {
        what: "A `pattern` has syntax of another language: slashes around it, `\\A` or `\\Z`, or a POSIX class.",
        why: "It compiles as ECMA-262, but with another meaning, so it refuses the values that it was written for.",
        bad: 'components:\n  schemas:\n    Name: { type: string, pattern: "/^[a-z]+$/" }',
        good: 'components:\n  schemas:\n    Name: { type: string, pattern: "^[a-z]+$" }',
        fix: "Write the bare expression, with `^` and `$` for anchors and ranges for classes.",
      },
    },
  },
  create({ report, version }) {
    const compiles = new Map<string, boolean>();
    const check = (source: string, at: JsonNode, part: "key" | "value"): void => {
      if (!compiles.has(source)) compiles.set(source, compilePattern(source) !== undefined);
      if (!compiles.get(source)) {
        const help = OTHER_DIALECTS.find(([form]) => form.test(source))?.[1];
        return report({
          message: `pattern ${previewJson(source, 60)} is not a valid regular expression`,
          at,
          part,
          help,
        });
      }
      const foreign = foreignSyntaxIn(source);
      if (foreign === undefined) return;
      const message = `in pattern ${previewJson(source, 60)}, ${foreign.effect}`;
      report({ code: "E1164", message, at, part, help: foreign.repair });
    };
    return eachSchemaOrInline(version, (schema, { pattern, patternProperties }) => {
      if (typeof pattern === "string") check(pattern, schema.child("pattern"), "value");
      if (patternProperties === undefined) return;
      for (const member of schema.child("patternProperties").members()) check(member.key, member, "key");
    });
  },
});
