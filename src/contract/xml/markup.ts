import type { JsonNode, Outline } from "@steadfast/json-schema";

/** What an XML Object says about the node that a value becomes. */
export interface Markup {
  readonly name: string | undefined;
  readonly prefix: string | undefined;
  readonly namespace: string | undefined;
  /** OpenAPI 3.2's `nodeType`, or what `attribute` and `wrapped` mean in its terms. */
  readonly nodeType: string | undefined;
}

export function markupOf(outline: Outline): Markup {
  const field = (name: string): JsonNode | undefined =>
    outline.nodes.map((node) => node.child("xml").child(name)).find((node) => node.exists);
  const legacyType = field("attribute")?.boolean ? "attribute" : field("wrapped")?.boolean ? "element" : undefined;
  return {
    name: field("name")?.string,
    prefix: field("prefix")?.string,
    namespace: field("namespace")?.string,
    nodeType: field("nodeType")?.string ?? legacyType,
  };
}
