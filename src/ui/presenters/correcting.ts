import { shareOf, type Iterate } from '../../methods/iterates';
import { short } from '../common/format';
import { correctionArrows } from '../figure/phaseMarks';
import { checkedLine, plus } from './arithmetic';
import { correctionCaption, moving } from './curves';
import { pointTex } from './mesh';
import { partName, shareFactor, shareOfWords, timesShare } from './share';
import { systemTex } from './system';
import { helper, helperText, listed, r } from './tex';
import type { PhaseView, Step, StepLine } from './types';

// What the methods have in common that solve L y = −G for a correction to a curve's values.

export type Corrected = Extract<Iterate, { residual: number; system: unknown }>;

/** The values that are corrected, and the TeX of the place of each. */
interface Values<I> {
  of(iterate: I): Float64Array;
  placeTex(i: number): string;
}

function moveTex<I extends Corrected>(step: Step<I>, next: I, values: Values<I>): string {
  const { result, k, iterate } = step;
  const names = result.reading.names.tex;
  const [from, to] = [iterate, next].map(values.of);
  // Only a written system keeps the correction. Otherwise the curves give the place and the sign of its largest entry.
  const y = iterate.system?.solution ?? to.map((value, i) => value - from[i]);
  let i = 0;
  for (let j = 1; j < from.length; j++) if (Math.abs(y[j]) > Math.abs(y[i])) i = j;
  const largest = (y[i] < 0 ? -1 : 1) * (next.step ?? NaN);
  const name = `{${names.u}}^{${k}}_{${i + 1}} + ${shareFactor(step)}${helper(result, 'y')}_{${i + 1}}`;
  const sum = checkedLine(name, plus(from[i], timesShare(iterate, largest)), to[i], from[i]);
  return r`\text{at } {${names.x} = ${values.placeTex(i)}}\!:\; ${sum}`;
}

/** The line of the move. Unless other `values` are given, they are those at the mesh points. */
export function moveLine<I extends Corrected>(
  step: Step<I>,
  values: Values<I> = { of: ({ u }) => u, placeTex: (i) => pointTex(step.slice, i) },
): StepLine {
  const { result, next } = step;
  const u = `{${result.reading.names.tex.u}}`;
  const general = `${u}^{k+1}_i = ${u}^k_i + ${shareFactor(step)}${helper(result, 'y')}_i`;
  return { phase: 'move', general, numbers: next && moveTex(step, next, values) };
}

/** The line of the system, with the formula for `G` if it is to stand beside it. */
export function systemLine({ result, iterate: { system } }: Step<Corrected>, details: string[], G?: string): StepLine {
  const y = helper(result, 'y');
  const general = listed(r`L\,\boldsymbol ${y} = -\mathbf G`, G ?? false);
  return { phase: 'correction', general, details, numbers: system && systemTex(result, y, system) };
}

function howItMoves({ result, iterate, next }: Step<Corrected>): string {
  const largest = short(shareOf(iterate) * (next?.step ?? NaN));
  const correction = `its correction ${helperText(result, 'y')}`;
  return `by ${shareOfWords(iterate)}${correction}, ${shareOf(iterate) < 1 ? 'so by' : 'of'} up to ${largest}`;
}

export const correctingPhases: Record<'correction' | 'move', PhaseView<Corrected>> = {
  correction: {
    caption: (step) =>
      correctionCaption(
        step,
        `The linear problem about curve ${step.k} gives a correction of up to ${short(step.next?.step ?? NaN)}.`,
      ),
    marks: correctionArrows,
  },
  move: moving<Corrected>(
    ({ result, k, iterate }) => `${k} + ${partName(iterate, helperText(result, 'y'))}`,
    howItMoves,
  ),
};
