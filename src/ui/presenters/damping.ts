import { isShot, type Damping } from '../../methods/iterates';
import { rejectedMarks } from '../figure/phaseMarks';
import { makingOf } from '../outcome/makings';
import { dampCaption, dampingLine, rejectedIn, withLineBefore } from './dampingWords';
import { helper, helperText, r } from './tex';
import type { Companion, PhaseView, Step, Telling } from './types';

const rejected = ({ result, iterate }: Step): Companion[] =>
  rejectedIn(iterate, helperText(result, 't')).map(({ text, shape: { u } }) => ({ text, u }));

function normTex({ result, iterate }: Step): string {
  const sign = (letter: string): string => ('EG'.includes(letter) ? letter : helper(result, letter));
  const residual = makingOf(result.job.settings).residualTex(sign);
  return isShot(iterate) ? `|${residual}|` : r`\|${residual}\|`;
}

const damp: PhaseView<Step['iterate']> = {
  caption: ({ result, iterate }) => dampCaption(iterate.damping as Damping, makingOf(result.job.settings).norm(1)),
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
    const letters = { t: helper(result, 't'), norm: normTex(step) };
    return withLineBefore(lines, (moving) => dampingLine(next ? iterate : {}, k, letters, moving));
  },
});
