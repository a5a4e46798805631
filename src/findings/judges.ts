import { catalog, type Making } from '../methods/catalog';
import type { Iterate } from '../methods/iterates';
import type { Task } from '../methods/run';
import type { History } from '../methods/types';
import { courseFor, missPerValue } from '../numerics/course';
import { last, maxAbs, rangeOf } from '../numerics/vectors';
import type { Solution } from '../reference/types';
import { NEAR } from './errors';
import { decadesOfGrowth, NOTABLE_DECADES, relativeNoise } from './noise';
import { ofSegments } from './segments';

export type Along = Pick<Solution, 'x' | 'u'>;

/** How round-off shows in what a method makes. */
export interface Judge<I extends Iterate = Iterate> {
  /** The method's distance from done, for each unit by which u is off. */
  distancePerValue(task: Task, iterate: I): number;
  /** The share of that which is sure to show. */
  faintness(task: Task): number;
  /** By how many powers of ten integrating amplifies the round-off of an iterate on the mesh x. */
  growth(task: Task, x: Float64Array, iterate: I): number;
  /** The same along a solution, if that is why the run fails. */
  amplification(task: Task, history: History, along: Along): number | undefined;
}

function amplification(task: Task, { ending, iterates, distances }: History, along: Along): number | undefined {
  const decades = decadesOfGrowth(task, along.x, along.u);
  if (!(decades >= NOTABLE_DECADES)) return undefined;
  if (ending.outcome === 'blew-up') return decades;
  const floor = 10 ** decades * relativeNoise(task.settings.N) * (maxAbs(along.u) || Math.abs(iterates[0].u[0]));
  // A converged run has met its tolerance, so for it the floor must show on the figure.
  if (ending.outcome === 'converged') return floor > NEAR * rangeOf(along.u) ? decades : undefined;
  const down = last(distances) <= floor * distancePerValue(task, last(iterates));
  return ending.outcome === 'stalled' || (ending.outcome === 'iteration-limit' && down) ? decades : undefined;
}

const inOnePiece: Omit<Judge, 'distancePerValue'> = {
  faintness: () => 1,
  growth: (task, x, { u }) => decadesOfGrowth(task, x, u),
  amplification,
};

const judges: Record<Making, Judge> = {
  shots: { ...inOnePiece, distancePerValue: (task) => missPerValue(courseFor(task)) },
  curves: { ...inOnePiece, distancePerValue: () => 1 },
  segments: ofSegments,
};

export const judgeOf = ({ settings }: Task): Judge => judges[catalog[settings.method].makes];

export const distancePerValue = (task: Task, iterate: Iterate): number => judgeOf(task).distancePerValue(task, iterate);
