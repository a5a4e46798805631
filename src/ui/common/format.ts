import type { Located } from '../../findings/located';

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const withMinus = (text: string): string => text.replaceAll('-', '−');

export const raised = (exponent: number): string =>
  String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => RAISED[Number(digit)]);

/** A number to `digits` significant digits, without idle zeros. */
export function short(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '—' : withMinus(`${value < 0 ? '-' : ''}∞`);
  const rounded = Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return withMinus(plain ? String(rounded) : rounded.toExponential().replace('e+', 'e'));
}

/** A number to exactly `digits` significant digits. */
export function significant(value: number, digits: number): string {
  if (!Number.isFinite(value) || value === 0) return short(value);
  const plain = Math.abs(value) >= 1e-3 && Math.abs(value) < 10 ** digits;
  return withMinus((plain ? value.toPrecision(digits) : value.toExponential(digits - 1)).replace('e+', 'e'));
}

/** Only the digits that hold. */
export const held = ({ value, digits }: Located): string => significant(value, digits);

/** The size of an error. */
export const magnitude = (value: number | undefined): string =>
  value && Number.isFinite(value) ? withMinus(value.toExponential(1).replace('e+', 'e')) : short(value ?? NaN);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const listed = (items: string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();

/** An error, or the bound under which it cannot be measured. */
export const errorText = (value: number | undefined, noise = 0): string =>
  value && Math.abs(value) < noise ? `<${withMinus(`1e${Math.ceil(Math.log10(noise))}`)}` : magnitude(value);

/** Ten to a power, which may be past the largest number. */
export const factorText = (decades: number, digits: number): string =>
  decades < 300 ? short(10 ** decades, digits) : `10${raised(Math.floor(decades))}`;
