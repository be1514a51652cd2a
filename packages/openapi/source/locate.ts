import { JsonNode } from "@steadfast/json-schema";
import { SourceFile, type Span } from "./source_file.ts";

/**
 * Where a node's value, or its key, is written; a span is given back as it is. A node that does not exist gives the
 * key of its nearest ancestor that does, and one outside the files of a spec gives `undefined`.
 */
export function locate(at: JsonNode | Span, part: "key" | "value" = "value"): Span | undefined {
  if (!(at instanceof JsonNode)) return at;
  return at.document instanceof SourceFile ? at.document.spanOf(at.tokens, part) : undefined;
}

/** A node's value or key as it is written, quotes included: `200` for a bare key, `"200"` for a quoted one. */
export function writtenAs(node: JsonNode, part: "key" | "value" = "value"): string | undefined {
  const span = node.exists ? locate(node, part) : undefined;
  return span?.file.text.slice(span.start, span.end);
}
