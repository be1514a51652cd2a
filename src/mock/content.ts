import { type Json, type Outline, outlineOf, parseIfJson } from "@steadfast/json-schema";
import type { Example } from "@steadfast/openapi";
import { mediaKind } from "../contract/media_type.ts";
import type { Content, SerializedContent } from "./answer.ts";
import { sampleFile } from "./encode/files/mod.ts";
import type { Generation } from "./generation.ts";
import type { Offer } from "./negotiate.ts";

/** The body for a media type that is not streamed: its example, a sample file or a generated value. */
export function contentOf(offer: Offer, example: Example | undefined, generation: Generation): Content {
  const { declared, mediaType, parsed: { essence } } = offer;
  const kind = mediaKind(essence);
  const outline = outlineOf(generation.engine, declared.schema);
  const serialized = (body: SerializedContent["body"]): Content => ({ kind: "serialized", mediaType, body });
  const data = (value: Json): Content => ({ kind: "value", mediaType, value, declared });

  if (example?.serialized !== undefined) return serialized(example.serialized);
  if (example?.value !== undefined) {
    const { value } = example;
    if (typeof value !== "string") return data(value);
    if (kind !== "json") return serialized(value);
    // Authors often paste JSON text where the value belongs. The schema tells that from a real string.
    return data(outline.allows("string") ? value : parseIfJson(value) ?? value);
  }

  const wantsFile = (kind === "binary" || !isStructured(outline)) && !dictatesText(outline, generation);
  const file = wantsFile ? sampleFile(essence) : undefined;
  if (file !== undefined) return serialized(file);
  if (declared.schema !== undefined) return data(generation.value(declared.schema));
  return kind === "json" || kind === "xml" || kind === "multipart" ? data({}) : serialized("");
}

function isStructured(outline: Outline): boolean {
  return outline.declares("object") || outline.declares("array") || outline.propertyNames.length > 0;
}

/** Whether a string schema has its own idea of the text, which a sample file would go against. */
function dictatesText(outline: Outline, { useExamples }: Generation): boolean {
  const isConstrained = ["enum", "const", "pattern"].some((keyword) => outline.keyword(keyword) !== undefined);
  return outline.declares("string") && (isConstrained || (useExamples && suggestsValue(outline)));
}

/** Whether a schema gives an example or a default. */
export function suggestsValue(outline: Outline): boolean {
  return ["example", "examples", "default"].some((keyword) => outline.keyword(keyword) !== undefined);
}
