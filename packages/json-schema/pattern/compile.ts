/** A regular expression that can be tested against any text. */
export interface Pattern {
  /** Whether it matches anywhere in the text. */
  test(text: string): boolean;
}

/** Reads an ECMA-262 pattern, with the `u` flag if it can be and otherwise without. Gives nothing if neither works. */
export function compilePattern(source: string): Pattern | undefined {
  return nativeRegExp(source, "u") ?? nativeRegExp(source, "");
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
