import { perObject } from "../../memo.ts";
import { clamp, type Span } from "../merge/counts.ts";
import type { Random } from "../random.ts";
import { Canvas, type Effort } from "./canvas.ts";
import type { CharacterSet } from "./character_set.ts";
import { lengthOf, parsePattern } from "./syntax.ts";

const ATTEMPTS = 120;
const STEPS = 40_000;

/** The characters that attempts favour, in turn. Readable ones come first; the others escape negative lookaheads. */
const TASTES = [/[a-z0-9]/, /[a-z]/, /[A-Za-z0-9]/, /[A-Z]/, /[0-9]/, /[!-~]/];
const FALLBACKS = [/[A-Za-z0-9]/, /[-_.]/, /[^\p{C}\p{Z}]/u, / /];

/** For each set, its favourites by taste, filled in as they are needed. */
const favouritesOf = perObject((_: CharacterSet): (readonly string[])[] => []);

/**
 * Yields texts that probably match all patterns and have the length; the caller tests them. `charge` is told how long
 * the patterns force a text to be, before any is built.
 */
export function* samplePatterns(
  sources: readonly string[],
  length: Span,
  random: Random,
  charge: (characters: number) => void,
): Generator<string> {
  const patterns = sources.flatMap((source) => parsePattern(source) ?? []);
  const shortest = Math.max(length.min, ...patterns.map(({ root }) => lengthOf(root).min));
  if (shortest > length.max) return;
  charge(shortest - length.min);
  let taste = 0;
  const effort: Effort = { random, steps: STEPS + 4 * shortest, choose: (set) => random.pick(favoured(set, taste)) };

  for (let attempt = 0; attempt < ATTEMPTS && effort.steps > 0; attempt++) {
    const first = patterns[attempt % patterns.length];
    if (first === undefined) return;
    taste = Math.floor(attempt / 2) % TASTES.length;
    // Lookarounds and other patterns may need more room than the first pattern takes, or less.
    const target = attempt < 2 ? shortest : shortest + random.integer(0, random.pick([2, 8, attempt]));
    const min = clamp(Math.max(target, attempt === 0 ? 1 : 0), length);
    const max = attempt % 4 === 3 ? min : length.max;
    const indents = attempt > 0 && !first.root.raw.startsWith("^") && random.next() < 0.5;
    const spare = Math.max(0, min - lengthOf(first.root).min);
    const indent = indents ? random.pick([spare, random.integer(0, spare)]) : 0;
    const canvas = new Canvas(effort);
    effort.steps -= indent;
    if (!canvas.begin(first, { min, max }, indent)) continue;
    if (patterns.every((pattern) => pattern === first || canvas.overlay(pattern))) yield canvas.text;
  }
}

function favoured(set: CharacterSet, taste: number): readonly string[] {
  if (set.samples.length === 1) return set.samples;
  return favouritesOf(set)[taste] ??= pickFavourites(set.samples, taste);
}

function pickFavourites(samples: readonly string[], taste: number): readonly string[] {
  const passing = (test: RegExp | undefined): string[] => samples.filter((character) => test?.test(character));
  const liked = passing(TASTES[taste]);
  // In a class such as [A-Z0-9], the usual taste would leave nothing but digits.
  if (liked.length > 0 && (taste > 0 || /[a-z]/.test(liked.join("")))) return liked;
  return FALLBACKS.map(passing).find((characters) => characters.length > 0) ?? samples;
}
