import type { JsonNode } from "@steadfast/json-schema";
import { grammarOf, type ObjectType } from "@steadfast/openapi";

/** Whether a name is that of a field of a response, in any version. */
export function isResponseField(name: string): boolean {
  return grammarOf("Response", "3.2").fields.has(name) || grammarOf("Response", "2.0").fields.has(name);
}

/**
 * Whether an object is a field that is written a level too high, where a status code or a media type should stand.
 * That is one fault, reported at its key, and what it holds is not of the type that its place implies.
 */
export function isStrayField({ key, parent }: JsonNode, type: ObjectType): boolean {
  if (type === "MediaType") return parent?.key === "content" && grammarOf(type, "3.2").fields.has(key);
  if (type !== "Response" || parent?.key !== "responses" || !isResponseField(key)) return false;
  // The shared responses of a document are named by its author.
  return parent.parent?.parent !== undefined && parent.parent.key !== "components";
}
