import type { JsonNode } from "@steadfast/json-schema";
import type { ObjectType } from "../grammar/types.ts";
import { walk } from "../grammar/walk.ts";
import type { SpecVersion } from "../model/types.ts";

/**
 * The schemas of a file that no other schema holds: where the search for `$id` and `$anchor` starts. A file of
 * unknown type may be a document, one schema, or a map of schemas.
 */
export function outermostSchemas(root: JsonNode, version: SpecVersion, type: ObjectType | undefined): JsonNode[] {
  const isKnown = type !== undefined || root.child("openapi").string !== undefined;
  const schemas = isKnown ? [] : [root, ...root.members()];
  walk(root, {
    version,
    type,
    enter(entered, node) {
      if (entered !== "Schema") return undefined;
      schemas.push(node);
      return "skip";
    },
  });
  return schemas;
}
