import { defineRule, type Edit, type Rule } from "../../rule.ts";

const NODE_TYPES = [["attribute", "attribute"], ["wrapped", "element"]] as const;

export const noDeprecatedXmlAttribute: Rule = defineRule({
  name: "oas3_2-no-deprecated-xml-attribute",
  group: "style",
  since: "3.2",
  codes: {
    E1237: {
      severity: "warning",
      docs: {
        what: "An XML object uses `attribute` or `wrapped`.",
        why: "OpenAPI 3.2 deprecates both in favour of `nodeType`.",
        bad: "openapi: 3.2.0\ncomponents:\n  schemas:\n    Id: { type: string, xml: { attribute: true } }",
        good: "openapi: 3.2.0\ncomponents:\n  schemas:\n    Id: { type: string, xml: { nodeType: attribute } }",
        fix: "Write `nodeType`, as `convert --fix` does.",
      },
    },
  },
  create: ({ report }) => ({
    Xml(xml) {
      const nodeType = xml.child("nodeType");
      if (nodeType.exists) return;
      const isBoth = xml.child("attribute").value === true && xml.child("wrapped").value === true;
      for (const [field, value] of NODE_TYPES) {
        const at = xml.child(field);
        if (at.boolean === undefined) continue;
        const description = at.boolean ? `write \`nodeType: ${value}\`` : `remove \`${field}\``;
        const edits: Edit[] = at.boolean
          ? [{ op: "set", at: nodeType, value }, { op: "remove", at }]
          : [{ op: "remove", at }];
        report({
          message: `\`${field}\` is deprecated`,
          at,
          part: "key",
          help: description,
          fix: isBoth ? undefined : { description, edits },
        });
      }
    },
  }),
});
