import type { AST } from "@eslint-community/regexpp";
import { clamp, type Span } from "../merge/counts.ts";
import type { Random } from "../random.ts";
import { ANYTHING, type CharacterSet, intersect, only, setOf } from "./character_set.ts";
import { anyOf, lengthOf, type Piece, type Syntax } from "./syntax.ts";

/** What the attempts at one string share. */
export interface Effort {
  readonly random: Random;
  /** Picks the character for a cell. */
  readonly choose: (set: CharacterSet) => string;
  /** How many more pieces may be laid. */
  steps: number;
}

interface Lookaround {
  readonly node: AST.LookaroundAssertion;
  readonly position: number;
  readonly unicode: boolean;
}

/** How many ways to lay a further pattern over the text are tried. */
const OVERLAY_TRIES = 24;
/** How many repeats an open quantifier gets when nothing asks for more. */
const USUAL_REPEATS: Span = { min: 5, max: 10 };

/**
 * A text under construction, with a set of possible characters in each cell. One pattern is laid first and fixes the
 * length. Lookarounds and further patterns are laid over it, and narrow the cells that they cover. Negative assertions
 * and word boundaries are left to chance, so the text must be tested afterwards.
 */
export class Canvas {
  readonly #effort: Effort;
  readonly #captures = new Map<AST.CapturingGroup, Span>();
  #cells: CharacterSet[] = [];
  #lookarounds: Lookaround[] = [];
  #position = 0;
  #unicode = true;
  /** Whether the length is fixed, by a `$` or because the first pattern is done. */
  #ended = false;
  #overlaying = false;

  constructor(effort: Effort) {
    this.#effort = effort;
  }

  get text(): string {
    return this.#cells.map(this.#effort.choose).join("");
  }

