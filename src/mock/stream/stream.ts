import {
  isJsonObject,
  type Json,
  type JsonObject,
  outlineOf,
  parseIfJson,
  stringifyJson,
} from "@steadfast/json-schema";
import type { Example, MediaType } from "@steadfast/openapi";
import type { SequenceKind } from "../../contract/body/sequence.ts";
import type { StreamContent } from "../answer.ts";
import type { Generation } from "../generation.ts";
import type { Offer } from "../negotiate.ts";
import { streamKind } from "./entries.ts";
import { eventFrame, isEvent, isEventText, sequenceFrame, splitEvents, splitSequence } from "./framing.ts";
import { generateItems, shapeOf, type StreamPlan } from "./items.ts";

const CLOSING_EVENTS: readonly (Json | undefined)[] = ["done", "complete", "end"];

/** The body for a streaming media type, from its example or generated; nothing for any other type. */
export function streamOf(
  { declared, mediaType }: Offer,
  example: Example | undefined,
  generation: Generation,
  forSdk: boolean,
): StreamContent | undefined {
  const kind = streamKind(mediaType);
  if (kind === undefined) return undefined;
  const plan = { ...shapeOf(declared, generation), kind, generation, forSdk };
  const written = example === undefined ? wholeStreamInSchema(declared, plan) : writtenForm(example);
  return { kind: "stream", mediaType, frames: written === undefined ? generated(plan) : played(written, plan) };
}

function writtenForm({ serialized, value }: Example): Json | undefined {
  return serialized instanceof Uint8Array ? new TextDecoder().decode(serialized) : serialized ?? value;
}

/** A schema's own example, where it shows the whole stream and not one item. */
function wholeStreamInSchema({ schema }: MediaType, { kind, isList, generation }: StreamPlan): Json | undefined {
  if (!generation.useExamples) return undefined;
  const outline = outlineOf(generation.engine, schema);
  const value = (outline.keyword("example") ?? outline.keyword("examples")?.child(0))?.value;
  if (value === undefined || !outline.accepts(value, "response")) return undefined;
  if (typeof value !== "string") return isList ? value : undefined;
  return (kind === "sse" ? isEventText(value) : /^\W?\s*[[{]/.test(value)) ? value : undefined;
}

function played(example: Json, plan: StreamPlan): Iterable<string> {
  const { kind, count } = plan;
  if (typeof example === "string" && kind !== "sse") return textFrames(kind, example);
  if (typeof example === "string" && isEventText(example)) return splitEvents(example);
  // An example of one item stands for each of them, but a single event is a script like any other.
  const length = kind === "sse" && isEvent(example) ? 1 : count;
  const items = Array.isArray(example) ? example : Array.from({ length }, () => example);
  if (kind !== "sse") return items.map((item) => sequenceFrame(kind, stringifyJson(item)));
  const areEvents = items.some(isEvent);
  return eventFrames(items, (item) => areEvents && isJsonObject(item) ? item : eventWith(item, plan), plan);
}

function generated(plan: StreamPlan): Iterable<string> {
  const items = generateItems(plan);
  if (plan.kind !== "sse") return sequenceFrames(items, plan);
  return eventFrames(items, (item) => {
    const isWhole = plan.isExact || ((plan.isList || plan.forSdk) && isEvent(item));
    return isWhole && isJsonObject(item) ? item : { ...eventWith(item, plan), data: stringifyJson(item) };
  }, plan);
}

/** Text is an item a line, unless it is one value spread over several. */
function textFrames(kind: SequenceKind, text: string): string[] {
  const single = text.trim().includes("\n") ? parseIfJson(text) : undefined;
  if (single === undefined) return splitSequence(kind, text);
  return (Array.isArray(single) ? single : [single]).map((item) => sequenceFrame(kind, stringifyJson(item)));
}

/** Objects say where in the stream they stand, if their schema lets them. */
function* sequenceFrames(items: Iterable<Json>, plan: StreamPlan): Iterable<string> {
  const { kind, schema, count, isExact, generation } = plan;
  let index = 0;
  for (const item of items) {
    const _stream = { index: index++, total: count, timestamp: new Date().toISOString() };
    const numbered = !isExact && isJsonObject(item) ? { ...item, _stream } : undefined;
    const isAllowed = numbered !== undefined && (schema === undefined || generation.fits(schema, numbered));
    yield sequenceFrame(kind, stringifyJson(isAllowed ? numbered : item));
  }
}

function* eventFrames(
  items: Iterable<Json>,
  asEvent: (item: Json) => JsonObject,
  { isExact, forSdk }: StreamPlan,
): Iterable<string> {
  let last: JsonObject = {};
  let index = 0;
  for (const item of items) {
    last = isExact ? asEvent(item) : { id: index++, event: "message", ...asEvent(item) };
    yield eventFrame(last);
  }
  const isClosed = CLOSING_EVENTS.includes(last.event) || last.data === "[DONE]";
  if (!isExact && !forSdk && !isClosed) yield eventFrame({ event: "done", data: {} });
}

/** The event that carries this data. For an SDK it is named after the data's `type`, if that is a constant. */
function eventWith(data: Json, { schema, forSdk, generation: { engine } }: StreamPlan): JsonObject {
  if (!forSdk || !isJsonObject(data) || typeof data.type !== "string") return { data };
  const listed = outlineOf(engine, schema).property("type")?.enumValues ?? [];
  const isTag = listed.includes(data.type) || (schema && engine.discriminatorOf(schema))?.property === "type";
  return isTag ? { event: data.type, data } : { data };
}
