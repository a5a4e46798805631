import { adapts, catalog } from '../methods/catalog';
import { isShot, type Iterate } from '../methods/iterates';
import { guessAlong, run, varied, type Task } from '../methods/run';
import type { Guess, History } from '../methods/types';
import { courseFor } from '../numerics/course';
import { slopeAt, valueAt } from '../numerics/piecewise';
import { addScaled, last, maxAbs, maxDistance, minus } from '../numerics/vectors';
import { freeValueOf, type Solution } from '../reference/types';
import { cameToRest, meshLimit } from './limit';
import { runNoise } from './measuredNoise';
import { plainNoise } from './noise';

/** A solution of the mesh's own equations, and how well it is known. */
export interface Limit {
  u: Float64Array;
  /** Shooting's free value. NaN for a method that starts from a guess. */
  slope: number;
  noise: number;
}

/** Linear shooting needs two steps to get its slopes back. The moves of two more show what is left. */
const PROBING_STEPS = 4;
/** At a root of multiplicity m, the way that is left is m − 1 moves long. */
export const MOVES_LEFT = 10;
/** A limit that Newton's rule only creeps toward counts once it is known to this share of the run's way. */
const PINNED = 1e-3;
/** For following a slow rule to its own limit: about a second of work. */
export const MOST_STEPS = 1000;
export const MOST_WORK = 2e6;

const slopeOf = (iterate: Iterate): number => (isShot(iterate) ? iterate.slope : NaN);

/** Newton's rule on the task's mesh equations, from a curve and its free value, with no tolerance to stop it. */
function newtonTask(task: Task, guess: Guess, slope: number, max: number): Task {
  const method = catalog[task.settings.method].limit.by;
  return {
    ...varied(task, { method, linearization: 'newton', damping: 'none', slope, tol: 0, max }),
    guess,
  };
}

export const newtonFrom = (task: Task, x: Float64Array, start: Iterate, max: number): Task =>
  newtonTask(task, guessAlong(task, start, x), slopeOf(start), max);

/** The larger of a run's last two moves. None is left after a run that met its equations exactly. */
function lastMove({ iterates, ending }: History): number {
  if (ending.outcome === 'converged') return 0;
  const curves = iterates.slice(-3).map(({ u }) => u);
  return Math.max(0, ...curves.slice(1).map((u, i) => maxDistance(u, curves[i])));
}

/** The limit that Newton's rule reaches from the end of a run. */
export function limitNear(task: Task, history: History): Limit | undefined {
  const polished = meshLimit(task, history);
  const start = polished ?? (cameToRest(history) ? last(history.iterates) : undefined);
  if (!start) return undefined;
  const probing = newtonFrom(task, history.x, start, PROBING_STEPS);
  const probe = run(probing);
  const end = probe.iterates.at(-1);
  // A probe that broke down has not shown that it stands still.
  if (!end || !(cameToRest(probe) || probe.ending.outcome === 'iteration-limit')) return undefined;
  // A limit of 0 has no round-off of its own, and keeps a trace of the run's.
  const noise = last(runNoise(probing, probe)) + MOVES_LEFT * lastMove(probe) + plainNoise(last(history.iterates).u);
  const pinned = polished ? noise < Infinity : noise <= PINNED * maxDistance(history.iterates[0].u, end.u);
  return pinned ? { u: end.u, slope: slopeOf(end), noise } : undefined;
}

/** The limit that Newton's rule reaches from a true solution. */
export function limitFrom(task: Task, solution: Solution): Limit | undefined {
  const { curve } = solution;
  const guess: Guess = {
    u: ({ x }) => x.map((at) => valueAt(curve, at)),
    v: ({ x }) => x.map((at) => slopeAt(curve, at)),
  };
  const starting = newtonTask(task, guess, freeValueOf(courseFor(task), solution), 1);
  return limitNear(starting, run(starting));
}

/** Aitken's estimate of the limit, from iterate k and the two before it. */
function extrapolated(iterates: Iterate[], k: number): Float64Array {
  const move = minus(iterates[k].u, iterates[k - 1].u);
  const before = minus(iterates[k - 1].u, iterates[k - 2].u);
  const along = (y: Float64Array): number => y.reduce((sum, value, i) => sum + value * before[i], 0);
  const factor = along(move) / along(before);
  return addScaled(iterates[k].u, factor / (1 - factor), move);
}

/** Linear shooting's integrator also takes f off the last iterate, by the rule's q and p. So each rule has its own limit. */
export function limitOfRule(task: Task, newtons: Limit): Limit {
  const { method, linearization, N } = task.settings;
  if (!catalog[method].superposes || linearization === 'newton') return newtons;
  const onward = run(varied(task, { tol: 0, max: Math.min(MOST_STEPS, Math.ceil(MOST_WORK / N)) }));
  const { iterates, distances } = onward;
  if (cameToRest(onward))
    return { ...newtons, u: last(iterates).u, noise: newtons.noise + MOVES_LEFT * lastMove(onward) };
  // Iterates that have not settled take other adaptive steps each time.
  const noise = newtons.noise + (adapts(task.settings) ? MOVES_LEFT * task.settings.rtol * maxAbs(newtons.u) : 0);
  if (onward.ending.outcome !== 'iteration-limit' || !(last(distances) < distances[distances.length - 3]))
    return { ...newtons, noise };
  const u = extrapolated(iterates, iterates.length - 1);
  const earlier = extrapolated(iterates, Math.ceil(iterates.length / 2));
  return { ...newtons, u, noise: noise + MOVES_LEFT * maxDistance(u, earlier) };
}
