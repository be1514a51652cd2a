import {
  isError,
  type Json,
  type JsonLimits,
  type JsonNode,
  JsonSyntaxError,
  outlineOf,
  parseJson,
  type SchemaEngine,
} from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";
import type { Limits } from "../../limits.ts";
import { coerceScalar, takesScalar } from "../decode/coerce.ts";
import { isBinary } from "../decode/field_reader.ts";
import { mediaKind, type ParsedMediaType, parseMediaType, specificity } from "../media_type.ts";
import { MalformedContentError, UnsupportedEncodingError } from "./malformed.ts";
import { SequenceSplitter } from "./sequence.ts";
import { ValueCount } from "./value_count.ts";

/** An entry of `content` whose key is a media type or a range. */
export interface DeclaredMedia {
  readonly media: MediaType;
  readonly range: ParsedMediaType;
}

/** Line feed, carriage return and record separator. */
const ITEM_SEPARATORS = [0x0a, 0x0d, 0x1e];
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** The entries of a `content` map that a message could match. A key that is no media type is the linter's concern. */
export function declaredMedia(content: readonly MediaType[]): DeclaredMedia[] {
  return content.flatMap((media) => {
    const range = parseMediaType(media.name);
    return range === undefined ? [] : [{ media, range }];
  });
}

/** The most specific entry that covers a type. Parameters only decide between entries that are otherwise alike. */
export function matchMedia<Entry extends DeclaredMedia>(
  entries: readonly Entry[],
  type: ParsedMediaType,
): Entry | undefined {
  let best: Entry | undefined;
  let bestScore = 0;
  for (const entry of entries) {
    let score = specificity(entry.range, type) * 100;
    if (score === 0) continue;
    for (const [name, value] of entry.range.parameters) {
      score += type.parameters.get(name)?.toLowerCase() === value.toLowerCase() ? 1 : -1;
    }
    if (score > bestScore) [best, bestScore] = [entry, score];
  }
  return best;
}

/** Text in the character set that the media type names. Without one it must be UTF-8, unless `isLenient`. */
export function decodeText(bytes: Uint8Array, type: ParsedMediaType, isLenient = false): string {
  const charset = type.parameters.get("charset")?.toLowerCase() ?? "utf-8";
  try {
    return (charset === "utf-8" && !isLenient ? utf8 : new TextDecoder(charset)).decode(bytes);
  } catch (cause) {
    if (isError(cause, "RangeError")) throw new UnsupportedEncodingError(charset, { cause });
    if (isError(cause, "TypeError")) throw new MalformedContentError("not valid UTF-8", { cause });
    throw cause;
  }
}

/** Parses JSON. `place` says which part of the body the text is, if not all of it. */
export function readJson(text: string, limits: JsonLimits, place = ""): Json {
  try {
    return parseJson(text, limits);
  } catch (cause) {
    if (!(cause instanceof JsonSyntaxError)) throw cause;
    throw new MalformedContentError(`not valid JSON: ${cause.message} at offset ${cause.offset}${place}`, { cause });
  }
}

/** The schema of each item of a sequence: `itemSchema`, or `schema` where that does not describe the whole list. */
export function itemSchemaOf(engine: SchemaEngine, { schema, itemSchema }: MediaType): JsonNode | undefined {
  if (itemSchema !== undefined) return itemSchema;
  const outline = outlineOf(engine, schema);
  if (outline.declares("array")) return outline.item().schemas[0];
  // A plain string describes the text of the whole stream.
  return outline.declares("string") && !outline.declares("object") ? undefined : schema;
}

/**
 * Reads JSON, a JSON sequence, XML or plain text as the value that its schema describes. Gives `undefined` for
 * content that a schema cannot judge. Only XML takes a promise, to load its parser.
 */
export function decodeContent(
  engine: SchemaEngine,
  bytes: Uint8Array,
  type: ParsedMediaType,
  media: MediaType,
  limits: Limits,
): Json | undefined | Promise<Json | undefined> {
  const outline = outlineOf(engine, media.schema);
  const kind = mediaKind(type.essence);
  if (isBinary(outline)) return undefined;
  switch (kind) {
    case "json": {
      const text = decodeText(bytes, type);
      // Shorter text cannot hold too many values.
      return readJson(text.length > limits.bodyValues ? new ValueCount(limits).json(text) : text, limits);
    }
    case "ndjson":
    case "json-seq": {
      const count = new ValueCount(limits);
      for (const separator of ITEM_SEPARATORS) count.each(bytes, separator);
      const splitter = new SequenceSplitter(kind, limits);
      return [...splitter.push(bytes), ...splitter.end()].map((text, index) =>
        readJson(count.json(text), limits, ` of item ${index}`)
      );
    }
    case "xml": {
      const text = decodeText(bytes, type, true);
      const count = new ValueCount(limits);
      for (const mark of ["<", "=", "&"]) count.each(text, mark);
      return import("../xml/read.ts").then(({ readXml }) => readXml(text, outline, limits.nesting));
    }
    case "text":
      return takesScalar(outline) ? coerceScalar(outline, decodeText(bytes, type, true)) : undefined;
    default:
      return undefined;
  }
}
