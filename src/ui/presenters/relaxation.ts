import { shareOf, type Relaxed } from '../../methods/iterates';
import { short } from '../common/format';
import { correctionArrows } from '../figure/phaseMarks';
import { checkedLine, plus } from './arithmetic';
import { correctionCaption, curveColumns, moving } from './curves';
import { endEquationsTex, endRowsTex } from './endRows';
import { pointTex } from './mesh';
import { relaxedRow } from './rows';
import { partName, shareFactor, shareOfWords, timesShare } from './share';
import { systemTex } from './system';
import { helper, helperText, listed, r, rowTex } from './tex';
import type { Presenter, Step, StepLine } from './types';

/** The largest entry of the correction. Only a written system keeps it; otherwise the curves give its place and sign. */
function largestCorrection({ u, system }: Relaxed, next: Relaxed): { i: number; y: number } {
  const y = system?.solution ?? next.u.map((value, i) => value - u[i]);
  let i = 0;
  for (let j = 1; j < u.length; j++) if (Math.abs(y[j]) > Math.abs(y[i])) i = j;
  return { i, y: (y[i] < 0 ? -1 : 1) * (next.step ?? NaN) };
}

function moveTex(step: Step<Relaxed>, next: Relaxed): string {
  const { result, slice, k, iterate } = step;
  const names = result.reading.names.tex;
  const { i, y } = largestCorrection(iterate, next);
  const name = `{${names.u}}^{${k}}_{${i + 1}} + ${shareFactor(step)}${helper(result, 'y')}_{${i + 1}}`;
  const sum = checkedLine(name, plus(iterate.u[i], timesShare(iterate, y)), next.u[i], iterate.u[i]);
  return r`\text{at } {${names.x} = ${pointTex(slice, i)}}\!:\; ${sum}`;
}

function lines(step: Step<Relaxed>): StepLine[] {
  const { result, iterate, next } = step;
  const u = `{${result.reading.names.tex.u}}`;
  const y = helper(result, 'y');
  return [
    {
      phase: 'correction',
      general: listed(r`L\,\boldsymbol ${y} = -\mathbf G`, `G_i = ${u}_{i-1} - 2${u}_i + ${u}_{i+1} - h^2 f_i`),
      details: [r`${endEquationsTex(step)},\quad\allowbreak ${endRowsTex(step, u)}`, rowTex(step)],
      numbers: iterate.system && systemTex(result, y, iterate.system),
      rows: iterate.system?.rhs.map((_, i) => i),
    },
    {
      phase: 'move',
      general: `${u}^{k+1}_i = ${u}^k_i + ${shareFactor(step)}${y}_i`,
      numbers: next && moveTex(step, next),
    },
  ];
}

export const relaxation: Presenter<Relaxed, 'correction' | 'move'> = {
  dash: 'dash',
  phases: {
    correction: {
      caption: (step) =>
        correctionCaption(
          step,
          `The linear problem about curve ${step.k} gives a correction of up to ${short(step.next?.step ?? NaN)}.`,
        ),
      marks: correctionArrows,
    },
    move: moving(
      ({ result, k, iterate }) => `${k} + ${partName(iterate, helperText(result, 'y'))}`,
      ({ result, iterate, next }) =>
        `by ${shareOfWords(iterate)}its correction ${helperText(result, 'y')}, ${shareOf(iterate) < 1 ? 'so by' : 'of'} up to ${short(shareOf(iterate) * (next?.step ?? NaN))}`,
    ),
  },
  lines,
  row: relaxedRow,
  columns: curveColumns,
};
