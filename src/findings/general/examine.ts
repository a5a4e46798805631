import { SystemBreakdown } from '../../methods/general/breakdown';
import { gapsBetween, sizesOf } from '../../methods/general/curves';
import { freeValuesOf } from '../../methods/general/restart';
import { variedSystem } from '../../methods/general/setup';
import { shooter, type Trajectory } from '../../methods/general/trajectory';
import type { Curves, SystemHistory, SystemTask } from '../../methods/general/types';
import { Cubic } from '../../numerics/general/cubic';
import { offsetsOf, type Layout } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { last, maxAbs, rangeOf } from '../../numerics/vectors';
import type { SystemReference } from '../../reference/general/types';
import { NEAR, NEAR_A_CONSTANT } from '../errors';
import { PATH_ACCURACY } from '../family';
import { creeps, inquire, type Inquiry, type Trial } from '../inquiry';
import { stepsOfTrial, type Allowance } from '../trials';
import type { Verdict } from '../verdict';
import { measureSystem, type SystemErrors } from './errors';
import { leewayIn } from './leeway';
import { settle, systemLimit } from './limit';

/** A mesh of at least so many points, and one a quarter as fine, must agree to this share of each range on a solution. */
const CONFIRMING_POINTS = 1601;
const CONFIRMED = 0.03;
const TRUE_RTOL = 1e-10;
/** An interval that has shrunk to this share of its first length is a point. */
const COLLAPSED = 1e-14;
/** So is one of this many roundings of its ends. */
const ROUNDINGS = 100;

function resampled(curves: Curves, N: number): Curves {
  const cubic = new Cubic(uniformMesh(0, 1, curves.values[0].length));
  const shares = uniformMesh(0, 1, N).x;
  return { ...curves, values: curves.values.map((column) => shares.map((t) => cubic.moveTo(t).of(column))) };
}

/** Whether each unknown is within a share of the range that it has in `model`. */
function liesWithin(layout: Layout, curves: Curves, model: Curves, share: number): boolean {
  const gaps = gapsBetween(curves, resampled(model, curves.values[0].length));
  const scaleOf = (column: Float64Array): number => Math.max(rangeOf(column), NEAR_A_CONSTANT * maxAbs(column));
  return offsetsOf(layout).every((j) => gaps[j] <= share * scaleOf(model.values[j]));
}

/** The solution to which the box scheme converges from some curves as its mesh is refined. */
function solutionNear(task: SystemTask, curves: Curves, allowance: Allowance): Curves | undefined {
  const finest = Math.min(allowance.N, Math.max(CONFIRMING_POINTS, 4 * curves.values[0].length));
  const [coarse, fine] = [Math.ceil(finest / 4), finest].map((N) =>
    systemLimit(variedSystem(task, { method: 'relaxation', N }), curves),
  );
  return coarse && fine && liesWithin(task.system, coarse, fine, CONFIRMED) ? fine : undefined;
}

function trueTrajectory({ system, settings }: SystemTask, curves: Curves): Trajectory | undefined {
  try {
    return shooter(system, { N: settings.N, integrator: 'rk45', rtol: TRUE_RTOL })(freeValuesOf(system, curves));
  } catch (error) {
    if (!(error instanceof SystemBreakdown)) throw error;
    return undefined;
  }
}

/** Of a family of solutions there is no list, so the run is held to the true trajectory from its own start. */
function verdictInFamily(task: SystemTask, end: Curves): Verdict {
  const { system } = task;
  const path = trueTrajectory(task, end);
  if (!path || !liesWithin(system, end, path.shot, NEAR)) return { kind: 'unchecked', why: 'continuum' };
  const { g, jacobian } = path.conditions;
  const sizes = sizesOf(path.shot);
  const width = jacobian.length / system.size;
  const termsOf = (i: number): number =>
    jacobian
      .subarray(i * width, (i + 1) * width)
      .reduce((sum, slope, j) => sum + Math.abs(slope) * sizes[j % system.size], 0);
  if (!g.every((miss, i) => Math.abs(miss) <= PATH_ACCURACY * termsOf(i)))
    return { kind: 'unchecked', why: 'continuum' };
  const gaps = gapsBetween(end, path.shot);
  const measurable = offsetsOf(system).filter((j) => gaps[j] > PATH_ACCURACY * sizes[j]);
  return { kind: 'near', distance: maxAbs(measurable.map((j) => gaps[j])) || undefined };
}

/** Distances are those of the entry that is farthest off. */
function nearestOf(errors: SystemErrors, k: number): Inquiry<Curves>['nearest'] {
  const { farthest, exact, noises, nearest } = errors;
  const distance = errors.errorsOf(k)[farthest];
  return {
    distance,
    isWithinNoise: distance <= noises[farthest],
    distanceOf: (limit) => gapsBetween(limit, exact)[farthest],
    breaks: nearest.curves[0].breaks,
  };
}

function trialOf(task: SystemTask, instead: Curves, allowance: Allowance): Trial<Curves> {
  const { settings } = task;
  const { end = instead, moves, outcome } = settle(task, stepsOfTrial(settings, allowance, settings.N));
  return { end, outcome, rests: outcome === 'converged', distances: moves, limit: () => systemLimit(task, end) };
}

/** Whether an unknown end has come to the other end, where many conditions hold trivially. */
const hasCollapsed = ({ interval }: Curves, { interval: [start, end] }: Curves): boolean =>
  interval[1] - interval[0] <= COLLAPSED * (end - start) + ROUNDINGS * Number.EPSILON * maxAbs(interval);

/** Why a converged run of a general problem is far from every solution found. */
export function* examineSystem(
  task: SystemTask,
  { iterates }: SystemHistory,
  errors: SystemErrors | undefined,
  reference: SystemReference,
  allowance: Allowance,
): Generator<undefined, Verdict> {
  const { system, settings } = task;
  const { solutions } = reference;
  const end = last(iterates);
  const standing: Inquiry<Curves>['standing'] = (curves) => {
    const run = { iterates: [resampled(iterates[0], curves.values[0].length), curves] };
    const there = measureSystem(system, run, solutions, { leewayOf: leewayIn(system) });
    return there && { near: there.approaches, gap: there.remoteness(1) };
  };
  const trials = new Map<string, Trial<Curves>>();
  const inquiry: Inquiry<Curves> = {
    settings,
    allowance,
    end,
    nearest: errors && nearestOf(errors, iterates.length - 1),
    standing,
    runOn(change) {
      const key = JSON.stringify(change);
      const trial = trials.get(key) ?? trialOf(variedSystem(task, change), end, allowance);
      trials.set(key, trial);
      return trial;
    },
    limit: (change) => systemLimit(variedSystem(task, change), end),
    isMissedSolution(curves) {
      const solution = solutionNear(task, curves, allowance);
      if (!solution || standing(solution)?.near) return false;
      return solutions.length === 0 || liesWithin(system, curves, solution, NEAR);
    },
    verdictInFamily: () => verdictInFamily(task, end),
  };
  const onward = system.ends && inquiry.runOn({}).end;
  if (onward && hasCollapsed(onward, iterates[0]) && !standing(onward)?.near)
    return { kind: 'spurious', why: 'no-interval' };
  const verdict = yield* inquire(inquiry, reference);
  // A finer mesh's own solution is no use to a run that gets there on no mesh.
  if (verdict.kind === 'coarse-mesh' && ![...trials.values()].some((trial) => trial.rests || creeps(trial)))
    return { kind: 'spurious', why: 'not-converging', distance: verdict.distance };
  return verdict;
}
