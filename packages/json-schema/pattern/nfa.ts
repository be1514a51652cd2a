// Thompson's construction: a pattern as a graph of states.
import type { AST } from "@eslint-community/regexpp";
import { atomTest, flagsAt } from "./atoms.ts";

type Test = (text: string, offset: number) => boolean;

export type State =
  | { readonly id: number; readonly kind: "accept" }
  | { readonly id: number; readonly kind: "fork"; readonly next: State[] }
  | { readonly id: number; readonly kind: "character"; readonly test: Test; readonly next: State }
  | { readonly id: number; readonly kind: "condition"; readonly index: number; readonly next: State };

/** Something that holds at some positions of a text and consumes nothing. */
export type Condition =
  | { readonly kind: "boundary"; readonly test: Test }
  | { readonly kind: "lookaround"; readonly graph: Graph; readonly isNegated: boolean };

export interface Graph {
  readonly start: State;
  readonly conditions: readonly Condition[];
  /** Whether it reads a text from its end. */
  readonly isBackward: boolean;
}

/** Counted repeats are written out, so nested ones can ask for more states than is reasonable. */
const MOST_STATES = 50_000;

/** Builds the graphs of one pattern and its lookarounds. */
export class GraphBuilder {
  /** False once a back reference has been widened to any run of its group's characters: a match then proves nothing, though a miss does. */
  isExact = true;
  readonly #unicode: boolean;
  readonly #tests = new Map<AST.Node, Test>();
  #states = 0;

  constructor(unicode: boolean) {
    this.#unicode = unicode;
  }

  /** Whether building was cut short, which leaves the graphs useless. */
  get isTooLarge(): boolean {
    return this.#states > MOST_STATES;
  }

  /** `isNegated` is set inside an odd number of negative lookarounds. */
  build(alternatives: readonly AST.Alternative[], isBackward = false, isNegated = false): Graph {
    const conditions: Condition[] = [];
    const indexes = new Map<AST.Node, number>();
    const fork = (next: State[]): State => ({ id: this.#states++, kind: "fork", next });

    const choice = (options: readonly AST.Alternative[], next: State): State =>
      fork(
        options.map(({ elements }) =>
          (isBackward ? elements : elements.toReversed()).reduce((rest, element) => single(element, rest), next)
        ),
      );

    const loop = (body: (next: State) => State, next: State): State => {
      const exits = [next];
      const head = fork(exits);
      exits.push(body(head));
      return head;
    };

    const repeat = ({ element, min, max }: AST.Quantifier, next: State): State => {
      let rest = max === Infinity ? loop((head) => single(element, head), next) : fork([next]);
      for (let turn = max === Infinity ? min : max; turn > 0 && !this.isTooLarge; turn--) {
        rest = fork(turn > min ? [single(element, rest), next] : [single(element, rest)]);
      }
      return rest;
    };

    const single = (element: AST.Element, next: State): State => {
      switch (element.type) {
        case "Group":
        case "CapturingGroup":
          return choice(element.alternatives, next);
        case "Quantifier":
          return repeat(element, next);
        case "Backreference":
          this.isExact = false;
          // Under a negation it is narrowing that makes the whole pattern match more.
          if (isNegated) return fork([]);
          return loop((head) => {
            return { id: this.#states++, kind: "character", test: this.#capturable(element), next: head };
          }, next);
        case "Assertion": {
          const index = indexes.get(element) ?? conditions.push(this.#condition(element, isNegated)) - 1;
          indexes.set(element, index);
          return { id: this.#states++, kind: "condition", index, next };
        }
        default: {
          const test = this.#tests.get(element) ?? atomTest(element, this.#unicode);
          this.#tests.set(element, test);
          return { id: this.#states++, kind: "character", test, next };
        }
      }
    };

    return { start: choice(alternatives, { id: this.#states++, kind: "accept" }), conditions, isBackward };
  }

  /** A test for the characters that can be in the text that a back reference repeats. */
  #capturable(reference: AST.Backreference): Test {
    const tests: Test[] = flagsAt(reference, false).includes("i") ? [() => true] : [];
    const elements: AST.Element[] = [reference.resolved].flat();
    for (const element of elements) {
      if (element.type === "Assertion") continue;
      if (element.type === "Backreference") tests.push(() => true);
      else if (element.type === "Quantifier") elements.push(element.element);
      else if ("alternatives" in element) elements.push(...element.alternatives.flatMap((option) => option.elements));
      else tests.push(atomTest(element, this.#unicode));
    }
    return (text, offset) => tests.some((test) => test(text, offset));
  }

  #condition(assertion: AST.Assertion, isNegated: boolean): Condition {
    if (!("alternatives" in assertion)) return { kind: "boundary", test: atomTest(assertion, this.#unicode) };
    // One pass from the far end finds every position at which a lookahead's match begins.
    const graph = this.build(assertion.alternatives, assertion.kind === "lookahead", isNegated !== assertion.negate);
    return { kind: "lookaround", graph, isNegated: assertion.negate };
  }
}
