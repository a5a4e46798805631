import { noisesOf } from '../../findings/general/errors';
import { taughtSearch } from '../../findings/general/taughtSearch';
import { variedSystem } from '../../methods/general/setup';
import type { SystemTask } from '../../methods/general/types';
import { valueAt } from '../../numerics/piecewise';
import { last } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import type { KeyEntry, KeyQuestion } from '../answerKey';
import { limitOf, systemAnswer, wholeRun, type Wanted } from './exercise';

/** For formulas, a key holds the solution's values at the places. */
export interface SystemKeyQuestion extends Wanted, Pick<KeyQuestion, 'ask' | 'k'> {}

/** NaN at an x outside its interval, and 0 for what cannot be told from 0. */
export function solutionValues(solution: SystemSolution, { by, parts }: Wanted): number[] {
  const { x, curves, constants } = solution;
  const noises = noisesOf(solution);
  function valueOf(entry: number, place: number): number {
    if (entry >= curves.length) return constants[entry - curves.length];
    if (by === 'share') return valueAt(curves[entry], x[0] + place * (last(x) - x[0]));
    return place >= x[0] && place <= last(x) ? valueAt(curves[entry], place) : NaN;
  }
  return parts.flatMap(({ entry, places }) =>
    places.map((place) => valueOf(entry, place)).map((value) => (Math.abs(value) <= noises[entry] ? 0 : value)),
  );
}

export function systemKeyEntry(task: SystemTask, { ask, ...question }: SystemKeyQuestion): KeyEntry {
  const history = wholeRun(variedSystem(task, { max: Math.max(task.settings.max, question.k + 1) }));
  const failure = limitOf(task, history) ? undefined : history.ending.outcome;
  if (ask !== 'solution') return { values: systemAnswer(task, { ask, ...question })?.values, failure };
  const { solutions } = taughtSearch(task.system, { guess: task.guess });
  return {
    values: solutions.length > 0 ? solutionValues(solutions[0], question) : undefined,
    failure,
    solutions: solutions.length,
  };
}
