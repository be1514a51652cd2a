// An upper bound on the work that a backtracking matcher can do.
import type { AST } from "@eslint-community/regexpp";

/** Past this length the runtime's matcher could run out of room to backtrack in. */
const LONGEST_TEXT = 2 ** 20;

interface Cost {
  /** How many ways there may be to match, each of which makes the rest of the pattern run again. */
  readonly ways: number;
  /** The steps to try them all. */
  readonly steps: number;
}

/** The length up to which a backtracking matcher is sure to take only a few hundred steps a character; -1 if none. */
export function longestCheapText(pattern: AST.Pattern): number {
  const isAnchored = pattern.alternatives.every(({ elements: [first] }) =>
    first?.type === "Assertion" && first.kind === "start"
  );
  let cheap = -1;
  for (let length = 4; length <= LONGEST_TEXT; length *= 2) {
    const steps = costOfChoice(pattern.alternatives, length).steps * (isAnchored ? 1 : length + 1);
    if (!(steps <= 4000 + 300 * length)) break;
    cheap = length;
  }
  return cheap;
}

function costOfChoice(alternatives: readonly AST.Alternative[], length: number): Cost {
  let ways = 0;
  let steps = 0;
  for (const { elements } of alternatives) {
    let reached = 1;
    for (const element of elements) {
      const cost = costOf(element, length);
      steps += reached * cost.steps;
      reached *= cost.ways;
    }
    ways += reached;
    steps++;
  }
  return { ways, steps };
}

function costOf(element: AST.Element, length: number): Cost {
  switch (element.type) {
    case "Group":
    case "CapturingGroup":
      return costOfChoice(element.alternatives, length);
    case "Quantifier":
      return costOfRepeat(element, length);
    case "Backreference":
      return { ways: 1, steps: length };
    case "Assertion": {
      if (element.kind !== "lookahead" && element.kind !== "lookbehind") return { ways: 1, steps: 1 };
      const { ways, steps } = costOfChoice(element.alternatives, length);
      // A lookaround is never entered again once it has matched. A lookbehind runs backwards, in another order.
      return { ways: 1, steps: element.kind === "lookahead" ? steps : ways * steps };
    }
    default:
      return { ways: 1, steps: 1 };
  }
}

function costOfRepeat({ element, min, max }: AST.Quantifier, length: number): Cost {
  const { ways, steps } = costOf(element, length);
  // Every turn past the minimum must consume a character.
  const turns = Math.min(max, min + length);
  const endings = (turns - min + 1) * ways ** turns;
  return { ways: endings, steps: 1 + turns * steps * ways ** Math.max(turns - 1, 0) };
}
