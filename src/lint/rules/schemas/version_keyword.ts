import type { Json, JsonNode } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { isInOtherDialect, KEYWORDS, type Shape } from "../../schemas/keywords.ts";
import { misplacedBoolean, misplacedForm, misplacedKeyword } from "../../schemas/other_versions.ts";
import { eachSchema } from "../../schemas/visit.ts";

export const versionKeyword: Rule = defineRule({
  name: "version-keyword",
  group: "correctness",
  codes: {
    E1015: {
      severity: "warning",
      docs: {
        what: "A schema uses a keyword, or a form of one, that belongs to another version of OpenAPI.",
        why: "Tools that follow the declared version ignore it or refuse it: in 3.1, `nullable: true` allows no null.",
        bad: "components:\n  schemas:\n    Name: { type: string, nullable: true }",
        good: 'components:\n  schemas:\n    Name: { type: [string, "null"] }',
        fix: "Use this version's form. `convert --fix` does so where one means the same.",
      },
    },
  },
  create: ({ report, spec, version }) =>
    eachSchema((schema, keywords) => {
      for (const name in keywords) {
        const keyword = KEYWORDS.get(name);
        const value = keywords[name];
        if (keyword === undefined || value === undefined) continue;
        const misplaced = keyword.versions.includes(version)
          ? misplacedForm(schema, name, value, version)
          : misplacedKeyword(schema, name, version);
        if (misplaced !== undefined) {
          if (!isInOtherDialect(schema, spec)) report(misplaced);
        } else if (version < "3.1" && name !== "additionalProperties") {
          for (const at of booleanSchemas(schema, name, value, keyword.shape)) report(misplacedBoolean(at, version));
        }
      }
    }),
});

function booleanSchemas(schema: JsonNode, name: string, value: Json, shape: Shape): JsonNode[] {
  const isBoolean = (value: Json | undefined): boolean => typeof value === "boolean";
  if (shape === "schema" || shape === "items") return isBoolean(value) ? [schema.child(name)] : [];
  if (shape !== "schemaList" && shape !== "schemaMap") return [];
  if (typeof value !== "object" || value === null || !Object.values(value).some(isBoolean)) return [];
  const keyword = schema.child(name);
  return [...keyword.items(), ...keyword.members()].filter((subschema) => isBoolean(subschema.value));
}
