import { RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import type { AST } from "@eslint-community/regexpp";
import { automatonFor } from "./automaton.ts";
import { backtrack } from "./backtrack.ts";
import { longestCheapText } from "./cost.ts";

/** A regular expression that is safe to test against any text. */
export interface Pattern {
  /** Whether it matches anywhere in the text. */
  test(text: string): boolean;
}

/** The runtime's own regular expression, if the source is one under these flags. */
export function nativeRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/**
 * Reads an ECMA-262 pattern, with the `u` flag if it can be and otherwise without. Gives nothing if neither works.
 *
 * Testing never hangs. The runtime's backtracking matcher gets only the texts on which it is sure to be quick, and an
 * automaton gets the rest. What neither can decide in bounded time, which takes a back reference or counted repeats in
 * the tens of thousands, counts as a match.
 */
export function compilePattern(source: string): Pattern | undefined {
  const native = nativeRegExp(source, "u") ?? nativeRegExp(source, "");
  if (native === undefined) return undefined;
  let matcher: ((text: string) => boolean) | undefined;
  return { test: (text) => (matcher ??= matcherFor(source, native))(text) };
}

function matcherFor(source: string, native: RegExp): (text: string) => boolean {
  const tree = parse(source, native.unicode);
  if (tree === undefined) return () => true;
  const cheapLength = longestCheapText(tree);
  let bounded: ((text: string) => boolean) | undefined;
  return (text) =>
    text.length <= cheapLength ? native.test(text) : (bounded ??= boundedMatcher(tree, native.unicode))(text);
}

function parse(source: string, unicode: boolean): AST.Pattern | undefined {
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, { unicode });
  } catch (error) {
    // The runtime can know syntax that the parser does not, and takes deeper nesting.
    if (error instanceof RegExpSyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Matches without the runtime's matcher, in time proportional to the text. */
function boundedMatcher(tree: AST.Pattern, unicode: boolean): (text: string) => boolean {
  const automaton = automatonFor(tree, unicode);
  return (text) => automaton(text) ?? backtrack(tree, unicode, text) ?? true;
}
