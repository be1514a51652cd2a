import type { Json } from "@steadfast/json-schema";
import type { Label } from "../diagnostics/diagnostic.ts";
import { type Source, SOURCES, ValueError, type ValueType } from "./options/option.ts";
import { OPTIONS, type Values } from "./options/table.ts";
import { UsageError } from "./usage_error.ts";

/** A value for an option, as someone gave it. */
export interface Given {
  readonly name: string;
  readonly value: Json;
  readonly source: Source;
  /** The option as it was written: `-p`, `STEADFAST_PORT` or `port`. */
  readonly spelling: string;
  /** The settings file that holds it. */
  readonly file?: { readonly uri: string; labelOf(error: ValueError): Label | undefined };
}

/** Reads a given value and passes it to `check`. A `ValueError` from either becomes a `UsageError` at its origin. */
export function readGiven<T>(given: Given, type: ValueType<T>, check?: (value: T) => void): T {
  try {
    const value = type.read(given.value, { tokens: [], file: given.file?.uri });
    check?.(value);
    return value;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const keys = error.tokens.slice(0, error.part === "key" ? -1 : undefined).filter((key) => typeof key === "string");
    const subject = [given.spelling, ...keys].join(given.source === "file" ? "." : " ");
    throw new UsageError(`\`${subject}\` ${error.message}`, error.help, given.file?.labelOf(error));
  }
}

/** Every setting: from a flag, else from a `STEADFAST_*` variable, else from the settings file, else its default. */
export class Settings {
  readonly #given: readonly Given[];

  constructor(given: readonly Given[]) {
    this.#given = SOURCES.flatMap((source) => given.filter((one) => one.source === source));
  }

  /** The value of a setting, by the sources from `weakest` up. It is worked out on each call: not for hot paths. */
  get<Name extends keyof Values>(name: Name, weakest: Source = SOURCES[0]): Values[Name] {
    const { type, default: fallback } = OPTIONS[name];
    let value = fallback;
    let source: Source | undefined;
    for (const given of this.#givenFor(name)) {
      if (SOURCES.indexOf(given.source) < SOURCES.indexOf(weakest)) continue;
      const next = readGiven(given, type);
      value = type.combine === undefined ? next : type.combine(value, next, given.source === source);
      source = given.source;
    }
    return value;
  }

  /** The strongest source that gives a setting, or nothing when it has its default. */
  sourceOf(name: keyof Values): Source | undefined {
    return this.#givenFor(name).at(-1)?.source;
  }

  /** Holds what was given to a rule that its type cannot know. `check` throws `ValueError`, as a type would. */
  check<Name extends keyof Values>(name: Name, check: (value: Values[Name]) => void): void {
    for (const given of this.#givenFor(name)) readGiven(given, OPTIONS[name].type, check);
  }

  /** What counts for a setting, weakest first. */
  #givenFor(name: keyof Values): Given[] {
    const given = this.#given.filter((one) => one.name === name);
    return OPTIONS[name].type.combine === undefined ? given.slice(-1) : given;
  }
}
