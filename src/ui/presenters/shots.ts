import type { Phase } from '../../methods/catalog';
import type { AnyShot } from '../../methods/iterates';
import { numberTex } from '../../scene/equation';
import type { Slice } from '../../solve/slice';
import { short } from '../common/format';
import { breakMark, missBracket, slopePointer, strongCurve } from '../figure/phaseMarks';
import { checkedLine, minus, over, USUAL_DIGITS, type Sum } from './arithmetic';
import { digitsApart } from './digits';
import { trajectoryRows } from './firstOrder';
import { shareFactor, timesShare } from './share';
import { listed, missTex, r, reachedBy } from './tex';
import type { OwnColumn, PhaseView, Presenter, Step, StepLine } from './types';
import { beside, withinTolerance } from './words';

// What the methods that shoot have in common.

const shotColumns = ({ free }: Slice): OwnColumn<AnyShot>[] => [
  { title: free.name, symbol: 's', value: ({ slope }) => slope },
  { title: 'miss', symbol: 'E', value: ({ miss }) => miss },
];

export const shotParts = {
  columns: shotColumns,
  firstOrder: (step) => trajectoryRows(step, step.iterate.slope),
  steps: ({ iterate }) => iterate.steps,
} satisfies Partial<Presenter<AnyShot>>;

/** The iterate before, which in a run that shoots is a shot too. */
export function shotBefore({ result, k }: Step<AnyShot>): AnyShot | undefined {
  return k > 0 ? (result.history.iterates[k - 1] as AnyShot) : undefined;
}

/** The caption of the trajectory at which the run converged. A loose tolerance may accept any miss. */
export function acceptedCaption({ result, k, iterate, next }: Step<AnyShot>): string | undefined {
  if (next || result.history.ending.outcome !== 'converged') return undefined;
  return `Trajectory ${k} misses by ${short(iterate.miss, 2)}, ${withinTolerance(result)}.`;
}

/** “changes from … to …”, in digits that show it. */
export function changeWords({ iterate: { slope }, next }: Step<AnyShot>): string {
  const to = next?.slope ?? slope;
  return to === slope ? `stays at ${beside(slope, to)}` : `changes from ${beside(slope, to)} to ${beside(to, slope)}`;
}

function drawCaption(step: Step<AnyShot>): string {
  const { slope, miss } = step.iterate;
  const start = `${step.slice.free.name} ${beside(slope, shotBefore(step)?.slope ?? slope)}`;
  const broken = Number.isNaN(miss) ? ', and its computation breaks down before the other end' : '';
  const from = step.slice.near.side === 'left' ? '' : ' from the right';
  return `Trajectory ${step.k} sets out${from} with ${start}${broken}.`;
}

export const shootingPhases: Record<'draw' | 'miss' | 'turn', PhaseView<AnyShot>> = {
  draw: {
    caption: drawCaption,
    arrives: true,
    marks: (stage, t) => [
      ...strongCurve(stage, stage.slice.curves[stage.k], `${stage.k}`, t),
      ...slopePointer(stage, 0),
      ...(t === 1 ? breakMark(stage) : []),
    ],
  },
  miss: {
    caption: (step) =>
      acceptedCaption(step) ??
      `Trajectory ${step.k} misses the ${step.slice.far.side} condition by ${short(step.iterate.miss, 4)}.`,
    marks: (stage, t) => [...slopePointer(stage, 0), ...missBracket(stage, t)],
  },
  turn: {
    caption: (step) => `The ${step.slice.free.name} ${changeWords(step)}.`,
    marks: (stage, t) => [...missBracket(stage, 1), ...slopePointer(stage, Math.max(t, 1e-6))],
  },
};

export function missLine({ result, slice: { far }, k, iterate: { u, miss } }: Step<AnyShot>, phase: Phase): StepLine {
  const sum = minus(reachedBy(u, miss, far), far.target);
  return {
    phase,
    general: `E_k = ${missTex(result, far, `{${result.reading.names.tex.u}}_k`, far.letter)}`,
    numbers: Number.isNaN(miss) ? undefined : checkedLine(`E_{${k}}`, sum, miss),
  };
}

/** The line that gives the next free value, where `sum` is its formula in numbers. */
export const turnLine = ({ k, iterate, next }: Step<AnyShot>, general: string, sum: Sum): StepLine => ({
  phase: 'turn',
  general,
  numbers: next && checkedLine(`s_{${k + 1}}`, sum, next.slope, iterate.slope),
});

/** (51), with the method's own divisor unless a line above has given it. */
export function divisorLine(step: Step<AnyShot>, divisor?: string): StepLine {
  const { iterate } = step;
  const l = iterate.kind === 'aimed' ? iterate.l : NaN;
  const general = listed(
    r`s_{k+1} = s_k - ${shareFactor(step)}\frac{E_k}{l_k}`,
    divisor !== undefined && `l_k = ${divisor}`,
  );
  return turnLine(step, general, minus(iterate.slope, timesShare(iterate, over(iterate.miss, l))));
}

export const secondStartLine = ({ iterate, next }: Step<AnyShot>): StepLine => ({
  phase: 'turn',
  general: r`s_1 \text{ is the second start}`,
  numbers: next && `s_{1} = ${numberTex(next.slope, digitsApart(next.slope, iterate.slope, USUAL_DIGITS))}`,
});
