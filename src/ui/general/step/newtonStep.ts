import type { Matrix } from '../../../methods/general/types';
import { shareOf, type Damped } from '../../../methods/iterates';
import { solveDense } from '../../../numerics/dense';
import { numberTex } from '../../../scene/equation';
import { shareTex } from '../../presenters/dampingWords';
import { counting, digitsApart, lastPlace, MOST_DIGITS, resultTex, rounded } from '../../presenters/digits';
import { DIGITS } from '../../presenters/system';
import { r } from '../../presenters/tex';

/** `next` is what the method computed for s − t J⁻¹E, or for −J⁻¹E if there is no s. */
export interface NewtonStep extends Damped {
  s?: number[];
  J: Matrix;
  E: number[];
  next: number[];
}

/** Beyond these, the digits of a sum are round-off. */
const SURE_DIGITS = 14;

export const pmatrix = (rows: string[][]): string =>
  r`\begin{pmatrix}${rows.map((row) => row.join('&')).join(r`\\`)}\end{pmatrix}`;

export const rowTex = (entries: string[]): string => `(${entries.join(r`,\allowbreak\;`)})`;

/** A column that is written as a row takes one line. */
const transposed = (entries: string[]): string => r`${rowTex(entries.map((entry) => `{${entry}}`))}^{\mathsf T}`;

const whole = (value: number): string => numberTex(value, MOST_DIGITS);

const sizeOfProduct = (row: number[], values: number[]): number =>
  row.reduce((sum, entry, j) => sum + Math.abs(entry * values[j]), 0);

/** For each entry of the result: the size at which it counts, in its sum or in a row of J, and its round-off. */
function sizesOf(s: number[], { J, E }: NewtonStep): { size: number; doubt: number }[] {
  const columns = E.map((_, j) =>
    solveDense(
      J,
      E.map((_, i) => Number(i === j)),
    ),
  );
  const change = solveDense(J, E);
  const loads = J.map((row, i) => sizeOfProduct(row, change) + Math.abs(E[i]));
  return s.map((value, i) => {
    const felt = J.flatMap((row, j) => (row[i] === 0 ? [] : loads[j] / Math.abs(row[i])));
    const ofInverse = columns.map((entries) => entries[i]);
    return {
      size: Math.max(Math.abs(value), Math.min(...felt)),
      doubt: Number.EPSILON * (Math.abs(value) + s.length * sizeOfProduct(ofInverse, loads)),
    };
  });
}

interface Printed {
  tex: string;
  value: number;
  /** How far a calculator may be from it. */
  slack: number;
}

/** A result to `digits` digits of a `size`, and then `fewer`. One that is far smaller has few of its own, or none. */
function printedResult(value: number, size: number, digits: number, fewer: number): Printed {
  const place = lastPlace(Math.max(size, Math.abs(value)), digits);
  if (Math.abs(value) < place || value === 0)
    return { tex: size === 0 ? '0' : r`{\approx}\,0`, value: 0, slack: 2 * place };
  const own = Math.max(1, Math.round(Math.log10(lastPlace(value, 1) / place)) + 1 - fewer);
  return { tex: resultTex(value, own), value: rounded(value, own), slack: lastPlace(value, own) / 2 };
}

/**
 * The TeX of “s − J⁻¹E = next”, with the fewest digits with which a calculator gets each entry of the result to its
 * last digit, and enough to show each change. There is none where round-off decides the step.
 */
export function newtonStepTex(step: NewtonStep): string | undefined {
  const { J, E, next, s = E.map(() => 0) } = step;
  const sizes = sizesOf(s, step);
  if (![...next, ...sizes.map(({ doubt }) => doubt)].every(Number.isFinite)) return undefined;
  const changes = counting(DIGITS, MOST_DIGITS).map((digits) => {
    const matrix = J.map((row) => row.map((entry) => rounded(entry, digits)));
    const misses = E.map((entry) => rounded(entry, digits));
    return { matrix, misses, change: solveDense(matrix, misses).map((full) => shareOf(step) * full) };
  });
  for (const fewer of counting(0, DIGITS - 1)) {
    const results = next.map((value, i) => {
      const digits = Math.min(SURE_DIGITS, digitsApart(value, s[i], DIGITS));
      return printedResult(value, sizes[i].size, digits, fewer);
    });
    for (const { matrix, misses, change } of changes) {
      const starts = results.map(({ value, slack }, i) =>
        counting(Math.min(SURE_DIGITS, digitsApart(next[i], s[i], DIGITS)), MOST_DIGITS)
          .map((digits) => rounded(s[i], digits))
          .find((start) => Math.abs(start - change[i] - value) + sizes[i].doubt <= slack),
      );
      if (!starts.every((start) => start !== undefined)) continue;
      const inverse = `${pmatrix(matrix.map((row) => row.map(whole)))}^{-1}`;
      const from = step.s ? r`${transposed(starts.map(whole))}\newline ` : '';
      const product = `{-${shareOf(step) < 1 ? shareTex(shareOf(step)) : ''}${inverse}${pmatrix(misses.map((miss) => [whole(miss)]))}}`;
      return r`${from}${product}\newline {=}\;${transposed(results.map(({ tex }) => tex))}`;
    }
  }
  return undefined;
}
