/** A number that was located, rounded to the digits that hold. */
export interface Located {
  value: number;
  digits: number;
  /** How far the true number can be from `value`. */
  within: number;
}

/** `value` ± `width`, to at most `most` digits. One that cannot be told from 0 is 0. */
export function located(value: number, width: number, most: number): Located {
  if (Math.abs(value) <= width) return { value: 0, digits: 1, within: width + Math.abs(value) };
  const holds = (digits: number): boolean =>
    (value - width).toPrecision(digits) === (value + width).toPrecision(digits);
  let digits = most;
  while (digits > 1 && !holds(digits)) digits--;
  const shown = rounded(value, digits);
  return { value: shown, digits, within: width + Math.abs(shown - value) };
}

/** A double holds this many. */
const MOST_DIGITS = 15;

/** The digits that show a value as well as `digits` would if its range, of this length, began at 0. */
export const digitsInRange = (value: number, length: number, digits: number): number =>
  Math.min(MOST_DIGITS, digits + Math.max(0, Math.floor(Math.log10(Math.abs(value) / length))));

export const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));
