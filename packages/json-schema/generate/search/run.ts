import type { Direction } from "../../dialects.ts";
import type { SchemaEngine } from "../../engine.ts";
import type { JsonNode } from "../../json/node.ts";
import type { Json } from "../../json/value.ts";
import { LimitError } from "../../limit_error.ts";
import type { Shape } from "../merge/shape.ts";
import type { Random } from "../random.ts";
import { better, type Draft, Flaw } from "./draft.ts";
import type { Place } from "./place.ts";

/** The options of `generate`, with their defaults filled in. */
export interface Settings {
  readonly direction: Direction | undefined;
  readonly arrayMin: number;
  readonly arrayMax: number;
  readonly optional: boolean;
  readonly useExamples: boolean;
  readonly maxValues: number;
}

type Drafter = (run: Run, shape: Shape, place: Place) => Draft;

/** The search may take this many steps, and some more for each value that it keeps, before it stops going back. */
const FREE_STEPS = 8000;
const STEPS_PER_VALUE = 10;
/** Values that are made and thrown away cost time too, so in all it may make this many for each that it may keep. */
const DRAFTS_PER_VALUE = 2;

/** The state of one attempt at one result: its source of chance, and what it has spent. */
export class Run {
  readonly engine: SchemaEngine;
  readonly settings: Settings;
  readonly random: Random;
  /** The shapes of the values that enclose the one being made, outermost first. */
  readonly trail: Shape[] = [];
  /** For each set of demands that no string was found to meet, the string to give instead. */
  readonly nearestMisses: Map<string, string> = new Map();
  /** The values in the result so far. Whoever throws a draft away sets it back. */
  size = 0;
  /** How deeply the search has called itself. */
  nesting = 0;
  readonly #drafter: Drafter;
  #steps = 0;
  #drafts = 0;

  constructor(engine: SchemaEngine, settings: Settings, random: Random, drafter: Drafter) {
    this.engine = engine;
    this.settings = settings;
    this.random = random;
    this.#drafter = drafter;
  }

  /** Makes a value of a shape. */
  draft(shape: Shape, place: Place): Draft {
    const { maxValues } = this.settings;
    if (++this.#drafts > FREE_STEPS + DRAFTS_PER_VALUE * maxValues) throw new LimitError("maxValues", maxValues);
    this.grow(1);
    return this.#drafter(this, shape, place);
  }

  /** Throws unless the result has room for so many more values. */
  needRoom(values: number): void {
    if (this.size + values > this.settings.maxValues) throw new LimitError("maxValues", this.settings.maxValues);
  }

  /** Counts values toward the size of the result. */
  grow(values: number): void {
    this.needRoom(values);
    this.size += values;
    this.#steps += values;
  }

  /** Counts work that adds nothing to the result, and tells whether the search can afford it. */
  afford(steps: number): boolean {
    this.#steps += steps;
    return this.#steps < FREE_STEPS + STEPS_PER_VALUE * this.size;
  }

  /** Tries options in turn until one gives a flawless draft or the budget is spent, and returns the best. */
  firstFit<T>(options: Iterable<T>, attempt: (option: T) => Draft | undefined, best?: Draft): Draft | undefined {
    const size = this.size;
    for (const option of options) {
      if (best !== undefined && !this.afford(1)) break;
      this.size = size;
      const draft = attempt(option);
      if (draft !== undefined) best = better(best, draft);
      if (best?.flaw === Flaw.none) break;
    }
    return best;
  }

  /** Whether a value fits one schema. */
  matches(schema: JsonNode, value: Json): boolean {
    return this.engine.compile(schema, this.settings.direction).test(value);
  }

  /** Whether a value fits a shape. */
  fits(shape: Shape, value: Json): boolean {
    return shape.accepts(value, this.settings.direction);
  }

  /** How many of the enclosing values have this shape. */
  visits(shape: Shape): number {
    return this.trail.reduce((count, outer) => outer.equals(shape) ? count + 1 : count, 0);
  }
}
