import { ARRAY_FORMATS, type Formats, OBJECT_FORMATS } from "../contract/options.ts";
import { arrayBounds, type MockOptions } from "./options.ts";

const PREFIX = "x-steady-";

/** Names the state, the overrides and the history that a request belongs to. */
export const NAMESPACE_HEADER = "x-steady-namespace";

/** What a request's headers say to the mock. */
export interface Controls {
  /** The mock's own settings object, unless an `X-Steady-*` header was sent. */
  readonly options: MockOptions;
  readonly accept: string | undefined;
  readonly prefer: string | undefined;
  /** Whether the client speaks the older `X-Steady-Mode`, and so expects it back. */
  readonly usesMode: boolean;
  /** The `X-Steady-Namespace`, or empty. */
  readonly namespace: string;
}

/** `X-Steady-*` values by the rest of their name. */
type Overrides = ReadonlyMap<string, string>;

/** Reads every control in one pass, which costs less than asking for fourteen headers that are nearly always absent. */
export function readControls(headers: Headers, defaults: MockOptions): Controls {
  let accept: string | undefined;
  let prefer: string | undefined;
  let namespace = "";
  let overrides: Map<string, string> | undefined;
  headers.forEach((value, name) => {
    if (name === "accept") accept = value;
    else if (name === "prefer") prefer = value;
    else if (name === NAMESPACE_HEADER) namespace = value;
    else if (name.startsWith(PREFIX)) (overrides ??= new Map()).set(name.slice(PREFIX.length), value.toLowerCase());
  });
  if (overrides === undefined) return { options: defaults, accept, prefer, usesMode: false, namespace };
  return { options: overridden(defaults, overrides), accept, prefer, usesMode: overrides.has("mode"), namespace };
}

/** A value that cannot be used is ignored, and the setting stands. */
function overridden(defaults: MockOptions, overrides: Overrides): MockOptions {
  const { check, generator, stream, limits } = defaults;
  const integer = (name: string, min = 0, max = Number.MAX_SAFE_INTEGER): number | undefined => {
    const text = overrides.get(name) ?? "";
    return /^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;
  };
  return {
    ...defaults,
    rejectOnSdkError: either(overrides.get("reject-on-error"), "true", "false") ??
      either(overrides.get("mode"), "strict", "relaxed") ?? defaults.rejectOnSdkError,
    check: { ...check, query: formats(check.query, overrides, "query"), form: formats(check.form, overrides, "form") },
    generator: {
      ...generator,
      ...arrayBounds(integer("array-size"), integer("array-min"), integer("array-max")),
      seed: integer("seed", Number.MIN_SAFE_INTEGER) ?? generator.seed,
    },
    stream: {
      count: integer("stream-count", 1, limits.streamItems) ?? stream.count,
      intervalMs: integer("stream-interval-ms", 0, limits.delayMs) ?? stream.intervalMs,
    },
  };
}

function formats(defaults: Formats, overrides: Overrides, place: "query" | "form"): Formats {
  return {
    array: ARRAY_FORMATS.find((format) => format === overrides.get(`${place}-array-format`)) ?? defaults.array,
    object: OBJECT_FORMATS.find((format) => format === overrides.get(`${place}-object-format`)) ?? defaults.object,
  };
}

function either(text: string | undefined, yes: string, no: string): boolean | undefined {
  return text === yes || text === no ? text === yes : undefined;
}
