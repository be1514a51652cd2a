import { type JsonNode, toBase64 } from "@steadfast/json-schema";
import type { Spec } from "@steadfast/openapi";
import { mediaKind, parseMediaType } from "../../contract/media_type.ts";
import { type DraftObject, draftOfJson } from "../draft.ts";
import type { Tell } from "../note.ts";

/** Writes the content of an example's `externalValue` into the example. */
export function embedExample(example: DraftObject, node: JsonNode, spec: Spec, tell: Tell): void {
  const at = node.child("externalValue");
  if (at.string?.startsWith("data:")) return;
  const bytes = spec.externalExample(node);
  if (bytes === undefined || example.has("value") || example.has("serializedValue")) {
    const reason = bytes === undefined ? "it was not read" : "the example has a value too";
    return tell("loss", at, `\`${at.string}\` stays outside the output: ${reason}`);
  }
  const text = textOf(bytes);
  if (text !== undefined && spec.version === "3.2") return example.splice(at.key, [["serializedValue", text]]);

  // An example among the components does not know its media type.
  const essence = parseMediaType(node.parent?.parent?.key ?? "")?.essence;
  const isJson = essence !== undefined && mediaKind(essence) === "json";
  const data = text !== undefined && (isJson || essence === undefined) ? draftOfJson(text) : undefined;
  const value = isJson || typeof data === "object" ? data : text;
  if (value !== undefined) return example.splice(at.key, [["value", value]]);
  example.set(at.key, `data:${essence ?? "application/octet-stream"};base64,${toBase64(bytes)}`);
}

/** Nothing for bytes that are not UTF-8 text. */
function textOf(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return text.includes("\ufffd") || text.includes("\0") ? undefined : text;
}
