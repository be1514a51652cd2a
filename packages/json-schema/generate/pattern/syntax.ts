import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { perText } from "../../memo.ts";
import type { Span } from "../merge/counts.ts";

/** A parsed `pattern`. */
export interface Syntax {
  readonly root: AST.Pattern;
  readonly unicode: boolean;
}

/** A piece of a pattern that matches text. */
export type Piece = AST.Pattern | AST.Alternative | AST.Element;

/** The parser and the sampler recurse, so they leave alone a pattern with more groups than any stack would hold. */
const MAX_GROUPS = 1000;

const lengths = new WeakMap<Piece, Span>();

/** Parses a pattern as the validator reads it: with the `u` flag, or else without. */
export const parsePattern: (source: string) => Syntax | undefined = perText((source) =>
  source.split("(").length > MAX_GROUPS ? undefined : parse(source, true) ?? parse(source, false)
);

function parse(source: string, unicode: boolean): Syntax | undefined {
  try {
    return { root: new RegExpParser().parsePattern(source, 0, source.length, { unicode }), unicode };
  } catch (error) {
    if (error instanceof RegExpSyntaxError) return undefined;
    throw error;
  }
}

/** The fewest and the most characters that a piece matches. */
export function lengthOf(piece: Piece): Span {
  let length = lengths.get(piece);
  if (length === undefined) {
    // A back-reference inside its own group matches nothing.
    lengths.set(piece, { min: 0, max: 0 });
    lengths.set(piece, length = measure(piece));
  }
  return length;
}

function measure(piece: Piece): Span {
  switch (piece.type) {
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return anyOf(piece.alternatives);
    case "Alternative":
      return piece.elements.map(lengthOf)
        .reduce((sum, { min, max }) => ({ min: sum.min + min, max: sum.max + max }), { min: 0, max: 0 });
    case "Quantifier": {
      const { min, max } = lengthOf(piece.element);
      return { min: min * piece.min, max: max === 0 || piece.max === 0 ? 0 : max * piece.max };
    }
    case "Backreference":
      return anyOf([piece.resolved].flat());
    case "Assertion":
      return { min: 0, max: 0 };
    default:
      return { min: 1, max: 1 };
  }
}

/** The lengths of whichever of several pieces matches. */
export function anyOf(pieces: readonly Piece[]): Span {
  return pieces.map(lengthOf).reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
}
