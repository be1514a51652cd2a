import type { Direction } from "../dialects.ts";
import type { SchemaEngine } from "../engine.ts";
import type { JsonNode } from "../json/node.ts";
import type { Json } from "../json/value.ts";
import { shapeOf } from "./merge/shape.ts";
import { Random } from "./random.ts";
import { type Draft, Flaw } from "./search/draft.ts";
import { rootPlace } from "./search/place.ts";
import { Run, type Settings } from "./search/run.ts";
import { draftValue } from "./search/search.ts";

/** How a value is generated. */
export interface GenerateOptions {
  /** The same seed gives the same value. */
  readonly seed: number;
  /** A request leaves out `readOnly` properties and a response `writeOnly` ones. By default both are generated. */
  readonly direction?: Direction;
  /** The fewest items in an array, where its schema allows. The default is 1. */
  readonly arrayMin?: number;
  /** The most items in an array, where its schema allows. The default is `arrayMin`. */
  readonly arrayMax?: number;
  /** Whether properties that are not required are generated. The default is `true`. */
  readonly optional?: boolean;
  /** Whether a schema's `example`, `examples` and `default` are used. The default is `true`. */
  readonly useExamples?: boolean;
  /** The name of the field that the value is for, as a hint at what would suit it. */
  readonly name?: string;
  /**
   * Data to stay close to, which needs `useExamples`. What fits is kept, what does not is generated anew, and members
   * that the schema does not describe are left out. Optional ones are added only at the top, and only with `optional`.
   */
  readonly like?: Json;
  /** The most values in the result, with a long string counted as several. The default is a million. */
  readonly maxValues?: number;
}

/**
 * Generates a value that fits a schema, as a pure function of its arguments. When it finds none, it returns its
 * nearest miss.
 *
 * @throws {LimitError} If the value would be larger than `maxValues`.
 */
export function generate(engine: SchemaEngine, schema: JsonNode, options: GenerateOptions): Json {
  const { direction, optional = true, useExamples = true, maxValues = 1_000_000 } = options;
  const arrayMin = options.arrayMin ?? Math.min(1, options.arrayMax ?? 1);
  const arrayMax = Math.max(arrayMin, options.arrayMax ?? arrayMin);
  const asked: Settings = { direction, optional, useExamples, maxValues, arrayMin, arrayMax };
  const shape = shapeOf(engine, [schema]);
  const random = new Random(options.seed);
  const example = options.like === undefined ? undefined : { value: options.like, incomplete: optional, isData: true };
  const attempt = (settings: Settings): Draft =>
    new Run(engine, settings, random, draftValue).draft(shape, { ...rootPlace(options.name ?? "", random), example });

  const first = attempt(asked);
  if (example !== undefined && first.flaw === Flaw.none) return first.value;
  if (first.flaw === Flaw.ambiguous || shape.accepts(first.value, direction)) return first.value;
  // The search is bounded and partly random, so a miss is worth another try, and then one with less to get wrong.
  for (const settings of [asked, { ...asked, optional: false, useExamples: false }]) {
    const { value } = attempt(settings);
    if (shape.accepts(value, direction)) return value;
  }
  return first.value;
}
