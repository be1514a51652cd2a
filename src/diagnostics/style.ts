export type Paint = (text: string) => string;

export type Painter = Readonly<Record<"red" | "yellow" | "green" | "blue" | "cyan" | "bold" | "dim", Paint>>;

/** Terminal colours, or with `color` off the same functions leaving text as it is. */
export function painter(color: boolean): Painter {
  const paint = (on: number, off: number): Paint => (text) => color ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  return {
    red: paint(31, 39),
    yellow: paint(33, 39),
    green: paint(32, 39),
    blue: paint(34, 39),
    cyan: paint(36, 39),
    bold: paint(1, 22),
    dim: paint(2, 22),
  };
}
