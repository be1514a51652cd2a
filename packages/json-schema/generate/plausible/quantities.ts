import type { JsonType } from "../../json/value.ts";
import type { Span } from "../merge/counts.ts";
import { Random } from "../random.ts";
import { byName, endingIn, type Field } from "./field.ts";
import { MOMENT, momentOf } from "./moments.ts";
import { personaOf } from "./words.ts";

/** The numbers that would not surprise in a field. */
export interface Range extends Span {
  readonly decimals: number;
}

/** Names of sums of money. */
export const MONEY = endingIn("price|amount|cost|fee|balance|total|subtotal|tax|salary|revenue|discount|cents");

const DURATION = /(elapsed|response|processing|execution|wait|run|cpu|total|lead|load)_?time$/;
const COUNT = /(^|_)(count|quantity|qty|attempts|retries)$|^(num|number_of|total)_/;
const FLAG = /^(is|has|can|should|allow)_|(^|_)(enabled|active|verified|disabled|deleted)$/;

const rangeFor = byName<readonly [min: number, max: number, decimals: number]>([
  [endingIn("id|number"), [1000, 999_999, 0]],
  [endingIn("age"), [18, 80, 0]],
  [/(^|_)exp.*_year$/, [2035, 2039, 0]],
  [endingIn("year"), [2015, 2025, 0]],
  [endingIn("month"), [1, 12, 0]],
  [endingIn("day|days"), [1, 28, 0]],
  [endingIn("hour|hours"), [1, 23, 0]],
  [endingIn("minute|minutes|second|seconds"), [1, 59, 0]],
  [endingIn("port"), [1024, 9999, 0]],
  [endingIn("status|status_code"), [200, 200, 0]],
  [endingIn("rating|stars|priority|level|version|rank"), [1, 5, 1]],
  [endingIn("percent|percentage|progress"), [1, 100, 1]],
  [endingIn("score|ratio|rate|probability|confidence|threshold"), [0, 1, 2]],
  [endingIn("limit|per_page|page_size|max_results"), [20, 100, 0]],
  [endingIn("width|height"), [200, 1920, 0]],
  [endingIn("size|bytes|length"), [1024, 500_000, 0]],
  [endingIn("expires_in|ttl|timeout|duration|ms"), [60, 3600, 0]],
  [endingIn("index|position|offset"), [0, 0, 0]],
  [endingIn("logprob"), [-2, 0, 4]],
  [endingIn("tokens"), [10, 2000, 0]],
  [COUNT, [1, 20, 0]],
]);

/** The range that suits a field's name and format. */
export function plausibleRange(field: Field, format: string, integer: boolean): Range {
  const { name, subject } = field;
  if (
    /^(unix|timestamp|date-time|epoch)/.test(format) ||
    (MOMENT.test(name.replace(/_(ms|millis)$/, "")) && !DURATION.test(name))
  ) {
    const scale = /_(ms|millis)$/.test(name) ? 1000 : 1;
    const moment = momentOf(field, new Random(subject.seed + name.length)) * scale;
    return { min: moment, max: moment + 600 * scale, decimals: 0 };
  }
  const axis = /(^|_)lat(itude)?$/.test(name) ? "latitude" : /(^|_)(lng|lon|longitude)$/.test(name) ? "longitude" : "";
  if (axis !== "") {
    const degrees = personaOf(subject).locality[axis];
    return { min: degrees - 0.05, max: degrees + 0.05, decimals: 4 };
  }
  // Whole sums are usually in cents.
  if (MONEY.test(name)) return integer ? { min: 500, max: 50_000, decimals: 0 } : { min: 5, max: 500, decimals: 2 };
  const [min, max, decimals] = rangeFor(name) ?? [1, 100, 2];
  return { min, max, decimals };
}

/** A flag as it stands for something that is alive and well. */
export function plausibleFlag(name: string, random: Random): boolean {
  if (/(^|_)(deleted|disabled|archived|suspended|blocked|locked|expired|failed|errors?|cancell?ed)$/.test(name)) {
    return false;
  }
  return /(^|_)(active|enabled|verified|valid|success|ok|available)$/.test(name) || random.next() < 0.5;
}

/** The type for a value whose schema allows any. */
export function typeSuggestedBy(name: string): JsonType {
  if (/^(|data|metadata|meta|config|settings|options|properties|attributes|details|payload)$/.test(name)) {
    return "object";
  }
  if (FLAG.test(name)) return "boolean";
  if (COUNT.test(name)) return "integer";
  return MONEY.test(name) ? "number" : "string";
}
