import type { SchemaEngine } from "@steadfast/json-schema";
import type { MediaType, Operation } from "@steadfast/openapi";
import { mayHaveBody } from "../contract/status.ts";
import type { Answer, Content } from "./answer.ts";
import { chooseResponse } from "./choose_response.ts";
import { contentOf } from "./content.ts";
import { declaredHeaders } from "./declared_headers.ts";
import { Generation } from "./generation.ts";
import { negotiate } from "./negotiate.ts";
import type { MockOptions } from "./options.ts";
import type { Steering } from "./steering.ts";
import { streamingEntries } from "./stream/entries.ts";
import { streamOf } from "./stream/stream.ts";

/** Everything about a request that bears on its default answer. */
export interface Wishes {
  readonly options: MockOptions;
  readonly accept: string | undefined;
  readonly steering: Steering;
  /** Whether its body says `"stream": true`. */
  readonly asksForStream: boolean;
}

/** What the spec says that an operation answers. Throws `Unanswerable` when it has nothing that fits the wishes. */
export function defaultAnswer(engine: SchemaEngine, operation: Operation, wishes: Wishes): Answer {
  const { status, response } = chooseResponse(operation, wishes.steering);
  const generation = new Generation(engine, wishes.options, wishes.steering.dynamic !== true);
  return {
    status,
    headers: declaredHeaders(response?.headers ?? [], status, generation),
    content: mayHaveBody(status) ? chooseContent(response?.content ?? [], wishes, generation) : undefined,
  };
}

function chooseContent(entries: readonly MediaType[], wishes: Wishes, generation: Generation): Content | undefined {
  const { engine, useExamples } = generation;
  const wanted = wishes.steering.example?.value;
  const usable = entries.filter(({ examples }) => wanted === undefined || examples.some(({ name }) => name === wanted));
  const streaming = wishes.asksForStream ? streamingEntries(engine, usable) : [];
  const offer = negotiate(engine, streaming.length > 0 ? streaming : usable, wishes.accept);
  if (offer === undefined) return undefined;

  const { schema, itemSchema, examples } = offer.declared;
  const mustGenerate = !useExamples && wanted === undefined && (schema ?? itemSchema) !== undefined;
  const example = mustGenerate
    ? undefined
    : examples.find(({ name, value, serialized }) =>
      (wanted === undefined || name === wanted) && (value !== undefined || serialized !== undefined)
    );
  return streamOf(offer, example, generation, wishes.asksForStream) ?? contentOf(offer, example, generation);
}
