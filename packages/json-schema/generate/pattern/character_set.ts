import type { AST } from "@eslint-community/regexpp";

/** The characters that may stand at one position: those that pass every test, of which `samples` holds some. */
export interface CharacterSet {
  readonly tests: readonly RegExp[];
  readonly samples: readonly string[];
}

type SetNode = AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const LAST_ASSIGNED_PLANE_END = 0x1ffff;
const ENOUGH_SAMPLES = 32;

/** Any character at all. */
export const ANYTHING: CharacterSet = { tests: [], samples: PRINTABLE };

const known = new WeakMap<SetNode, CharacterSet>();

/** The set of one character. */
export function only(character: string): CharacterSet {
  return { tests: [], samples: [character] };
}

/** The set that a class or an escape such as `\d` stands for. The runtime's own engine says what belongs to it. */
export function setOf(node: SetNode, unicode: boolean): CharacterSet {
  let set = known.get(node);
  if (set === undefined) {
    const test = new RegExp(`^${node.raw}$`, unicode ? "u" : "");
    const samples = [...new Set([...PRINTABLE, ...namedIn(node)])].filter((character) => test.test(character));
    known.set(node, set = { tests: [test], samples: samples.length > 0 ? samples : searchUnicode(test) });
  }
  return set;
}

/** The characters in both sets, or `undefined` if no sample of either is. */
export function intersect(a: CharacterSet, b: CharacterSet): CharacterSet | undefined {
  const inBoth = (character: string): boolean => has(a, character) && has(b, character);
  let samples = a.samples.filter(inBoth);
  if (samples.length === 0) samples = b.samples.filter(inBoth);
  if (samples.length === 0) return undefined;
  return { tests: isLiteral(a) || isLiteral(b) ? [] : [...a.tests, ...b.tests], samples };
}

function isLiteral(set: CharacterSet): boolean {
  return set.tests.length === 0 && set.samples.length === 1;
}

function has(set: CharacterSet, character: string): boolean {
  return isLiteral(set) ? set.samples[0] === character : set.tests.every((test) => test.test(character));
}

/** The characters that a class spells out, and the start of each of its ranges. */
function namedIn(node: SetNode): string[] {
  if (node.type !== "CharacterClass") return [];
  return node.elements.flatMap((element) => {
    if (element.type === "Character") return [element.value];
    if (element.type !== "CharacterClassRange") return [];
    const length = Math.min(ENOUGH_SAMPLES, element.max.value - element.min.value + 1);
    return Array.from({ length }, (_, offset) => element.min.value + offset);
  }).filter(isWhole).map((code) => String.fromCodePoint(code));
}

function searchUnicode(test: RegExp): string[] {
  const samples: string[] = [];
  for (let code = 0; code <= LAST_ASSIGNED_PLANE_END && samples.length < ENOUGH_SAMPLES; code++) {
    if (isWhole(code) && test.test(String.fromCodePoint(code))) samples.push(String.fromCodePoint(code));
  }
  return samples;
}

/** Half of a surrogate pair cannot be written as UTF-8. */
function isWhole(code: number): boolean {
  return code < 0xd800 || code > 0xdfff;
}
