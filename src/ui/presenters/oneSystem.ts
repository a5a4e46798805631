import type { Direct } from '../../findings/direct';
import type { Iterate } from '../../methods/iterates';
import type { Result } from '../../solve/result';
import { counted } from '../common/format';
import { strongCurve } from '../figure/phaseMarks';
import { meshLines } from '../figure/meshLines';
import { bookEndsTex, bookRowTex, bookTermsTex } from './bookFormulas';
import { bookSystemTex } from './bookSystem';
import { bookRow } from './rows';
import { helper, helperText, r } from './tex';
import type { Step, StepLine, Telling } from './types';

// A linear problem as books show it: one system in the values themselves, solved once.

const directOf = ({ finding }: Result): Direct => finding.direct as Direct;

const curveName = ({ slice }: Step): string => `${slice.unknown}ᵢ`;

const systemName = (result: Result): string =>
  [helperText(result, 'A'), result.reading.names.u, '=', 'b'].join('\u00a0');

function lines(step: Step): StepLine[] {
  const { result } = step;
  const A = helper(result, 'A');
  const y = r`\boldsymbol{${result.reading.names.tex.u}}`;
  const { system, rows, solution } = bookSystemTex(result, directOf(result));
  return [
    { phase: 'assemble', general: bookTermsTex(result) },
    { phase: 'assemble', general: bookRowTex(step), details: bookEndsTex(step) },
    { phase: 'assemble', general: r`${A}\,${y} = \boldsymbol b`, numbers: system, rows },
    ...(solution ? [{ phase: 'solve', general: r`${y} = ${A}^{-1}\boldsymbol b`, numbers: solution } as const] : []),
  ];
}

export const oneSystem: Telling<Iterate, 'assemble' | 'solve'> = {
  title: 'Finite differences',
  hidesIterates: true,
  phases: {
    assemble: {
      caption({ result }) {
        const { unknowns } = directOf(result);
        return `The problem is linear, so differences give one system, ${systemName(result)}, with ${counted(unknowns, 'unknown')}.`;
      },
      arrives: true,
      marks: meshLines,
    },
    solve: {
      caption: ({ result }) =>
        `Solving ${systemName(result)} once gives ${result.reading.names.u} at every mesh point.`,
      arrives: true,
      moved: (step) => ({ text: curveName(step), u: step.iterate.u }),
      marks: (stage, t) => [...meshLines(stage, 1), ...strongCurve(stage, stage.iterate.u, curveName(stage), t)],
    },
  },
  lines,
  row: bookRow,
};
