import { DEFAULT_MOCK_OPTIONS, RANDOM_SEED } from "../../mock/options.ts";
import type { OptionTable } from "./option.ts";
import { integer, toggle } from "./scalar_types.ts";

export interface ResponseValues {
  "generator-seed": number;
  "generator-optional": boolean;
  "generator-array-size": number | undefined;
  "generator-array-min": number | undefined;
  "generator-array-max": number | undefined;
  "stream-count": number;
  "stream-interval": number;
}

const { generator, stream, limits } = DEFAULT_MOCK_OPTIONS;

/** How answers are generated. */
export const RESPONSE_OPTIONS: OptionTable<ResponseValues> = {
  "generator-seed": {
    type: integer(Number.MIN_SAFE_INTEGER),
    default: generator.seed,
    aliases: [{ flag: "seed" }],
    help: `The same seed gives the same data; ${RANDOM_SEED} gives new data on each request`,
  },
  "generator-optional": {
    type: toggle,
    default: generator.optional,
    help: "Generate optional properties too. With `=false`, only required ones",
  },
  "generator-array-size": { type: integer(0), default: undefined, help: "Items in a generated array, exactly" },
  "generator-array-min": {
    type: integer(0),
    default: undefined,
    help: "Fewest items in a generated array; given alone, exactly that many",
  },
  "generator-array-max": {
    type: integer(0),
    default: undefined,
    help: "Most items in a generated array. With none of the three, an array has one item",
  },
  "stream-count": {
    type: integer(1),
    default: stream.count,
    help: `Items in a generated stream, up to the limit \`stream-items\` (${limits.streamItems})`,
  },
  "stream-interval": {
    type: integer(0, undefined, "MS"),
    default: stream.intervalMs,
    help: "Milliseconds between the items of a stream",
  },
};
