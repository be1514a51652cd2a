import { isJsonObject } from "@steadfast/json-schema";
import { grammarOf } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";
import { listOf, nounOf } from "../../wording.ts";

/** A schema file may be a reference into its own definitions, which other references reach whatever stands beside them. */
const HOLDS_TARGETS = ["definitions", "$defs"];

export const noRefSiblings: Rule = defineRule({
  name: "no-$ref-siblings",
  group: "correctness",
  codes: {
    E1007: {
      severity: "warning",
      docs: {
        what: "Keys stand beside a `$ref`, where they are ignored.",
        why:
          "Before 3.1 a reference replaces the whole object. From 3.1 on, only a schema may add more than `summary` and `description`.",
        bad:
          'openapi: 3.0.4\ncomponents:\n  schemas:\n    Name: { type: string }\n    Nickname: { $ref: "#/components/schemas/Name", maxLength: 20 }',
        good:
          'openapi: 3.0.4\ncomponents:\n  schemas:\n    Name: { type: string }\n    Nickname: { allOf: [{ $ref: "#/components/schemas/Name" }], maxLength: 20 }',
        fix:
          "In a schema, wrap the reference in `allOf`, as `convert --fix` does. Elsewhere, move the keys to the target.",
      },
    },
    E1161: {
      severity: "warning",
      docs: {
        what: "Only a `description` or a `summary` stands beside a `$ref`, before OpenAPI 3.1.",
        why: "Tools that keep to the standard drop the text. It changes nothing about which values fit.",
        bad:
          'openapi: 3.0.4\ncomponents:\n  schemas:\n    Name: { type: string }\n    Nickname: { $ref: "#/components/schemas/Name", description: Short }',
        good:
          'openapi: 3.0.4\ncomponents:\n  schemas:\n    Name: { type: string }\n    Nickname: { allOf: [{ $ref: "#/components/schemas/Name" }], description: Short }',
        fix: "In a schema, wrap the reference in `allOf`, as `convert --fix` does. Or move the spec to 3.1.",
      },
    },
  },
  create: ({ report, version }) => ({
    Reference(node, expected) {
      const isSchema = expected === "Schema";
      if (!isJsonObject(node.value) || expected === "PathItem" || (isSchema && version >= "3.1")) return;
      const { fields } = grammarOf("Reference", version);
      const ignored = Object.keys(node.value).filter((name) =>
        !fields.has(name) && !name.startsWith("x-") && !(isSchema && HOLDS_TARGETS.includes(name))
      );
      const [first] = ignored;
      if (first === undefined) return;
      const reference = node.child("$ref");
      report({
        code: ignored.every((name) => name === "description" || name === "summary") ? "E1161" : "E1007",
        message: `${listOf(ignored, "and")} beside \`$ref\` ${ignored.length === 1 ? "is" : "are"} ignored`,
        at: node.child(first),
        part: "key",
        related: [{ at: reference, label: `this replaces the whole ${nounOf(expected)}` }],
        help: isSchema ? "wrap the reference in `allOf`" : `move ${ignored.length === 1 ? "it" : "them"} to the target`,
        fix: isSchema && !node.child("allOf").exists
          ? {
            description: "wrap the reference in `allOf`",
            edits: [{ op: "set", at: node.child("allOf"), value: [{ $ref: reference.value ?? null }] }, {
              op: "remove",
              at: reference,
            }],
          }
          : undefined,
      });
    },
  }),
});
