import { type Json, type JsonNode, previewJson } from "@steadfast/json-schema";
import type { SpecVersion } from "@steadfast/openapi";
import { defineRule, type Rule } from "../../rule.ts";
import { bindingType, describeTypeKeyword, mistypedMembers } from "../../schemas/types.ts";
import { eachSchemaOrInline } from "../../schemas/visit.ts";

export const typedEnum: Rule = defineRule({
  name: "typed-enum",
  group: "correctness",
  codes: {
    E1144: {
      severity: "warning",
      docs: {
        what: "A member of `enum`, or a `const`, is not of the schema's type.",
        why: "That member can never be used. In YAML the cause is often missing quotes.",
        bad: "components:\n  schemas:\n    Size: { type: string, enum: [small, 2] }",
        good: 'components:\n  schemas:\n    Size: { type: string, enum: [small, "2"] }',
        fix: "Correct the member or the `type`.",
      },
    },
  },
  create: ({ report, spec, version }) =>
    eachSchemaOrInline(version, (schema, keywords) => {
      if (keywords.enum === undefined && keywords.const === undefined) return;
      const [first, ...others] = mistypedMembers(spec.schemas, schema);
      const type = first && bindingType(spec.schemas, schema)?.at;
      if (first === undefined || type === undefined) return;
      const { value = null } = first;
      const subject = first.key === "const" ? "`const`" : "enum member";
      const more = others.length === 0
        ? ""
        : `, nor ${others.length === 1 ? "is 1 other" : `are ${others.length} others`}`;
      report({
        message: `${subject} ${previewJson(value, 40)} is not of type ${describeTypeKeyword(type)}${more}`,
        at: first,
        related: [{ at: type, label: "the type is set here" }],
        help: helpFor(value, type, version),
      });
    }),
});

function helpFor(value: Json, type: JsonNode, version: SpecVersion): string | undefined {
  if (value === null) {
    return version >= "3.1" ? 'add `"null"` to `type`' : `add \`${version === "2.0" ? "x-" : ""}nullable: true\``;
  }
  if (type.value === "array") return "move the list of values under `items`";
  return type.value === "string" && typeof value !== "object" ? "put the value in quotes" : undefined;
}
