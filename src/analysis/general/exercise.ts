import { systemLimit } from '../../findings/general/limit';
import { cameToRest } from '../../findings/limit';
import { SAMPLE_MARGIN } from '../../findings/noise';
import { runSystem } from '../../methods/general/run';
import { variedSystem } from '../../methods/general/setup';
import type { Curves, SystemHistory, SystemTask } from '../../methods/general/types';
import { last } from '../../numerics/vectors';
import { LEAST_STEPS, negligibleIn, type Question } from '../exercise';
import { disturbedTasks } from './disturbing';
import { onwardByRule } from './settling';

/** One entry of z at its places. A constant has one place. */
export interface Part {
  entry: number;
  places: number[];
}

/** The numbers of an answer, in order. A place is an x, or a share of the curves' own interval. */
export interface Wanted {
  by: 'x' | 'share';
  parts: Part[];
}

/** A question whose answer is numbers: about iterate k + 1, or the limit. */
export interface SystemQuestion extends Wanted, Pick<Question, 'ask' | 'k'> {}

/** The method's own answer. Each number may be off by its noise. */
export interface SystemValues {
  values: number[];
  noises: number[];
}

/** A place that is this near a mesh point, in steps, is that point. */
const AT_A_POINT = 1e-9;
/** What round-off leaves of a start's size in a limit of 0, over what is negligible beside that size. */
const TRACE = 1e-4;

/** Linearly interpolated. NaN outside the interval. */
function valueAtShare(column: Float64Array, share: number): number {
  const place = share * (column.length - 1);
  if (Math.abs(place - Math.round(place)) <= AT_A_POINT * column.length) return column[Math.round(place)] ?? NaN;
  const i = Math.floor(place);
  return column[i] + (place - i) * (column[i + 1] - column[i]);
}

export function valuesIn({ values, constants, interval: [a, b] }: Curves, { by, parts }: Wanted): number[] {
  return parts.flatMap(({ entry, places }) =>
    entry < values.length
      ? places.map((place) => valueAtShare(values[entry], by === 'x' ? (place - a) / (b - a) : place))
      : constants[entry - values.length],
  );
}

export const wholeRun = (task: SystemTask): SystemHistory =>
  runSystem(variedSystem(task, { max: Math.max(task.settings.max, LEAST_STEPS) }));

/** What a run converges to, whatever its tolerance. */
export function limitOf(task: SystemTask, history: SystemHistory): Curves | undefined {
  if (!cameToRest(history)) return undefined;
  const end = last(history.iterates);
  return (
    onwardByRule(task)?.at(-1) ?? systemLimit(task, end) ?? (history.ending.outcome === 'converged' ? end : undefined)
  );
}

/** The run's first iterate, and the one that is asked about if the run gets that far. */
function curvesFor(task: SystemTask, { ask, k }: SystemQuestion): { first: Curves; asked?: Curves } {
  const history = ask === 'limit' ? wholeRun(task) : runSystem(variedSystem(task, { max: k + 1 }));
  return { first: history.iterates[0], asked: ask === 'limit' ? limitOf(task, history) : history.iterates.at(k + 1) };
}

export function valuesFor(task: SystemTask, question: SystemQuestion): number[] | undefined {
  const { asked } = curvesFor(task, question);
  return asked && valuesIn(asked, question);
}

/** For each number that is wanted, what is as good as 0 beside its own unknown. */
const negligibles = ({ values, constants }: Curves, { parts }: Wanted): number[] =>
  parts.flatMap(({ entry, places }) => {
    const size = negligibleIn(values[entry] ?? Float64Array.of(constants[entry - values.length]));
    return places.map(() => size);
  });

/** Nothing if the run does not get that far. */
export function systemAnswer(task: SystemTask, question: SystemQuestion): SystemValues | undefined {
  const { first, asked } = curvesFor(task, question);
  const values = asked ? valuesIn(asked, question) : [];
  if (!asked || values.length === 0 || !values.every(Number.isFinite)) return undefined;
  // An unknown may be nothing but the others' round-off, which its own size does not show.
  const others = disturbedTasks(task).map((other) => valuesFor(other, question) ?? values);
  const traces = negligibles(first, question);
  const noises = negligibles(asked, question).map((own, i) => {
    const stray = SAMPLE_MARGIN * Math.max(...others.map((other) => Math.abs(other[i] - values[i]) || 0));
    return own + TRACE * traces[i] + (stray >= Math.abs(values[i]) ? stray : 0);
  });
  return { values: values.map((value, i) => (Math.abs(value) < noises[i] ? 0 : value)), noises };
}