  /** Lays the first pattern after `indent` free cells, and pads the text to its length if the pattern allows. */
  begin({ root, unicode }: Syntax, length: Span, indent: number): boolean {
    this.#cells = Array<CharacterSet>(indent).fill(ANYTHING);
    [this.#position, this.#unicode] = [indent, unicode];
    if (!this.#lay(root, length.min - indent, length.max - indent)) return false;
    while (!this.#ended && this.#cells.length < length.min) this.#cells.push(ANYTHING);
    this.#ended = this.#overlaying = true;
    return this.#layLookarounds();
  }

  /** Lays a further pattern anywhere over the text. */
  overlay({ root, unicode }: Syntax): boolean {
    const slack = Math.max(0, this.#cells.length - lengthOf(root).min);
    const start = (): number => root.raw.startsWith("^") ? 0 : this.#effort.random.integer(0, slack);
    return this.#tryOverlay(root.alternatives, unicode, start) && this.#layLookarounds();
  }

  #layLookarounds(): boolean {
    for (let next = this.#lookarounds.shift(); next !== undefined; next = this.#lookarounds.shift()) {
      const { node, position, unicode } = next;
      const { min, max } = anyOf(node.alternatives);
      const behind = (): number => position - this.#effort.random.integer(min, Math.max(min, Math.min(max, position)));
      const isLaid = node.kind === "lookahead"
        ? this.#tryOverlay(node.alternatives, unicode, () => position)
        : this.#tryOverlay(node.alternatives, unicode, behind, position);
      if (!isLaid) return false;
    }
    return true;
  }

  #tryOverlay(alternatives: readonly AST.Alternative[], unicode: boolean, start: () => number, end?: number): boolean {
    const [cells, lookarounds] = [this.#cells, this.#lookarounds];
    for (let tries = 0; tries < OVERLAY_TRIES && this.#effort.steps > 0; tries++) {
      [this.#cells, this.#lookarounds, this.#position, this.#unicode] = [
        [...cells],
        [...lookarounds],
        start(),
        unicode,
      ];
      const alternative = this.#effort.random.pick(alternatives);
      const room = (end ?? cells.length) - this.#position;
      const fillsRoom = end !== undefined || alternative.raw.endsWith("$");
      if (this.#position < 0 || !this.#lay(alternative, fillsRoom ? room : 0, room)) continue;
      if (end === undefined || this.#position === end) return true;
    }
    return false;
  }

  /** Lays a piece at the position, aiming to cover between `least` and `most` cells. */
  #lay(piece: Piece, least: number, most: number): boolean {
    if (this.#effort.steps-- <= 0 || lengthOf(piece).min > most) return false;
    switch (piece.type) {
      case "Pattern":
      case "Group":
        return this.#layOneOf(piece.alternatives, least, most);
      case "CapturingGroup": {
        const min = this.#position;
        const isLaid = this.#layOneOf(piece.alternatives, least, most);
        this.#captures.set(piece, { min, max: this.#position });
        return isLaid;
      }
      case "Alternative":
        return this.#laySequence(piece.elements, least, most);
      case "Quantifier":
        return this.#layRepeats(piece, least, most);
      case "Backreference":
        return this.#layCopy(piece);
      case "Assertion":
        return this.#assert(piece);
      case "Character":
        return this.#narrow(only(String.fromCodePoint(piece.value)));
      default:
        return this.#narrow(setOf(piece, this.#unicode));
    }
  }

  #layOneOf(alternatives: readonly AST.Alternative[], least: number, most: number): boolean {
    const fitting = alternatives.filter((each) =>
      lengthOf(each).min <= most && lengthOf(each).max >= Math.max(1, least)
    );
    const isPicky = fitting.length > 0 && this.#effort.random.next() < 0.95;
    return this.#lay(this.#effort.random.pick(isPicky ? fitting : alternatives), least, most);
  }

  #laySequence(elements: readonly AST.Element[], least: number, most: number): boolean {
    const start = this.#position;
    const after: Span[] = [];
    elements.reduceRight((rest, element, index) => {
      after[index] = rest;
      return { min: rest.min + lengthOf(element).min, max: rest.max + lengthOf(element).max };
    }, { min: 0, max: 0 });
    return elements.every((element, index) => {
      const { min, max } = after[index] ?? { min: 0, max: 0 };
      const used = this.#position - start;
      return this.#lay(element, least - used - max, most - used - min);
    });
  }

  #layRepeats(quantifier: AST.Quantifier, least: number, most: number): boolean {
    const { random } = this.#effort;
    const each = lengthOf(quantifier.element);
    const needed = least <= 0 || each.max === 0 ? 0 : Math.max(1, Math.ceil(least / each.max));
    const max = Math.min(quantifier.max, Math.floor(most / Math.max(1, each.min)));
    const min = Math.max(quantifier.min, Math.min(needed, max));
    const usual = each.max === 1 ? random.integer(USUAL_REPEATS.min, USUAL_REPEATS.max) : random.integer(1, 2);
    const isFree = this.#overlaying || quantifier.max === 1 || (max <= usual && random.next() < 0.5);
    const count = Math.max(min, isFree ? random.integer(min, max) : clamp(usual, { min, max }));
    const start = this.#position;
    for (let left = count - 1; left >= 0; left--) {
      const used = this.#position - start;
      const restAtMost = left === 0 ? 0 : left * each.max;
      if (!this.#lay(quantifier.element, least - used - restAtMost, most - used - left * each.min)) return false;
    }
    return true;
  }

  #layCopy(reference: AST.Backreference): boolean {
    const span = [reference.resolved].flat().map((group) => this.#captures.get(group)).find(Boolean);
    for (let index = span?.min ?? 0; index < (span?.max ?? 0); index++) {
      const character = only(this.#effort.choose(this.#cells[index] ?? ANYTHING));
      this.#cells[index] = character;
      if (this.#effort.steps-- <= 0 || !this.#narrow(character)) return false;
    }
    return true;
  }

  #assert(node: AST.Assertion): boolean {
    if (node.kind === "start") return this.#position === 0;
    if (node.kind === "end") {
      this.#ended = true;
      return this.#position === this.#cells.length;
    }
    if ((node.kind === "lookahead" || node.kind === "lookbehind") && !node.negate) {
      this.#lookarounds.push({ node, position: this.#position, unicode: this.#unicode });
    }
    return true;
  }

  #narrow(set: CharacterSet): boolean {
    const present = this.#cells[this.#position];
    if (present === undefined && this.#ended) return false;
    const narrowed = present === undefined ? set : intersect(present, set);
    if (narrowed === undefined || narrowed.samples.length === 0) return false;
    this.#cells[this.#position++] = narrowed;
    return true;
  }
}
