import {
  isJsonObject,
  type Json,
  type JsonNode,
  type JsonObject,
  outlineOf,
  stringifyJson,
} from "@steadfast/json-schema";
import type { Example, MediaType } from "@steadfast/openapi";
import type { StreamContent } from "../answer.ts";
import { parseIfJson } from "../content.ts";
import type { Generation } from "../generation.ts";
import type { Offer } from "../negotiate.ts";
import { streamKind } from "./entries.ts";
import {
  eventFrame,
  isEvent,
  isEventText,
  sequenceFrame,
  type SequenceKind,
  splitEvents,
  splitSequence,
} from "./framing.ts";
import { generateItems, type Items } from "./items.ts";

const CLOSING_EVENTS: readonly (Json | undefined)[] = ["done", "complete", "end"];

/**
 * The body for a streaming media type, from its example or generated; nothing for any other type. `forSdk` is for
 * requests that say `"stream": true`, whose clients read events by name and would take a closing one for data.
 */
export function streamOf(
  { declared, mediaType }: Offer,
  example: Example | undefined,
  generation: Generation,
  forSdk: boolean,
): StreamContent | undefined {
  const kind = streamKind(mediaType);
  if (kind === undefined) return undefined;
  const stream = (frames: Iterable<string>): StreamContent => ({ kind: "stream", mediaType, frames });

  const written = example && writtenForm(example);
  if (typeof written === "string" && kind !== "sse") return stream(textFrames(kind, written));
  if (typeof written === "string" && isEventText(written)) return stream(splitEvents(written));

  const items: Items = written === undefined
    ? generateItems(declared, generation, { kind, forSdk })
    : { values: Array.isArray(written) ? written : [written], schema: declared.schema, areEvents: true };
  if (kind !== "sse") {
    const mayNumber = written === undefined && declared.itemSchema === undefined;
    return stream(sequenceFrames(kind, items, mayNumber ? generation : undefined));
  }
  // A schema's own example can be a whole stream too.
  const [first] = items.values;
  if (written === undefined && typeof first === "string" && isEventText(first)) return stream(splitEvents(first));
  return stream(eventFrames(declared, items, generation, forSdk));
}

function writtenForm({ serialized, value }: Example): Json | undefined {
  return serialized instanceof Uint8Array ? new TextDecoder().decode(serialized) : serialized ?? value;
}

/** Text is an item a line, unless it is one value spread over several. */
function textFrames(kind: SequenceKind, text: string): string[] {
  const single = text.trim().includes("\n") ? parseIfJson(text) : undefined;
  if (single === undefined) return splitSequence(kind, text);
  return (Array.isArray(single) ? single : [single]).map((item) => sequenceFrame(kind, stringifyJson(item)));
}

/** Given a `generation`, objects say where in the stream they stand, if their schema lets them. */
function* sequenceFrames(kind: SequenceKind, { values, schema }: Items, generation?: Generation): Iterable<string> {
  for (const [index, item] of values.entries()) {
    const _stream = { index, total: values.length, timestamp: new Date().toISOString() };
    const numbered = generation !== undefined && isJsonObject(item) ? { ...item, _stream } : undefined;
    const isAllowed = numbered !== undefined && (schema === undefined || generation?.fits(schema, numbered));
    yield sequenceFrame(kind, stringifyJson(isAllowed ? numbered : item));
  }
}

function* eventFrames(declared: MediaType, items: Items, generation: Generation, forSdk: boolean): Iterable<string> {
  // An `itemSchema` describes each event whole, so nothing may be added to one, or after the last.
  const isExact = declared.itemSchema !== undefined;
  let last: JsonObject = {};
  for (const [index, item] of items.values.entries()) {
    const isWhole = isJsonObject(item) &&
      (isExact ? item.data !== undefined || isEvent(item) : items.areEvents && isEvent(item));
    const event = isWhole ? item : { data: item };
    const name = forSdk && !isWhole ? eventName(item, items.schema, generation) : undefined;
    last = isExact ? event : { id: index, event: name ?? "message", ...event };
    yield eventFrame(last);
  }
  const isClosed = CLOSING_EVENTS.includes(last.event) || last.data === "[DONE]";
  if (!isExact && !forSdk && !isClosed) yield eventFrame({ event: "done", data: {} });
}

function eventName(item: Json, schema: JsonNode | undefined, { engine }: Generation): string | undefined {
  if (!isJsonObject(item) || typeof item.type !== "string") return undefined;
  const listed = outlineOf(engine, schema).property("type")?.enumValues ?? [];
  const isTag = listed.includes(item.type) || (schema && engine.discriminatorOf(schema))?.property === "type";
  return isTag ? item.type : undefined;
}
