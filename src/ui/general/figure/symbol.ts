import type { Label } from '../../../scene/general/types';
import type { Axis } from '../../plot/marks';

const LOWERED = '₀₁₂₃₄₅₆₇₈₉';

/** A name for italic type: its number lowered, and a thin space before its primes, which the letter would run into. */
export const symbolOf = (text: string): string =>
  text
    .replace(
      /^(\p{L}+)_?(\d+)/u,
      (_, letters: string, number: string) => letters + [...number].map((digit) => LOWERED[Number(digit)]).join(''),
    )
    .replace(/[′″‴⁗⁽]/, '\u2009$&');

export const titleOf = ({ text }: Label): Pick<Axis, 'title' | 'symbol'> => ({ title: text, symbol: symbolOf(text) });
