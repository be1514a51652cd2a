import { isJsonObject, type Json, type JsonNode, outlineOf } from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";
import { itemSchemaOf } from "../../contract/body/content.ts";
import type { SequenceKind } from "../../contract/body/sequence.ts";
import type { Generation } from "../generation.ts";
import { Unanswerable } from "../unanswerable.ts";
import { storyline } from "./storyline.ts";

/** What the spec says about the items of a stream. */
interface Shape {
  /** The schema of one item. */
  readonly schema: JsonNode | undefined;
  readonly count: number;
  /** Whether `schema` is an array, and so describes the whole stream, as OpenAPI 3.2 has it. */
  readonly isList: boolean;
  /** An `itemSchema` describes each item or event whole, so nothing may be added to one, or after the last. */
  readonly isExact: boolean;
}

/** All that the frames of one stream are made from. */
export interface StreamPlan extends Shape {
  readonly kind: SequenceKind;
  readonly generation: Generation;
  /** The request said `"stream": true`. Such clients read events by name, and would take a closing one for data. */
  readonly forSdk: boolean;
}

export function shapeOf(declared: MediaType, { engine, options }: Generation): Shape {
  const whole = outlineOf(engine, declared.schema);
  const isList = whole.declares("array");
  const atLeast = Math.max(options.stream.count, whole.keyword("minItems")?.number ?? 0);
  return {
    schema: itemSchemaOf(engine, declared) ?? (isList ? undefined : declared.schema),
    count: Math.min(atLeast, whole.keyword("maxItems")?.number ?? Infinity, options.limits.streamItems),
    isList,
    isExact: declared.itemSchema !== undefined,
  };
}

/**
 * The items of a generated stream, each made when it is due. The first is made at once, so that a limit can still
 * give a 4xx; it also stands in for any later one that is too large.
 */
export function generateItems({ schema, count, kind, isExact, generation, forSdk }: StreamPlan): Iterable<Json> {
  const variants = forSdk && schema !== undefined ? storyline(generation.engine, schema, count) : [];
  const make = (index: number): Json => {
    if (schema === undefined) return {};
    const variant = variants[index];
    const told = variant && generation.value(variant, { index });
    if (told !== undefined && generation.fits(schema, told)) return told;
    return kind === "sse" && isExact ? generateEvent(schema, index, generation) : generation.value(schema, { index });
  };

  const first = make(0);
  const itemAt = (index: number): Json => {
    try {
      return index === 0 ? first : make(index);
    } catch (error) {
      if (error instanceof Unanswerable) return first;
      throw error;
    }
  };
  return {
    *[Symbol.iterator]() {
      for (let index = 0; index < count; index++) yield itemAt(index);
    },
  };
}

/** Clients drop an event without data, obey any `retry` and miss an event with an invented name. */
function generateEvent(schema: JsonNode, index: number, generation: Generation): Json {
  const usual = generation.value(schema, { index });
  const event = isJsonObject(usual) && usual.data === undefined
    ? generation.value(schema, { index, optional: true })
    : usual;
  if (!isJsonObject(event)) return event;
  const isNamed = (outlineOf(generation.engine, schema).property("event")?.enumValues.length ?? 0) > 0;
  return (isNamed ? ["retry"] : ["retry", "event"]).reduce((kept, unwanted) => {
    const without = Object.fromEntries(Object.entries(kept).filter(([name]) => name !== unwanted));
    return generation.fits(schema, without) ? without : kept;
  }, event);
}
