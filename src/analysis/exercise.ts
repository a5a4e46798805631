import { cameToRest, meshLimit } from '../findings/limit';
import { isShot, type Iterate } from '../methods/iterates';
import { run, varied, type Task } from '../methods/run';
import type { History } from '../methods/types';
import { interpolate } from '../numerics/mesh';
import { last } from '../numerics/vectors';

/** A question whose answer is numbers: about iterate k + 1, or the limit, at these places x. */
export interface Question {
  ask: 'slope' | 'next' | 'limit';
  k: number;
  places: number[];
}

/** The method's own answer. A number below the `noise` is as good as 0. */
export interface Values {
  values: number[];
  noise: number;
}

/** The steps that a run gets to reach its limit, however early the scene stops it. */
export const LEAST_STEPS = 30;
/** Far above round-off, and far below the fourth digit of any value that shows on the figure. */
const NEGLIGIBLE = 1e-10;

export const wholeRun = (task: Task): History => run(varied(task, { max: Math.max(task.settings.max, LEAST_STEPS) }));

export const valuesOf = (iterate: Iterate, x: Float64Array, { ask, places }: Question): number[] =>
  ask !== 'slope' ? places.map((at) => interpolate(x, iterate.u, at)) : isShot(iterate) ? [iterate.slope] : [];

/** What a run converges to, whatever its tolerance. */
export function limitOf(task: Task, history: History): Iterate | undefined {
  const converged = history.ending.outcome === 'converged' ? last(history.iterates) : undefined;
  return (cameToRest(history) && meshLimit(task, history)) || converged;
}

/** Nothing if the run does not get that far. */
export function answerTo(task: Task, question: Question): Values | undefined {
  const { ask, k } = question;
  const history = ask === 'limit' ? wholeRun(task) : run(varied(task, { max: k + 1 }));
  return answerIn(ask === 'limit' ? limitOf(task, history) : history.iterates.at(k + 1), history.x, question);
}

/** By the median, since a layer or a trajectory that runs away says nothing of the other values. */
export function negligibleIn(curve: Float64Array): number {
  const size = curve.filter(Number.isFinite).map(Math.abs).sort();
  return NEGLIGIBLE * (size[size.length >> 1] ?? 0);
}

export function answerIn(iterate: Iterate | undefined, x: Float64Array, question: Question): Values | undefined {
  const values = iterate ? valuesOf(iterate, x, question) : [];
  if (!iterate || values.length === 0 || !values.every(Number.isFinite)) return undefined;
  const noise = negligibleIn(iterate.u);
  return { values: values.map((value) => (Math.abs(value) < noise ? 0 : value)), noise };
}

const DIGITS = 4;

/** Whether a number is right to four significant digits: it rounds as the true one does, or is within half a unit. */
export function agrees(given: number, value: number, noise: number): boolean {
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - DIGITS);
  return given.toPrecision(DIGITS) === value.toPrecision(DIGITS) || Math.abs(given - value) <= unit / 2 + noise;
}
