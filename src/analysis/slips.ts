import { uses } from '../methods/catalog';
import { isShot } from '../methods/iterates';
import { guessAlong, varied, type Task } from '../methods/run';
import type { Settings } from '../methods/types';
import { courseFor } from '../numerics/course';
import { valueAt } from '../numerics/piecewise';
import { searchToEnd } from '../reference/search';
import { answerTo, valuesOf, wholeRun, type Question } from './exercise';

/** The settings that a student may have mistaken, and what else each may be. */
const OTHERS = {
  linearization: ['newton', 'picard', 'constant-slope'],
  integrator: ['euler', 'semi-implicit-euler', 'heun', 'midpoint', 'rk4'],
  difference: ['central', 'forward', 'backward'],
  boundary: ['three-point', 'ghost', 'first-order'],
} as const satisfies { [Option in keyof Settings]?: Settings[Option][] };

export type Mistaken = keyof typeof OTHERS;

/** A way to go wrong, which gives numbers of its own. */
export type Slip =
  | { kind: 'reversed' | 'correction' | 'correction-sign' | 'intervals' | 'exact' | 'interleaved' }
  | { kind: 'iterate'; k: number }
  | { kind: 'setting'; option: Mistaken; value: string };

/** A slip with the answer that it leads to, if it leads to one. */
export type Trial = [Slip, number[] | undefined];

/** As far as anyone iterates by hand. */
export const STEPS_BY_HAND = 5;
/** Nobody slips by hand on a finer mesh, and each trial is a run. */
export const MOST_POINTS = 2001;

export function* correctionSlips(right: number[], before: number[]): Generator<Trial> {
  yield [{ kind: 'correction-sign' }, right.map((value, i) => 2 * before[i] - value)];
  yield [{ kind: 'correction' }, right.map((value, i) => value - before[i])];
}

/** Each other value of those of the `options` that the method uses. */
export const settingSlips = (
  settings: Settings,
  options = Object.keys(OTHERS) as Mistaken[],
): Extract<Slip, { kind: 'setting' }>[] =>
  options
    .filter((option) => uses(settings.method, option))
    .flatMap((option) =>
      OTHERS[option].filter((value) => value !== settings[option]).map((value) => ({ kind: 'setting', option, value })),
    );

/** Each slip, the likelier first. They are computed as they are asked for. */
export function* slipsIn(task: Task, question: Question, right: number[]): Generator<Trial> {
  const { ask, k, places } = question;
  const { settings, problem } = task;
  yield [{ kind: 'reversed' }, right.toReversed()];
  if (settings.N > MOST_POINTS) return;
  const { x, iterates } = wholeRun(task);
  const given = iterates.at(k);

  if (given && ask !== 'limit') yield* correctionSlips(right, valuesOf(given, x, question));

  // The student starts from the iterate on show, or from the beginning.
  const fromGiven = given && {
    ...varied(task, isShot(given) ? { slope: given.slope } : {}),
    guess: guessAlong(task, given, x),
  };
  for (const slip of settingSlips(settings)) {
    const mistaken = { [slip.option]: slip.value };
    yield [slip, answerTo(varied(task, mistaken), question)?.values];
    if (fromGiven && k > 0 && ask !== 'limit' && !uses(settings.method, 'slope2'))
      yield [slip, answerTo(varied(fromGiven, mistaken), { ...question, k: 0 })?.values];
  }

  for (const [j, iterate] of iterates.slice(0, k + STEPS_BY_HAND).entries())
    yield [{ kind: 'iterate', k: j }, valuesOf(iterate, x, question)];
  for (const { curve, slope } of searchToEnd(problem).solutions) {
    const aimsFromLeft = courseFor(task).sign > 0 && problem.left.beta === 0;
    yield [
      { kind: 'exact' },
      ask !== 'slope' ? places.map((at) => valueAt(curve, at)) : aimsFromLeft ? [slope] : undefined,
    ];
  }
  yield [{ kind: 'intervals' }, answerTo(varied(task, { N: settings.N + 1 }), question)?.values];
}
