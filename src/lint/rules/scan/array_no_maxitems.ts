import { type Outline, outlineOf } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";

export const arrayNoMaxitems: Rule = defineRule({
  name: "array-no-maxitems",
  group: "scan",
  codes: {
    E1303: {
      severity: "warning",
      docs: {
        what: "An array parameter has no `maxItems`.",
        why: "A scanner may build a request too large to be read, and nothing tells the server to refuse one.",
        bad:
          "paths:\n  /pets:\n    parameters: [{ name: ids, in: query, schema: { type: array, items: { type: string } } }]",
        good:
          "paths:\n  /pets:\n    parameters: [{ name: ids, in: query, schema: { type: array, items: { type: string }, maxItems: 50 } }]",
        fix: "Add `maxItems`.",
      },
    },
  },
  create: ({ report, spec, version, follow }) => ({
    Parameter(parameter) {
      if (parameter.child("in").value === "body") return;
      const [media] = parameter.child("content").members();
      const schema = version === "2.0"
        ? parameter
        : ((media && follow(media, "MediaType")) ?? parameter).child("schema");
      if ((schema.child("type").string ?? "array") !== "array") return;
      const outline = outlineOf(spec.schemas, schema);
      if (!outline.declares("array") || outline.keyword("maxItems") !== undefined || isBounded(outline)) return;
      const at = parameter.child("name");
      report({
        message: `array parameter \`${at.string ?? parameter.key}\` has no \`maxItems\``,
        at,
        help: "add `maxItems`",
      });
    },
  }),
});

/** A closed tuple, or a set of listed values, has a greatest length too. */
function isBounded(outline: Outline): boolean {
  if (outline.keyword("items")?.value === false) return true;
  return outline.keyword("uniqueItems")?.value === true && outline.item().enumValues.length > 0;
}
