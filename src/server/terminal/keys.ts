/** A key that is no character. */
export type SpecialKey =
  | "up"
  | "down"
  | "left"
  | "right"
  | "page-up"
  | "page-down"
  | "home"
  | "end"
  | "enter"
  | "escape"
  | "backspace"
  | "erase-line"
  | "interrupt";

export type Key = SpecialKey | { readonly character: string };

const ESCAPE = "\x1b";

const CONTROLS: Readonly<Record<string, SpecialKey>> = {
  "\r": "enter",
  "\n": "enter",
  "\x7f": "backspace",
  "\b": "backspace",
  "\x15": "erase-line",
  "\x03": "interrupt",
  [ESCAPE]: "escape",
};

/** By what follows `ESC [` or `ESC O`. Terminals disagree about Home and End. */
const SEQUENCES: Readonly<Record<string, SpecialKey>> = {
  "A": "up",
  "B": "down",
  "C": "right",
  "D": "left",
  "5~": "page-up",
  "6~": "page-down",
  "H": "home",
  "1~": "home",
  "7~": "home",
  "F": "end",
  "4~": "end",
  "8~": "end",
};

const SEQUENCE_OR_CHARACTER = new RegExp(`${ESCAPE}[[O]([0-?]*[ -/]*[@-~])|.`, "gsu");

/** The keys in what a terminal in raw mode sent. Those with no meaning here are left out. */
export function parseKeys(input: string): Key[] {
  return [...input.matchAll(SEQUENCE_OR_CHARACTER)].flatMap(([character, sequence]): Key | Key[] => {
    if (sequence !== undefined) return SEQUENCES[sequence] ?? [];
    return CONTROLS[character] ?? (/\p{C}/u.test(character) ? [] : { character });
  });
}
