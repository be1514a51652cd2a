import type { SchemaEngine } from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";
import { isSequence, type SequenceKind } from "../../contract/body/sequence.ts";
import { mediaKind, parseMediaType } from "../../contract/media_type.ts";

/** How a media type is streamed, if it is. */
export function streamKind(mediaType: string): SequenceKind | undefined {
  const kind = mediaKind(parseMediaType(mediaType)?.essence ?? "");
  return isSequence(kind) ? kind : undefined;
}

/** The entries of a `content` map that can answer `"stream": true`. */
export function streamingEntries(engine: SchemaEngine, entries: readonly MediaType[]): MediaType[] {
  const declared = entries.filter(({ name }) => streamKind(name) !== undefined);
  return declared.length > 0 ? declared : entries.flatMap((entry) => impliedStream(engine, entry) ?? []);
}

/** Specs written for SDK generators may leave the stream out, and keep `MessageStreamEvent` beside `Message`. */
function impliedStream(engine: SchemaEngine, entry: MediaType): MediaType | undefined {
  const named = entry.schema && engine.target(entry.schema);
  const schema = named?.parent?.child(`${named.key}StreamEvent`);
  if (!schema?.exists) return undefined;
  return {
    name: "text/event-stream",
    node: entry.node,
    schema,
    itemSchema: undefined,
    examples: [],
    encoding: new Map(),
  };
}
