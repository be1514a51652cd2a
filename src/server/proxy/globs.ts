import { compilePattern } from "@steadfast/json-schema";

const WILDCARDS: Readonly<Record<string, string>> = { "/**": "(?:/.*)?", "**": ".*", "*": "[^/]*" };
/** `/**` counts as one piece only where it is a whole segment, so that `/pets/**` takes in `/pets` itself. */
const PIECE = /\/\*\*(?=\/|$)|\*\*?|[$()+.?[\\\]^{|}]/g;

/** Tells whether a path fits any of some globs, in which `*` stays within a segment and `**` does not. */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => compilePattern(`^${glob.replace(PIECE, sourceOf)}$`));
  return (path) => patterns.some((pattern) => pattern?.test(path));
}

function sourceOf(piece: string): string {
  return WILDCARDS[piece] ?? `\\${piece}`;
}
