import { textWidth } from "../../diagnostics/text_width.ts";
import type { Key, SpecialKey } from "./keys.ts";

/** A request or a notice, as plain text that is safe to print. */
export interface Row {
  /** Grows with each row. */
  readonly id: number;
  readonly summary: string;
  readonly details: readonly string[];
  readonly tone: "clean" | "noted" | "failed";
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface ViewState {
  readonly size: Size;
  /** Oldest first. */
  readonly history: readonly Row[];
  readonly mode: "list" | "filter" | "details" | "closed";
  /** Absent while the selection follows the newest row. It is held here so that it outlasts the history. */
  readonly pinned: Row | undefined;
  /** Lines of the details that have scrolled off the top. */
  readonly scroll: number;
  readonly filter: string;
  readonly problemsOnly: boolean;
}

/** The title line and the line of hints. */
const FRAME_LINES = 2;

const LETTER_KEYS: Readonly<Record<string, SpecialKey>> = {
  "k": "up",
  "j": "down",
  "h": "left",
  "l": "right",
  "b": "page-up",
  " ": "page-down",
  "g": "home",
  "G": "end",
  "q": "interrupt",
};

export function initialState(size: Size): ViewState {
  return { size, history: [], mode: "list", pinned: undefined, scroll: 0, filter: "", problemsOnly: false };
}

/** Adds rows, and forgets the oldest beyond `capacity`. */
export function withRows(state: ViewState, rows: readonly Row[], capacity: number): ViewState {
  return { ...state, history: [...state.history, ...rows].slice(-capacity) };
}

/** Lines between the title and the hints. */
export function bodyHeight({ size }: ViewState): number {
  return Math.max(1, size.rows - FRAME_LINES);
}

/** The rows whose summary holds every word of the filter, and the index of the selected one; -1 if there are none. */
export function listing({ history, filter, problemsOnly, pinned }: ViewState): { rows: Row[]; selected: number } {
  const words = filter.toLowerCase().split(" ");
  const rows = history.filter(({ summary, tone }) =>
    !(problemsOnly && tone === "clean") && words.every((word) => summary.toLowerCase().includes(word))
  );
  const index = pinned === undefined ? -1 : rows.findIndex(({ id }) => id >= pinned.id);
  return { rows, selected: index === -1 ? rows.length - 1 : index };
}

/** The expanded row, folded to the terminal's width, and how far it is scrolled. */
export function page(state: ViewState): { lines: string[]; top: number; lastTop: number } {
  const { pinned, size, scroll } = state;
  const lines = (pinned === undefined ? [] : [pinned.summary, ...pinned.details])
    .flatMap((line) => fold(line, size.columns));
  const lastTop = Math.max(0, lines.length - bodyHeight(state));
  return { lines, top: Math.min(scroll, lastTop), lastTop };
}

/** The state after a key is pressed. */
export function press(state: ViewState, key: Key): ViewState {
  if (state.mode === "closed") return state;
  if (state.mode === "filter" && key !== "interrupt") return pressInFilter(state, key);
  const name = typeof key === "string" ? key : LETTER_KEYS[key.character] ?? key.character;
  if (name === "interrupt") return { ...state, mode: "closed" };
  return state.mode === "details" ? pressInDetails(state, name) : pressInList(state, name);
}

function pressInFilter(state: ViewState, key: Key): ViewState {
  if (typeof key !== "string") return { ...state, filter: state.filter + key.character };
  switch (key) {
    case "enter":
      return { ...state, mode: "list" };
    case "escape":
      return { ...state, mode: "list", filter: "" };
    case "backspace":
      return { ...state, filter: [...state.filter].slice(0, -1).join("") };
    case "erase-line":
      return { ...state, filter: "" };
    default:
      return state;
  }
}

function pressInList(state: ViewState, key: string): ViewState {
  const { rows, selected } = listing(state);
  switch (key) {
    case "/":
      return { ...state, mode: "filter" };
    case "e":
      return { ...state, problemsOnly: !state.problemsOnly };
    case "escape":
      return { ...state, filter: "", problemsOnly: false };
    case "enter":
    case "right":
      return rows.length === 0 ? state : { ...state, mode: "details", pinned: rows[selected], scroll: 0 };
  }
  const last = rows.length - 1;
  const target = move(key, selected, last, bodyHeight(state));
  return target === undefined ? state : { ...state, pinned: target >= last ? undefined : rows[target] };
}

function pressInDetails(state: ViewState, key: string): ViewState {
  if (key === "enter" || key === "escape" || key === "left") return { ...state, mode: "list" };
  if (key === "n" || key === "p") {
    const { rows } = listing(state);
    const current = state.pinned?.id ?? 0;
    const neighbour = key === "n" ? rows.find(({ id }) => id > current) : rows.findLast(({ id }) => id < current);
    return neighbour === undefined ? state : { ...state, pinned: neighbour, scroll: 0 };
  }
  const { top, lastTop } = page(state);
  return { ...state, scroll: move(key, top, lastTop, bodyHeight(state)) ?? top };
}

/** Where a key leads in a range from 0 to `last`, if it is one that moves. */
function move(key: string, from: number, last: number, pageLength: number): number | undefined {
  const steps: Readonly<Record<string, number>> = {
    "up": -1,
    "down": 1,
    "page-up": -pageLength,
    "page-down": pageLength,
    "home": -Infinity,
    "end": Infinity,
  };
  const step = steps[key];
  return step === undefined ? undefined : Math.max(0, Math.min(last, from + step));
}

function fold(line: string, columns: number): string[] {
  const parts: string[] = [];
  let part = "";
  let width = 0;
  for (const character of line) {
    const needed = textWidth(character);
    if (width + needed > columns && part !== "") {
      parts.push(part);
      part = "";
      width = 0;
    }
    part += character;
    width += needed;
  }
  return [...parts, part];
}
