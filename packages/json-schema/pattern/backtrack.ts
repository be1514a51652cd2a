// ECMA-262's own matching algorithm with a limit on its steps, for what an automaton cannot do.
import type { AST } from "@eslint-community/regexpp";
import { atomTest, type CharacterNode, escapeCharacter, flagsAt, stepFrom } from "./atoms.ts";

/** Steps allowed for each character of the text, and in all. */
const STEPS_PER_CHARACTER = 2000;
const MOST_STEPS = 1_000_000;

/** What the groups have captured, latest first. */
type Captures = { readonly group: AST.CapturingGroup; readonly text: string; readonly earlier: Captures } | undefined;
type Then = (offset: number, captures: Captures) => boolean;

/** Whether the pattern matches, or nothing if finding out takes too many steps or too much stack. */
export function backtrack(pattern: AST.Pattern, unicode: boolean, text: string): boolean | undefined {
  const search = new Search(text, unicode);
  try {
    for (let offset = 0; offset <= text.length; offset = stepFrom(text, offset, false, unicode)) {
      if (search.choice(pattern.alternatives, false, offset, undefined, () => true)) return true;
    }
    return false;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

class Search {
  readonly #text: string;
  readonly #unicode: boolean;
  readonly #tests = new Map<AST.Node, (text: string, offset: number) => boolean>();
  #steps: number;

  constructor(text: string, unicode: boolean) {
    this.#text = text;
    this.#unicode = unicode;
    this.#steps = Math.min(MOST_STEPS, STEPS_PER_CHARACTER * (text.length + 1));
  }

  choice(options: readonly AST.Alternative[], back: boolean, start: number, captures: Captures, then: Then): boolean {
    return options.some(({ elements }) => {
      const from = (index: number): Then => (offset, captured) => {
        const element = elements[back ? elements.length - 1 - index : index];
        return element ? this.#match(element, back, offset, captured, from(index + 1)) : then(offset, captured);
      };
      return from(0)(start, captures);
    });
  }

  #match(element: AST.Element, back: boolean, start: number, captures: Captures, then: Then): boolean {
    if (--this.#steps < 0) throw new RangeError("too many steps");
    switch (element.type) {
      case "Group":
        return this.choice(element.alternatives, back, start, captures, then);
      case "CapturingGroup":
        return this.choice(element.alternatives, back, start, captures, (end, earlier) => {
          return then(end, { group: element, text: this.#text.substring(start, end), earlier });
        });
      case "Quantifier":
        return this.#repeat(element, 0, back, start, captures, then);
      case "Backreference": {
        const end = this.#pastCaptured(element, back, start, captures);
        return end !== undefined && then(end, captures);
      }
      case "Assertion": {
        if (!("alternatives" in element)) return this.#test(element, start) && then(start, captures);
        let inner = captures;
        const holds = this.choice(
          element.alternatives,
          element.kind === "lookbehind",
          start,
          captures,
          (_end, found) => {
            inner = found;
            return true;
          },
        );
        return holds !== element.negate && then(start, inner);
      }
      default: {
        const end = stepFrom(this.#text, start, back, this.#unicode);
        return end >= 0 && this.#test(element, Math.min(start, end)) && then(end, captures);
      }
    }
  }

  #repeat(node: AST.Quantifier, turns: number, back: boolean, start: number, captures: Captures, then: Then): boolean {
    const again = (): boolean =>
      turns < node.max &&
      this.#match(
        node.element,
        back,
        start,
        withoutGroupsIn(node, captures),
        (end, found) => (end !== start || turns < node.min) && this.#repeat(node, turns + 1, back, end, found, then),
      );
    if (turns < node.min) return again();
    return node.greedy ? again() || then(start, captures) : then(start, captures) || again();
  }

  #pastCaptured(reference: AST.Backreference, back: boolean, start: number, captures: Captures): number | undefined {
    const groups = [reference.resolved].flat();
    while (captures !== undefined && !groups.includes(captures.group)) captures = captures.earlier;
    const wanted = captures?.text ?? "";
    const end = start + (back ? -wanted.length : wanted.length);
    const found = this.#text.substring(start, end);
    if (found === wanted) return end;
    const flags = flagsAt(reference, this.#unicode);
    if (!flags.includes("i") || found.length !== wanted.length) return undefined;
    const characters = this.#unicode ? [...wanted] : wanted.split("");
    const source = characters.map((character) => escapeCharacter(character.codePointAt(0) ?? 0, this.#unicode));
    return new RegExp(`^${source.join("")}`, flags).test(found) ? end : undefined;
  }

  #test(node: CharacterNode | AST.BoundaryAssertion, offset: number): boolean {
    const test = this.#tests.get(node) ?? atomTest(node, this.#unicode);
    this.#tests.set(node, test);
    return test(this.#text, offset);
  }
}

/** Each turn of a repeat begins with its groups empty. Having just run, they are the latest captures. */
function withoutGroupsIn(node: AST.Quantifier, captures: Captures): Captures {
  while (captures && captures.group.start >= node.start && captures.group.end <= node.end) captures = captures.earlier;
  return captures;
}
