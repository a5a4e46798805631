import type { Iterate } from '../../methods/iterates';
import { maxAbs } from '../../numerics/vectors';
import { short } from '../common/format';
import { blend, strongCurve } from '../figure/phaseMarks';
import type { OwnColumn, PhaseView, Step } from './types';
import { curveCaption, withinTolerance } from './words';

// What the methods that start from a guess have in common.

type Curve = Extract<Iterate, { residual: number }>;

export const curveColumns = (): OwnColumn<Curve>[] => [
  { title: 'step size', value: ({ step }) => step },
  { title: 'residual', value: ({ residual }) => residual },
];

const isWhole = ({ u }: Curve): boolean => Number.isFinite(maxAbs(u));

/** `sentence` tells of the step from curve k, and is said only if there is one. */
export function correctionCaption({ result, k, iterate, next }: Step<Curve>, sentence: string): string {
  const guess = k === 0 ? `${curveCaption(result.job.settings.method, 0)} ` : '';
  if (next) return guess + (isWhole(next) ? sentence : `The linear problem about curve ${k} overflows.`);
  if (!isWhole(iterate)) return `${guess}The run ends at curve ${k}, which lacks a finite value at some points.`;
  if (result.history.ending.outcome !== 'converged') return `${guess}The run ends at curve ${k}, without converging.`;
  return `The run ends at curve ${k}. The step to it was ${short(iterate.step ?? NaN, 2)}, ${withinTolerance(result)}.`;
}

/** Curve k moves to the curve called `name`, which becomes curve k + 1 only at the next step. */
export function moving<I extends Curve>(name: (step: Step<I>) => string, how: (step: Step<I>) => string): PhaseView<I> {
  return {
    caption: (step) =>
      step.next && isWhole(step.next)
        ? `Curve ${step.k} moves ${how(step)}.`
        : `Curve ${step.k} cannot move to ${name(step)}, which overflows.`,
    arrives: true,
    moved: (step) => ({ text: name(step), u: step.slice.curves[step.k + 1] }),
    marks(stage, t) {
      const { slice, k } = stage;
      return strongCurve(stage, blend(slice.curves[k], slice.curves[k + 1], t), name(stage));
    },
  };
}
