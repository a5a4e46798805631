import type { Matrix } from '../../../methods/general/types';
import { numberTex } from '../../../scene/equation';
import { checkedLine, minus, over } from '../../presenters/arithmetic';
import { timesShare } from '../../presenters/share';
import { DIGITS } from '../../presenters/system';
import { r } from '../../presenters/tex';
import { newtonStepTex, pmatrix, rowTex, type NewtonStep } from './newtonStep';
import type { SystemLine } from './types';

/** The panel has room for a list of so many entries, and for a step in numbers with so many free values. */
const LONGEST_LIST = 6;
export const LARGEST_STEP = 3;
/** A mere glimpse of a matrix needs few digits. */
const GLIMPSE_DIGITS = 3;

/** Too many entries are cut down to the first few and the last. */
export const abridged = <T>(entries: T[], most: number, dots: T): T[] =>
  entries.length > most ? [...entries.slice(0, most - 2), dots, ...entries.slice(-1)] : entries;

/** A vector written as a row. One entry stands alone. */
export const listTex = (entries: string[]): string =>
  entries.length === 1 ? entries[0] : rowTex(abridged(entries, LONGEST_LIST, r`\dots`));

export const valuesTex = (values: number[]): string => listTex(values.map((value) => `{${numberTex(value, DIGITS)}}`));

/** The corners of a large matrix. */
function glimpseTex(matrix: Matrix): string {
  const most = LARGEST_STEP + 1;
  const rows = matrix.map((row) =>
    abridged(
      row.map((entry) => numberTex(entry, GLIMPSE_DIGITS)),
      most,
      r`\cdots`,
    ),
  );
  return pmatrix(abridged(rows, most, [r`\vdots`, r`\vdots`, r`\ddots`, r`\vdots`]));
}

/** “name = s − J⁻¹E = …” in numbers. `matrix` is the name of J. */
export function stepNumbers(
  name: string,
  matrix: string,
  step: NewtonStep,
): Pick<SystemLine, 'numbers' | 'unabridged'> {
  const { s, J, E, next } = step;
  if (E.length === 1) {
    const sum = s ? minus(s[0], timesShare(step, over(E[0], J[0][0]))) : over(-E[0], J[0][0]);
    return { numbers: checkedLine(name, sum, next[0], s?.[0]) };
  }
  if (!next.every(Number.isFinite)) return { numbers: r`${name}\quad\text{(overflows)}` };
  const outcome = `${name} = ${valuesTex(next)}`;
  function inFull(): string {
    const sum = newtonStepTex(step);
    return sum ? `${name} = ${sum}` : r`${outcome}\quad\allowbreak\text{(round-off decides this step)}`;
  }
  if (E.length <= LARGEST_STEP) return { numbers: inFull() };
  return { numbers: r`{${matrix} \approx ${glimpseTex(J)}}\newline ${outcome}`, unabridged: inFull };
}
