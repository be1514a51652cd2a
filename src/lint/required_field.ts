import type { JsonNode } from "@steadfast/json-schema";
import type { RuleContext } from "./rule.ts";

/** Whether a field is absent or blank. A value of the wrong kind is a fault of structure, and is reported as that. */
export function lacks(object: JsonNode, field: string): boolean {
  const { value } = object.child(field);
  if (value === undefined) return true;
  return typeof value === "string" ? value.trim() === "" : Array.isArray(value) && value.length === 0;
}

/** Reports an object that lacks a field. `subject` names the object, as in "tag `pets`". */
export function requireField(object: JsonNode, field: string, subject: string, { report }: RuleContext): void {
  if (!lacks(object, field)) return;
  const at = object.child(field).exists || object.parent === undefined ? object.child(field) : object;
  report({
    message: `${subject} has no \`${field}\``,
    at,
    help: `${at.key === field && at.exists ? "fill in" : "add"} \`${field}\``,
  });
}
