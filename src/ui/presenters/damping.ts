import { isShot, type Damping } from '../../methods/iterates';
import { rejectedMarks } from '../figure/phaseMarks';
import { dampCaption, dampingLine, rejectedIn, withLineBefore } from './dampingWords';
import { helper, helperText, r } from './tex';
import type { Companion, PhaseView, Step, Telling } from './types';

const rejected = ({ result, iterate }: Step): Companion[] =>
  rejectedIn(iterate, helperText(result, 't')).map(({ text, shape: { u } }) => ({ text, u }));

function normOf({ result, iterate }: Step): { name: string; tex: string } {
  if (isShot(iterate)) return { name: 'the miss’s size', tex: '|E|' };
  const tex = iterate.kind === 'segmented' ? r`\|(${helper(result, 'd')}, E)\|` : r`\|\mathbf G\|`;
  return { name: 'the residual’s norm', tex };
}

const damp: PhaseView<Step['iterate']> = {
  caption: (step) => dampCaption(step.iterate.damping as Damping, normOf(step).name),
  marks: (stage, t) =>
    rejectedMarks(
      rejected(stage).map(({ text, u }) => ({ text, x: stage.slice.x, y: u })),
      t,
    ),
  companions: (step) => rejected(step).map((curve) => ({ ...curve, tone: 'miss' })),
};

/** A method's telling, with the choice of each step's share. */
export const damped = (telling: Telling): Telling => ({
  ...telling,
  phases: { ...telling.phases, damp },
  lines(step) {
    const { result, k, iterate, next } = step;
    const lines = telling.lines(step);
    // The secant's second start is no step.
    if (next && !iterate.damping) return lines;
    const letters = { t: helper(result, 't'), norm: normOf(step).tex };
    return withLineBefore(lines, (moving) => dampingLine(next ? iterate : {}, k, letters, moving));
  },
});
