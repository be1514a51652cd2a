import { defineRule, type Rule } from "../../rule.ts";

export const xmlNodeType: Rule = defineRule({
  name: "xml-node-type",
  group: "correctness",
  since: "3.2",
  codes: {
    E1158: {
      severity: "error",
      docs: {
        what: "An XML object has `nodeType` beside `attribute` or `wrapped`.",
        why: "`nodeType` replaces both, and OpenAPI 3.2 forbids using them together.",
        bad:
          "openapi: 3.2.0\ncomponents:\n  schemas:\n    Id: { type: string, xml: { nodeType: attribute, attribute: true } }",
        good: "openapi: 3.2.0\ncomponents:\n  schemas:\n    Id: { type: string, xml: { nodeType: attribute } }",
        fix: "Keep `nodeType` alone.",
      },
    },
  },
  create: ({ report }) => ({
    Xml(xml) {
      const nodeType = xml.child("nodeType");
      if (!nodeType.exists) return;
      for (const at of [xml.child("attribute"), xml.child("wrapped")].filter(({ exists }) => exists)) {
        report({
          message: `\`${at.key}\` must not stand beside \`nodeType\``,
          at,
          part: "key",
          related: [{ at: nodeType, label: "this replaces it" }],
          help: `remove \`${at.key}\``,
        });
      }
    },
  }),
});
