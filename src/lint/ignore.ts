import { isJsonObject, JsonNode } from "@steadfast/json-schema";
import type { Label } from "../diagnostics/diagnostic.ts";

/** Whether the object at a place, or one around it, lists one of the names under `x-lint-ignore`. */
export function isIgnored(at: Label["at"], names: readonly string[]): boolean {
  let node: JsonNode | undefined = at instanceof JsonNode ? at : JsonNode.root(at.file);
  for (; node !== undefined; node = node.parent) {
    const listed = isJsonObject(node.value) ? node.value["x-lint-ignore"] : undefined;
    if (listed !== undefined && [listed].flat().some((name) => typeof name === "string" && names.includes(name))) {
      return true;
    }
  }
  return false;
}
