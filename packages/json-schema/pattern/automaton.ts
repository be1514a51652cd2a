// Matching in one pass over the text, by following every path through the pattern at once.
import type { AST } from "@eslint-community/regexpp";
import { stepFrom } from "./atoms.ts";
import { type Graph, GraphBuilder, type State } from "./nfa.ts";

/** States visited for one text before giving up. Moves that were seen before are free. */
const MOST_WORK = 3_000_000;
/** Moves that are remembered before starting afresh. */
const MOST_MOVES = 5000;
/** Each condition takes a bit of a move's key, beside the 21 of the character. */
const MOST_KEYED_CONDITIONS = 31;

/** The states that are live between two characters, and the moves made from there so far. */
interface Frontier {
  readonly states: readonly State[];
  readonly moves: Map<number, Move>;
}

interface Move {
  /** Whether a match ends just before the character. */
  readonly accepts: boolean;
  readonly to: Frontier;
}

type Holds = (text: string, offset: number) => boolean;

/** A matcher that gives nothing for a text that it cannot decide. */
export function automatonFor(pattern: AST.Pattern, unicode: boolean): (text: string) => boolean | undefined {
  const builder = new GraphBuilder(unicode);
  const graph = builder.build(pattern.alternatives);
  if (builder.isTooLarge) return () => undefined;
  const scanner = new Scanner(graph, unicode);
  return (text) => {
    const budget = { work: MOST_WORK };
    const matches = scanner.scan(text, budget);
    return budget.work < 0 || (matches && !builder.isExact) ? undefined : matches;
  };
}

/** A deterministic automaton, built only as far as texts lead. */
class Scanner {
  readonly #graph: Graph;
  readonly #unicode: boolean;
  readonly #conditions: readonly ((text: string, budget: { work: number }) => Holds)[];
  readonly #frontiers = new Map<string, Frontier>();
  #moves = 0;

  constructor(graph: Graph, unicode: boolean) {
    this.#graph = graph;
    this.#unicode = unicode;
    this.#conditions = graph.conditions.map((condition) => {
      if (condition.kind === "boundary") return () => condition.test;
      const scanner = new Scanner(condition.graph, unicode);
      return (text, budget) => {
        const ends = new Uint8Array(text.length + 1);
        scanner.scan(text, budget, ends);
        return (_text, offset) => (ends[offset] === 1) !== condition.isNegated;
      };
    });
  }

  /** Says whether there is a match, or marks in `ends` every offset at which one ends. */
  scan(text: string, budget: { work: number }, ends?: Uint8Array): boolean {
    const { isBackward } = this.#graph;
    const conditions = this.#conditions.map((prepare) => prepare(text, budget));
    const last = isBackward ? 0 : text.length;
    let frontier = this.#frontier([]);
    for (let offset = text.length - last; budget.work >= 0;) {
      const next = stepFrom(text, offset, isBackward, this.#unicode);
      const start = Math.min(offset, next);
      const code = (this.#unicode ? text.codePointAt(start) : text.charCodeAt(start)) ?? 0;
      let key = offset === last ? 0 : code + 1;
      for (const holds of conditions) key = key * 2 + (holds(text, offset) ? 1 : 0);

      let move = frontier.moves.get(key);
      if (move === undefined) {
        const live = this.#closure(frontier, conditions.map((holds) => holds(text, offset)));
        budget.work -= live.length;
        const states = live.flatMap((state) =>
          state.kind === "character" && offset !== last && state.test(text, start) ? state.next : []
        );
        move = { accepts: live.some(({ kind }) => kind === "accept"), to: this.#frontier(states) };
        if (conditions.length <= MOST_KEYED_CONDITIONS) frontier.moves.set(key, move);
        if (++this.#moves > MOST_MOVES) this.#forget();
      }
      if (move.accepts) {
        if (ends === undefined) return true;
        ends[offset] = 1;
      }
      if (offset === last) break;
      frontier = move.to;
      offset = next;
    }
    return false;
  }

  /** All that can be reached without reading a character. A match may begin anywhere, so the start is always live. */
  #closure(frontier: Frontier, holding: readonly boolean[]): State[] {
    const live = new Set(frontier.states).add(this.#graph.start);
    for (const state of live) {
      if (state.kind === "fork") state.next.forEach((next) => live.add(next));
      else if (state.kind === "condition" && holding[state.index]) live.add(state.next);
    }
    return [...live];
  }

  #frontier(reached: readonly State[]): Frontier {
    const states = [...new Set(reached)].sort((a, b) => a.id - b.id);
    const key = states.map(({ id }) => id).join();
    const frontier = this.#frontiers.get(key) ?? { states, moves: new Map() };
    this.#frontiers.set(key, frontier);
    return frontier;
  }

  #forget(): void {
    for (const { moves } of this.#frontiers.values()) moves.clear();
    this.#frontiers.clear();
    this.#moves = 0;
  }
}
