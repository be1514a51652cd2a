const TWO_TO_32 = 2 ** 32;

/** A seeded source of pseudo-random numbers (SplitMix32). One seed gives one sequence, on every runtime. */
export class Random {
  #state: number;

  /** Starts the sequence that belongs to an integer `seed`. */
  constructor(seed: number) {
    this.#state = scramble(seed ^ scramble(Math.floor(seed / TWO_TO_32)));
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return scramble(this.#state) / TWO_TO_32;
  }

  /** An integer from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** One of the items, of which there must be at least one. */
  pick<T>(items: ArrayLike<T>): T {
    const item = items[this.integer(0, items.length - 1)];
    if (item === undefined) throw new RangeError("there is nothing to pick from");
    return item;
  }

  /** A text of `length` characters of an alphabet. */
  text(alphabet: string, length: number): string {
    let text = "";
    while (text.length < length) text += this.pick(alphabet);
    return text;
  }
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}
