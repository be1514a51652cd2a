import { formatFragment } from "@steadfast/json-pointer";
import type { JsonNode } from "@steadfast/json-schema";
import { grammarOf, type ObjectType, type SpecVersion } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";
import { describeType } from "../../wording.ts";

export const refTargetKind: Rule = defineRule({
  name: "ref-target-kind",
  group: "correctness",
  codes: {
    E1107: {
      severity: "error",
      docs: {
        what: "A `$ref` leads to another kind of object than it stands for.",
        why: "Tools read the target as the kind that they expect, and find none of its fields.",
        bad: [
          "paths:",
          "  /pets:",
          "    get:",
          '      parameters: [{ $ref: "#/components/schemas/Limit" }]',
          "components:",
          "  schemas:",
          "    Limit: { type: integer }",
        ].join("\n"),
        good: [
          "paths:",
          "  /pets:",
          "    get:",
          '      parameters: [{ name: limit, in: query, schema: { $ref: "#/components/schemas/Limit" } }]',
          "components:",
          "  schemas:",
          "    Limit: { type: integer }",
        ].join("\n"),
        fix: "Refer to an object of the right kind, or wrap the target in one.",
      },
    },
  },
  create: ({ spec, version, target, report }) => ({
    Reference(node, expected) {
      const reference = node.child("$ref");
      const found = target(node, reference.string ?? "", expected);
      if (found?.wrongKind === undefined) return;
      const namesake = componentNamed(spec.root, found.node.key, expected, version);
      const isAtHome = namesake !== undefined && node.document === spec.root.document;
      const takesSchema = found.wrongKind === describeType("Schema") &&
        grammarOf(expected, version).fields.has("schema");
      const wrapping = takesSchema ? "put the `$ref` under `schema`" : undefined;
      report({
        message: `\`${reference.string}\` is ${found.wrongKind}, but ${describeType(expected)} is expected here`,
        at: reference,
        related: [{ at: found.node, part: "key", label: `this is ${found.wrongKind}` }],
        help: isAtHome ? `did you mean \`${formatFragment(namesake.tokens)}\`?` : wrapping,
      });
    },
  }),
});

function componentNamed(root: JsonNode, name: string, type: ObjectType, version: SpecVersion): JsonNode | undefined {
  const isSwagger = version === "2.0";
  const { fields } = grammarOf(isSwagger ? "Document" : "Components", version);
  const section = [...fields].find(([, field]) => field.type === type && field.many === "map")?.[0];
  const component = section === undefined
    ? undefined
    : (isSwagger ? root : root.child("components")).descendant([section, name]);
  return component?.exists ? component : undefined;
}
