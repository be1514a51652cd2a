/** A place in a file. Both count from 1, and the column counts code points. */
export interface Position {
  /** From 1. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;
}

/** Turns offsets into lines and columns by binary search, so that a file of one long line is no slower. */
export class Lines {
  readonly #text: string;
  readonly #starts: Uint32Array;
  /** The offset after each character that takes two UTF-16 units. */
  readonly #astralEnds: Uint32Array;

  constructor(text: string) {
    this.#text = text;
    this.#starts = Uint32Array.from(matchEnds(text, /\r\n?|\n/g, [0]));
    this.#astralEnds = Uint32Array.from(matchEnds(text, /[\ud800-\udbff][\udc00-\udfff]/g, []));
  }

  positionAt(offset: number): Position {
    const within = Math.max(0, Math.min(offset, this.#text.length));
    const line = countUpTo(this.#starts, within);
    const start = this.#starts[line - 1] ?? 0;
    const astral = countUpTo(this.#astralEnds, within) - countUpTo(this.#astralEnds, start);
    return { line, column: within - start - astral + 1 };
  }

  textOf(line: number): string {
    const start = this.#starts[line - 1];
    if (start === undefined) return "";
    let end = this.#starts[line] ?? this.#text.length;
    while (end > start && "\r\n".includes(this.#text.charAt(end - 1))) end--;
    return this.#text.slice(start, end);
  }
}

function matchEnds(text: string, pattern: RegExp, ends: number[]): number[] {
  while (pattern.test(text)) ends.push(pattern.lastIndex);
  return ends;
}

function countUpTo(sorted: Uint32Array, bound: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) <= bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
