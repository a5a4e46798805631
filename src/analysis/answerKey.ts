import { varied, type Task } from '../methods/run';
import type { OutcomeName } from '../methods/types';
import { valueAt } from '../numerics/piecewise';
import { searchToEnd } from '../reference/search';
import { answerIn, limitOf, wholeRun, type Question } from './exercise';

/** For a closed form, a key holds the solution's values at the places. */
export type KeyQuestion = Omit<Question, 'ask'> & { ask: Question['ask'] | 'solution' };

export interface KeyEntry {
  values?: number[];
  /** How the method's run ends, unless it reaches a limit. */
  failure?: OutcomeName;
  /** For a closed form: how many solutions were found, any of which is right. */
  solutions?: number;
}

export function keyEntry(task: Task, { ask, k, places }: KeyQuestion): KeyEntry {
  const history = wholeRun(varied(task, { max: Math.max(task.settings.max, k + 1) }));
  const limit = limitOf(task, history);
  const failure = limit ? undefined : history.ending.outcome;
  const iterate = ask === 'limit' ? limit : history.iterates.at(k + 1);
  if (ask !== 'solution') return { values: answerIn(iterate, history.x, { ask, k, places })?.values, failure };
  const { solutions } = searchToEnd(task.problem);
  const values = solutions.length > 0 ? places.map((at) => valueAt(solutions[0].curve, at)) : undefined;
  return { values, failure, solutions: solutions.length };
}
