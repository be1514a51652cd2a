import { type CheckOptions, DEFAULT_CHECK_OPTIONS } from "../contract/options.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";

/** How bodies are generated. */
export interface GeneratorOptions {
  /** `RANDOM_SEED` draws a new one for each request. */
  readonly seed: number;
  readonly arrayMin: number;
  readonly arrayMax: number;
  /** Whether properties that are not required are generated. */
  readonly optional: boolean;
}

/** How streams are generated. */
export interface StreamOptions {
  readonly count: number;
  readonly intervalMs: number;
}

/** The settings of a mock. A request's `X-Steady-*` headers override them for that request. */
export interface MockOptions {
  readonly rejectOnSdkError: boolean;
  readonly check: CheckOptions;
  readonly generator: GeneratorOptions;
  readonly stream: StreamOptions;
  readonly limits: Limits;
  /** What every path is served under, as in `/pets`. */
  readonly prefix?: string;
  /** Whether each response goes straight to Deno's server, so that no other code can read or change its bytes. */
  readonly sharesBodies?: boolean;
}

export const RANDOM_SEED = -1;

export const DEFAULT_MOCK_OPTIONS: MockOptions = {
  rejectOnSdkError: true,
  check: DEFAULT_CHECK_OPTIONS,
  generator: { seed: 1, arrayMin: 1, arrayMax: 1, optional: true },
  stream: { count: 5, intervalMs: 100 },
  limits: DEFAULT_LIMITS,
};

/** Array bounds from the three settings: a size sets both, a minimum alone is exact, a maximum alone starts at 1. */
export function arrayBounds(
  size: number | undefined,
  min: number | undefined,
  max: number | undefined,
): Pick<GeneratorOptions, "arrayMin" | "arrayMax"> | undefined {
  if (size !== undefined) return { arrayMin: size, arrayMax: size };
  if (min !== undefined) return { arrayMin: min, arrayMax: Math.max(min, max ?? min) };
  return max === undefined ? undefined : { arrayMin: Math.min(1, max), arrayMax: max };
}
