import { isJsonObject } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { eachSchema } from "../../schemas/visit.ts";
import { wordsOf } from "../../wording.ts";

const CAMEL_CASE = /^[\p{Ll}\p{Lo}][\p{L}\p{N}]*$/u;
/** Names that other standards fix, such as `$ref`, `@id` and `_links`. */
const CONVENTIONAL = /^(?:[$@]|_(?:links|embedded)$)/;

export const camelCaseProperties: Rule = defineRule({
  name: "camel-case-properties",
  group: "style",
  codes: {
    E1228: {
      severity: "warning",
      docs: {
        what: "A property's name is not in camel case.",
        why: "One convention spares callers a look-up, and generators a renaming.",
        bad: "components:\n  schemas:\n    Pet: { properties: { owner_id: { type: string } } }",
        good: "components:\n  schemas:\n    Pet: { properties: { ownerId: { type: string } } }",
        fix: "Start in lower case, and each further word with a capital.",
      },
    },
  },
  create: ({ report }) =>
    eachSchema((schema, { properties }) => {
      if (!isJsonObject(properties)) return;
      for (const name in properties) {
        if (CAMEL_CASE.test(name) || CONVENTIONAL.test(name)) continue;
        const meant = wordsOf(name).map((word, index) =>
          index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)
        ).join("");
        report({
          message: `property \`${name}\` is not in camel case`,
          at: schema.descendant(["properties", name]),
          part: "key",
          help: CAMEL_CASE.test(meant) ? `write \`${meant}\`` : undefined,
        });
      }
    }),
});
