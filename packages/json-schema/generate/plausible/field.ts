import { perText } from "../../memo.ts";
import type { Random } from "../random.ts";

/** The thing that an object describes. Its fields draw on it, so that a name and an email belong together. */
export interface Subject {
  /** What it is, in snake case, if that is known. */
  readonly noun: string;
  /** The names of its properties, as written. */
  readonly properties: ReadonlySet<string>;
  readonly seed: number;
}

/** What is known about the meaning of a value. */
export interface Field {
  /** In snake case, whatever case the spec uses. */
  readonly name: string;
  readonly subject: Subject;
}

/** No name that says anything is longer, and the patterns that read names stay quick. */
const LONGEST_NAME = 80;

/** A new thing, unlike the last. */
export function newSubject(noun: string, random: Random, properties: ReadonlySet<string> = new Set()): Subject {
  return { noun, properties, seed: random.integer(0, 2 ** 31) };
}

/** A name in snake case: `nextPageURL`, `@odata.nextLink` and `X-Request-Id` all become words joined by `_`. */
export function fieldName(name: string): string {
  return snakeCase(name.slice(-LONGEST_NAME));
}

const snakeCase = perText((name) =>
  name.replace(/([a-z0-9])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3_$2$4").toLowerCase()
    .replace(/[^a-z0-9]+/g, "_").replace(/^_|_$/g, "")
);

/** The name of one item of a list of this name. */
export function singular(name: string): string {
  return name.replace(/_list$/, "").replace(/ies$/, "y").replace(/(?<=ss|us|x)es$|(?<![su])s$/, "");
}

/** A look-up that gives the value of the first entry whose pattern matches a name. */
export function byName<T>(table: readonly (readonly [RegExp, T])[]): (name: string) => T | undefined {
  return perText((name) => table.find(([pattern]) => pattern.test(name))?.[1]);
}

/** A pattern for names that end in one of the words, which are given as alternatives: `"city|town"`. */
export function endingIn(words: string): RegExp {
  return new RegExp(`(?:^|_)(?:${words})_?\\d?$`);
}
