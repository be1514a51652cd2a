import { nearest } from "../diagnostics/suggest.ts";

/** Thousands of unknown names, each held against thousands of known ones, would take minutes. */
const MOST_COMPARISONS = 100_000;

/** A `nearest` for one run of a rule, which stops suggesting once it has compared a great many names. */
export function rationedNearest(): (word: string, candidates: () => readonly string[]) => string | undefined {
  let comparisons = 0;
  return (word, candidates) => {
    if (comparisons > MOST_COMPARISONS) return undefined;
    const names = candidates();
    comparisons += names.length;
    return nearest(word, names);
  };
}
