// The parts of a pattern that look at one character or one position. The runtime judges these, which is always quick.
import type { AST } from "@eslint-community/regexpp";

export type CharacterNode = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

/** The flags in force at a node, which groups such as `(?i:…)` can change. */
export function flagsAt(node: AST.Node, unicode: boolean): string {
  const flags = new Map<string, boolean>();
  for (let outer = node.parent; outer !== null; outer = outer.parent) {
    if (outer.type !== "Group" || outer.modifiers === null) continue;
    for (const flag of outer.modifiers.add.raw) if (!flags.has(flag)) flags.set(flag, true);
    for (const flag of outer.modifiers.remove?.raw ?? "") if (!flags.has(flag)) flags.set(flag, false);
  }
  return [...flags].flatMap(([flag, isOn]) => isOn ? flag : []).join("") + (unicode ? "u" : "");
}

/** A pattern for exactly one character, whatever it is. */
export function escapeCharacter(code: number, unicode: boolean): string {
  return unicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

/** Whether a node matches at an offset: the character that begins there, or for an assertion the position itself. */
export function atomTest(
  node: CharacterNode | AST.BoundaryAssertion,
  unicode: boolean,
): (text: string, offset: number) => boolean {
  const flags = flagsAt(node, unicode);
  if (node.type === "Assertion" && !flags.includes("m")) {
    if (node.kind === "start") return (_text, offset) => offset === 0;
    if (node.kind === "end") return (text, offset) => offset === text.length;
  }
  const atom = new RegExp(node.type === "Character" ? escapeCharacter(node.value, unicode) : node.raw, `${flags}y`);
  return (text, offset) => {
    atom.lastIndex = offset;
    return atom.test(text);
  };
}

/** The offset one character on from `offset`, or one back. Under the `u` flag a surrogate pair is one character. */
export function stepFrom(text: string, offset: number, isBackward: boolean, unicode: boolean): number {
  const isPair = unicode && (text.codePointAt(isBackward ? offset - 2 : offset) ?? 0) > 0xffff;
  return offset + (isPair ? 2 : 1) * (isBackward ? -1 : 1);
}
