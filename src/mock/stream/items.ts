import { isJsonObject, type Json, type JsonNode, outlineOf } from "@steadfast/json-schema";
import type { MediaType } from "@steadfast/openapi";
import type { Generation } from "../generation.ts";
import type { StreamKind } from "./entries.ts";
import { storyline } from "./storyline.ts";

/** What a stream carries. */
export interface Items {
  readonly values: readonly Json[];
  /** The schema of one of them. */
  readonly schema: JsonNode | undefined;
  /** Whether a value shaped like a server-sent event is one, rather than the data of one. */
  readonly areEvents: boolean;
}

/**
 * The items of a generated stream. They are made before the first is sent, so that a limit can still give a 4xx.
 * Once together they hold as many values as one body may, the rest are repeats.
 */
export function generateItems(
  declared: MediaType,
  generation: Generation,
  { kind, forSdk }: { kind: StreamKind; forSdk: boolean },
): Items {
  const { schema, count, isList } = describeItems(declared, generation);
  const isEvent = kind === "sse" && declared.itemSchema !== undefined;
  const variants = forSdk && schema !== undefined ? storyline(generation.engine, schema, count) : [];
  const make = (index: number): Json => {
    if (schema === undefined) return {};
    const variant = variants[index];
    const told = variant && generation.value(variant, { index });
    if (told !== undefined && generation.fits(schema, told)) return told;
    return isEvent ? generateEvent(schema, index, generation) : generation.value(schema, { index });
  };

  const values: Json[] = [];
  for (let room = generation.options.limits.generatedValues; values.length < count && room > 0;) {
    const item = make(values.length);
    values.push(item);
    room -= countValues(item);
  }
  for (let index = 0; values.length < count; index++) values.push(values[index] ?? null);
  return { values, schema, areEvents: forSdk || isList };
}

/** A `schema` that is an array describes the whole stream, as OpenAPI 3.2 has it; any other describes one item. */
function describeItems(
  { schema, itemSchema }: MediaType,
  { engine, options }: Generation,
): { schema: JsonNode | undefined; count: number; isList: boolean } {
  const whole = outlineOf(engine, schema);
  const isList = whole.declares("array") && !whole.declares("object");
  if (!isList) return { schema: itemSchema ?? schema, count: options.stream.count, isList };
  const atLeast = Math.max(options.stream.count, whole.keyword("minItems")?.number ?? 0);
  const count = Math.min(atLeast, whole.keyword("maxItems")?.number ?? Infinity, options.limits.streamItems);
  return { schema: itemSchema ?? whole.item().schemas[0], count, isList };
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

function countValues(value: Json): number {
  if (typeof value !== "object" || value === null) return 1;
  return Object.values(value).reduce<number>((total, member) => total + countValues(member), 1);
}
