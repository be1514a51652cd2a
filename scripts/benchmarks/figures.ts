export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;
}

/** Rounded, with separators for thousands. */
export function whole(number: number): string {
  return Math.round(number).toLocaleString("en");
}

/** As in "2.5×". */
export function ratio(number: number): string {
  return `${number.toFixed(number < 1 ? 2 : 1)}×`;
}
