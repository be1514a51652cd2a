/** Longer text is no slip of the keyboard. */
const LONGEST_WORD = 200;
const MOST_EDITS = 3;
/** A list can be as long as a request or a spec cares to make it, and a suggestion is not worth a wait. */
export const MOST_CANDIDATES = 20_000;

/** Edits from one word to another, a swap of neighbours counting as one. Gives `most + 1` if it takes more than `most`. */
export function editDistance(from: string, to: string, most: number = MOST_EDITS): number {
  let edits = 0;
  while (edits <= most && !isWithin(edits, from, 0, to, 0)) edits++;
  return edits;
}

/** Whether so many edits turn the rest of one word into the rest of the other. */
function isWithin(edits: number, from: string, fromAt: number, to: string, toAt: number): boolean {
  if (Math.abs(from.length - fromAt - (to.length - toAt)) > edits) return false;
  for (; fromAt < from.length && toAt < to.length; fromAt++, toAt++) {
    if (from[fromAt] === to[toAt]) continue;
    const skipping = (fromStep: number, toStep: number): boolean =>
      isWithin(edits - 1, from, fromAt + fromStep, to, toAt + toStep);
    const isSwap = from[fromAt] === to[toAt + 1] && from[fromAt + 1] === to[toAt];
    return edits > 0 && (skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (isSwap && skipping(2, 2)));
  }
  return true;
}

/** Case and separators are how SDKs most often misspell a name: `pageSize` for `page_size`. */
function fold(word: string): string {
  return word.toLowerCase().replace(/[-_ ]/g, "");
}

/** The candidate that `word` is most likely a misspelling of, if any is close enough to trust. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const folded = fold(word);
  let best: string | undefined;
  let bound = Math.min(MOST_EDITS, Math.floor(folded.length / 3));
  let compared = 0;
  for (const candidate of candidates) {
    if (bound < 0 || ++compared > MOST_CANDIDATES) break;
    if (candidate === word || candidate.length > LONGEST_WORD) continue;
    const distance = editDistance(folded, fold(candidate), bound);
    if (distance <= bound) [best, bound] = [candidate, distance - 1];
  }
  return best;
}

/** A `help` line for a misspelt word, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const candidate = nearest(word, candidates);
  return candidate === undefined ? undefined : `did you mean \`${candidate}\`?`;
}
