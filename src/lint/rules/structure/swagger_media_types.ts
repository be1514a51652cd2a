import type { JsonNode } from "@steadfast/json-schema";
import { type ParsedMediaType, parseMediaType } from "../../../contract/media_type.ts";
import { isMisspelt } from "../../misspelling.ts";

/** A Swagger 2.0 operation's `consumes` or `produces`, or else the document's. Nothing, if the list has a fault. */
export function declaredMediaTypes(
  field: "consumes" | "produces",
  operation: JsonNode,
  document: JsonNode,
): { list: JsonNode; types: ParsedMediaType[] } | undefined {
  if (isMisspelt(operation, field) || isMisspelt(document, field)) return undefined;
  const list = (operation.child(field).exists ? operation : document).child(field);
  const types = list.strings.flatMap((text) => parseMediaType(text) ?? []);
  const isSound = !list.exists || (Array.isArray(list.value) && list.value.length === types.length);
  return isSound ? { list, types } : undefined;
}
