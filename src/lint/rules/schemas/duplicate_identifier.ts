import { jsonEqual, type JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { eachSchema } from "../../schemas/visit.ts";

export const duplicateIdentifier: Rule = defineRule({
  name: "duplicate-identifier",
  group: "correctness",
  since: "3.1",
  codes: {
    E1162: {
      severity: "warning",
      docs: {
        what: "Two different schemas have the same `$id`, or the same anchor within one resource.",
        why: "A reference by that name reaches only one of them, and tools disagree on which.",
        bad:
          "components:\n  schemas:\n    Cat: { $anchor: pet, type: object }\n    Tag: { $anchor: pet, type: string }",
        good:
          "components:\n  schemas:\n    Cat: { $anchor: pet, type: object }\n    Tag: { $anchor: tag, type: string }",
        fix: "Rename one of the two.",
      },
    },
  },
  create({ report, spec: { schemas: { registry } } }) {
    function check(schema: JsonNode, at: JsonNode, reference: string): void {
      const owner = registry.find(schema, reference);
      // Bundlers write a schema out again wherever it is used, and copies cannot disagree.
      if (owner === undefined || jsonEqual(owner.value ?? null, schema.value ?? null)) return;
      report({
        message: `\`${at.key}\` \`${at.string}\` names more than one schema`,
        at,
        related: [{ at: owner, part: "key", label: "references lead here" }],
        help: "rename one of the two",
      });
    }

    return eachSchema((schema, { $id, $anchor, $dynamicAnchor }) => {
      if (typeof $anchor === "string" && $anchor !== "") check(schema, schema.child("$anchor"), `#${$anchor}`);
      if (typeof $dynamicAnchor === "string" && $dynamicAnchor !== "" && $dynamicAnchor !== $anchor) {
        check(schema, schema.child("$dynamicAnchor"), `#${$dynamicAnchor}`);
      }
      if (typeof $id !== "string") return;
      const { root, uri } = registry.resourceOf(schema);
      if (root.value === schema.value) check(schema, schema.child("$id"), uri);
    });
  },
});
