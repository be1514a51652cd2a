import { isJsonObject } from "@steadfast/json-schema";
import { defineRule, type Rule } from "../../rule.ts";
import { CODES } from "./document_schema/codes.ts";
import { combinationChecks } from "./document_schema/combinations.ts";
import { checkFields, checkReference, checkSchemaFields } from "./document_schema/fields.ts";
import { formChecks } from "./document_schema/forms.ts";
import { securityChecks } from "./document_schema/security.ts";

export const documentSchema: Rule = defineRule({
  name: "oas3-schema",
  aliases: ["oas2-schema"],
  group: "correctness",
  codes: CODES,
  create(context) {
    const furtherChecks = [combinationChecks(context), formChecks(context), securityChecks(context)];
    return {
      Reference: (node, expected) => checkReference(node, expected, context),
      Schema: (schema) => checkSchemaFields(schema, context),
      object(node, type) {
        if (type === "Schema" || type === "Reference" || !isJsonObject(node.value)) return;
        if (node.value.$ref !== undefined && typeof node.value.$ref !== "string") {
          const help = node.value.$ref === null ? "put it in quotes: in YAML, a bare `#` starts a comment" : undefined;
          context.report({
            code: "E1102",
            message: "`$ref` must be a string",
            at: node.child("$ref"),
            part: "key",
            help,
          });
          return;
        }
        checkFields(node, node.value, type, context);
        for (const checks of furtherChecks) checks[type]?.(node, type);
      },
    };
  },
});
