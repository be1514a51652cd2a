import type { Json } from "@steadfast/json-schema";
import { nearest } from "../../../diagnostics/suggest.ts";
import { defineRule, type Rule } from "../../rule.ts";
import { eachSchema, eachSchemaOrInline, type SchemaCheck } from "../../schemas/visit.ts";

export const arrayItems: Rule = defineRule({
  name: "array-items",
  group: "correctness",
  until: "3.0",
  codes: {
    E1142: {
      severity: "error",
      docs: {
        what: "An array has no `items`.",
        why:
          "OpenAPI 3.0 requires it in a schema, and Swagger 2.0 in a parameter or header. Generators cannot name the type of the items.",
        bad: "openapi: 3.0.4\ncomponents:\n  schemas:\n    Tags: { type: array }",
        good: "openapi: 3.0.4\ncomponents:\n  schemas:\n    Tags: { type: array, items: { type: string } }",
        fix: "Add `items`. In a schema `items: {}` allows anything, and `convert --fix` writes that.",
      },
    },
  },
  create({ report, version }) {
    const check: SchemaCheck = (schema, keywords) => {
      // A tuple of a later version is reported as that.
      if (keywords.type !== "array" || keywords.items !== undefined || keywords.prefixItems !== undefined) return;
      const misspelt = nearest("items", Object.keys(keywords));
      // In Swagger 2.0 the items need a type, and text is what any item travels as.
      const value: Json = version === "2.0" ? { type: "string" } : {};
      report({
        message: "an array must have `items`",
        at: schema.child("type"),
        help: misspelt === undefined
          ? "add `items` with the schema of each item"
          : `rename \`${misspelt}\` to \`items\``,
        fix: misspelt === undefined
          ? {
            description: "add `items` that allows any item",
            edits: [{ op: "set", at: schema.child("items"), value }],
          }
          : undefined,
      });
    };
    return version === "2.0" ? { ...eachSchemaOrInline(version, check), Schema: undefined } : eachSchema(check);
  },
});
