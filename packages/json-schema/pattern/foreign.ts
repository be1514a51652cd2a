/** Syntax of another language's regular expressions, which ECMA-262 accepts and reads as something else. */
export interface ForeignSyntax {
  /** What it means here, as a clause. */
  readonly effect: string;
  /** The edit that gives the meaning that was intended. */
  readonly repair: string;
}

const FORMS: readonly (readonly [RegExp, ForeignSyntax])[] = [
  [/^\/\^.*\/[a-z]*$|^\/.*[^\\]\$\/[a-z]*$/s, {
    effect: "the slashes around it are characters to match",
    repair: "remove the slashes, and any flags after them",
  }],
  [/^\(*(?:\?:)?\\A|\\[Zz]\)*$/, {
    effect: "`\\A`, `\\Z` and `\\z` are plain letters, not anchors",
    repair: "write `^` for the start and `$` for the end",
  }],
  [/\[[^\]]*\[:(?:alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):\]/, {
    effect: "a POSIX class such as `[:alpha:]` is just the characters of its name",
    repair: "write the characters out, as in `a-zA-Z`",
  }],
];

/** Longer patterns are not searched, which bounds the time that the search takes. */
const LONGEST_SOURCE = 2000;

/** The first such syntax in a pattern, if there is any. */
export function foreignSyntaxIn(source: string): ForeignSyntax | undefined {
  if (source.length > LONGEST_SOURCE) return undefined;
  // An escaped backslash or bracket starts nothing.
  const plain = source.replace(/\\[\\[\]]/g, "_");
  return FORMS.find(([form]) => form.test(plain))?.[1];
}
