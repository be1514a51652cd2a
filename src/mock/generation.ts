import {
  generate,
  type Json,
  type JsonNode,
  LimitError,
  type SchemaEngine,
  stringifyJson,
} from "@steadfast/json-schema";
import { describeLimit, limitAdvice } from "../diagnostics/limit.ts";
import { MOCK_CODES } from "./codes.ts";
import { type MockOptions, RANDOM_SEED } from "./options.ts";
import { Unanswerable } from "./unanswerable.ts";

/** Generates the values of one answer: its body, its headers and the items of its stream. */
export class Generation {
  readonly engine: SchemaEngine;
  readonly options: MockOptions;
  /** False when the request asks for generated data only. */
  readonly useExamples: boolean;
  readonly #seed: number;

  constructor(engine: SchemaEngine, options: MockOptions, useExamples: boolean) {
    const { seed } = options.generator;
    this.engine = engine;
    this.options = options;
    this.useExamples = useExamples;
    this.#seed = seed === RANDOM_SEED ? Math.floor(Math.random() * 2 ** 31) : seed;
  }

  /** A value that fits the schema. Each `index` gives another, `name` hints at its meaning, `like` is data to keep. */
  value(schema: JsonNode, hints: { index?: number; name?: string; optional?: boolean; like?: Json } = {}): Json {
    const { generator, limits } = this.options;
    try {
      return generate(this.engine, schema, {
        ...generator,
        seed: this.#seed + (hints.index ?? 0),
        optional: hints.optional ?? generator.optional,
        name: hints.name,
        like: hints.like,
        direction: "response",
        useExamples: this.useExamples,
        // Data that is only passed on has met other limits, and has fewer values than characters.
        maxValues: limits.generatedValues + (hints.like === undefined ? 0 : stringifyJson(hints.like).length),
      });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      throw new Unanswerable(MOCK_CODES.answerTooLarge, {
        message: `the generated answer would pass ${describeLimit("generatedValues", limits.generatedValues)}`,
        path: "response",
        primary: { at: schema, label: "generated from this schema" },
        help: generator.arrayMax > 1
          ? `ask for smaller arrays, as their sizes multiply at each level; ${limitAdvice("generatedValues")}`
          : limitAdvice("generatedValues"),
      });
    }
  }

  /** Whether a value may stand in a response under this schema. */
  fits(schema: JsonNode, value: Json): boolean {
    return this.engine.compile(schema, "response").test(value);
  }
}
