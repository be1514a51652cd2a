import type { JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { KEYWORDS } from "../../schemas/keywords.ts";
import { holderOf } from "../../schemas/surroundings.ts";
import { eachSchema } from "../../schemas/visit.ts";

const SETS_TYPE = ["type", "$ref", "$dynamicRef", "allOf", "oneOf", "anyOf", "not", "enum", "const"];

export const missingType: Rule = defineRule({
  name: "missing-type",
  group: "style",
  codes: {
    E1230: {
      severity: "warning",
      docs: {
        what: "A schema has no `type`, and nothing else that sets one.",
        why: "A value of any other type passes, and generators fall back on an untyped value.",
        bad: "components:\n  schemas:\n    Pet: { properties: { name: { type: string } } }",
        good: "components:\n  schemas:\n    Pet: { type: object, properties: { name: { type: string } } }",
        fix: "Add `type`. To allow any value on purpose, write `{}`.",
      },
    },
  },
  create: ({ report }) =>
    eachSchema((schema, keywords) => {
      if (SETS_TYPE.some((name) => keywords[name] !== undefined)) return;
      const names = Object.keys(keywords);
      if (names.length === 0 || schema.key === "propertyNames" || refinesAnother(schema)) return;
      const type = names.map((name) => KEYWORDS.get(name)?.appliesTo).find((type) => type !== undefined);
      report({
        message: "the schema has no `type`",
        at: schema,
        help: type === undefined ? "add `type`" : `add \`type: ${type}\``,
      });
    }),
});

/** Whether it only adds to what another schema says of the value: as a member of it, or inside an untyped member. */
function refinesAnother(schema: JsonNode): boolean {
  for (
    let node = schema, holder = holderOf(node);
    holder !== undefined;
    node = holder.schema, holder = holderOf(node)
  ) {
    if (holder.step === undefined) {
      const isVariant = holder.keyword === "oneOf" || holder.keyword === "anyOf";
      return !isVariant || holder.schema.child("type").exists || holder.schema.child("properties").exists;
    }
    if (holder.schema.child("type").exists) return false;
  }
  return false;
}
