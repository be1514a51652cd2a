import type { Json } from "@steadfast/json-schema";

/** Where a value stands within its setting. */
export interface Site {
  /** The keys and indexes that lead to it. */
  readonly tokens: readonly (string | number)[];
  /** The URL of the settings file, when it comes from one. */
  readonly file?: string;
}

/** A value that does not fit. The message is a predicate: whoever gave the value adds its name and place. */
export class ValueError extends Error {
  override readonly name = "ValueError";
  readonly tokens: Site["tokens"];
  readonly help: string | undefined;
  /** Whether the fault is the last key of `tokens` or the value under it. */
  readonly part: "key" | "value";

  constructor(message: string, tokens: Site["tokens"], help?: string, part: "key" | "value" = "value") {
    super(message);
    this.tokens = tokens;
    this.help = help;
    this.part = part;
  }
}

/** A kind of value. Flags and variables give text; a settings file gives text or any other JSON. */
export interface ValueType<T> {
  /** Stands for the value in help, as in `--port N`. Absent for a switch, which needs no value. */
  readonly placeholder?: string;
  /** What help adds about the values that fit. */
  readonly hint?: string;
  /** Throws `ValueError` for what does not fit. */
  read(value: Json, site: Site): T;
  /** Joins a value with one that takes precedence. Without this, the later one replaces the earlier. */
  combine?(earlier: T, later: T, sameSource: boolean): T;
}

/** Another flag for an option. */
export interface Alias {
  readonly flag: string;
  /** For a switch: this flag says the opposite. */
  readonly inverted?: boolean;
}

/** One setting. Its name in the table is its flag, its key in the settings file and, in capitals, its variable. */
export interface Option<T> {
  readonly type: ValueType<T>;
  readonly default: T;
  /** One sentence without a full stop. */
  readonly help: string;
  readonly short?: string;
  readonly aliases?: readonly Alias[];
  /** The sources that may set it, if not all. */
  readonly sources?: readonly Source[];
  /** Whether it may hold a credential, so that no message shows the text around it. */
  readonly secret?: boolean;
}

/** Where settings come from, weakest first. */
export const SOURCES = ["file", "variable", "flag"] as const;
export type Source = typeof SOURCES[number];

/** The options that give these values. */
export type OptionTable<Values> = { readonly [Name in keyof Values]: Option<Values[Name]> };
