import { matrixNoise } from '../findings/noise';
import { CLEAR, type Prospect } from '../findings/rate';
import { newtonFrom, type Limit } from '../findings/settling';
import { Breakdown } from '../methods/breakdown';
import { catalog, uses } from '../methods/catalog';
import { shareOf, type Damped } from '../methods/iterates';
import { run, setupOf, varied, type Task } from '../methods/run';
import { shooter } from '../methods/trajectory';
import type { History, Settings } from '../methods/types';
import { maxDistance } from '../numerics/vectors';
import { relaxationFactor } from './eigenvalue';

/** What theory says of the factor by which a step multiplies the error, near the limit. */
export type Theory =
  | { kind: 'golden' | 'halving' | 'multiple' }
  /** `rough` if it is that of the difference equations, from which the method's own differ by a mesh error. */
  | { kind: 'vanishing'; rough: boolean }
  /** With a `pair` of dominant eigenvalues the error turns as it shrinks, and `factor` is their size. */
  | { kind: 'factor' | 'pair'; factor: number; rough: boolean }
  /** Newton's rule would make the factor 0, but the method's l is z(b) only up to a mesh error. */
  | { kind: 'mesh-error'; factor: number; pair?: boolean };

/** Newton's factor is 1 − 1/m at a root of multiplicity m, so between these for m from 2 to 10. */
const MULTIPLE = { least: 0.4, most: 0.91 };
/** Enough for Newton's rule to halve an error down to the noise of a double root. */
export const MOST_STEPS = 60;
/** Shares of the way back to the start. A projection has no l where its miss is exactly 0. */
const BESIDE = [0, 1e-12, 1e-9, 1e-6];

export const takesNewton = ({ method, linearization }: Settings): boolean =>
  catalog[method].rate === 'newton' || (catalog[method].rate === 'rule' && linearization === 'newton');

/**
 * The last factor above the noise that Newton's rule has on its way to the limit. NaN if it does not get there.
 * `errorsFrom` gives its errors from the run's iterate k on.
 */
export function newtonsLastFactor(errors: number[], noise: number, errorsFrom: (k: number) => number[]): number {
  const isClear = (error: number): boolean => error > CLEAR * noise;
  const start = errors.findLastIndex(isClear);
  if (start < 0) return NaN;
  const onward = errorsFrom(start);
  const k = onward.findIndex((error) => !isClear(error));
  return onward[k] / onward[k - 1];
}

const divisorsOf = ({ iterates }: History): number[] =>
  iterates.flatMap((iterate) => ('l' in iterate && Number.isFinite(iterate.l) ? iterate.l : []));

/** The l that the method has at the root. Only Newton's changes from step to step. */
function divisorAt(task: Task, history: History, root: number): number {
  if (!takesNewton(task.settings)) return divisorsOf(history)[0];
  for (const share of BESIDE) {
    const slope = root + share * (task.settings.slope - root);
    const [l] = divisorsOf(run(varied(task, { slope, max: 0 })));
    if (l) return l;
  }
  return NaN;
}

function factorOf(task: Task, history: History, { u, slope }: Limit): number {
  const { problem, settings } = task;
  try {
    if (!uses(settings.method, 'slope')) return takesNewton(task.settings) ? 0 : relaxationFactor(task, history.x, u);
    return 1 - shooter(problem, setupOf(task))(problem.equation.fqp, slope).l / divisorAt(task, history, slope);
  } catch (error) {
    if (error instanceof Breakdown) return NaN;
    throw error;
  }
}

/** What theory needs to know of a run. Each is worked out only if it is asked for. */
interface Evidence {
  /** Whether the equations jump, which their derivatives do not show. */
  jumps: boolean;
  iterates: Damped[];
  newtonsLastFactor(): number;
  /** The dominant eigenvalue of the step, or the size of a pair of them. NaN if it cannot be found. */
  dominant(): { factor: number; pair?: boolean };
}

/** Nothing where theory does not apply, or its factor cannot be found. */
export function theoryFrom(settings: Settings, evidence: Evidence): Theory | undefined {
  const { method, N } = settings;
  const { rate, superposes: rough = false, factorUnknown } = catalog[method];
  if (rate === 'halving') return { kind: 'halving' };
  if (evidence.jumps) return undefined;
  if (rate === 'golden' || takesNewton(settings)) {
    const newtons = evidence.newtonsLastFactor();
    if (newtons >= MULTIPLE.least && newtons <= MULTIPLE.most) return { kind: 'multiple' };
    if (!(newtons < MULTIPLE.least)) return undefined;
    if (rate === 'golden') return { kind: 'golden' };
  }
  // The factor is that of the full step.
  const later = evidence.iterates.slice(evidence.iterates.length / 2 - 1);
  if (!takesNewton(settings) && (factorUnknown || later.some((iterate) => shareOf(iterate) < 1))) return undefined;
  const { factor, pair } = evidence.dominant();
  if (!Number.isFinite(factor)) return undefined;
  if (Math.abs(factor) <= matrixNoise(N)) return { kind: 'vanishing', rough };
  return takesNewton(settings)
    ? { kind: 'mesh-error', factor, pair }
    : { kind: pair ? 'pair' : 'factor', factor, rough };
}

/** `errors` are those of the run's iterates. */
export function theoryOf(task: Task, history: History, limit: Limit, errors: number[]): Theory | undefined {
  const { jumps, linear } = task.problem.equation;
  const errorsFrom = (k: number): number[] =>
    run(newtonFrom(task, history.x, history.iterates[k], MOST_STEPS)).iterates.map(({ u }) => maxDistance(u, limit.u));
  return theoryFrom(task.settings, {
    jumps,
    iterates: history.iterates,
    newtonsLastFactor: () => (linear ? 0 : newtonsLastFactor(errors, limit.noise, errorsFrom)),
    dominant: () => ({ factor: factorOf(task, history, limit) }),
  });
}

export function prospectOf(settings: Settings, theory: Theory | undefined): Prospect {
  if (theory?.kind === 'golden') return { order: 'superlinear', factor: 0 };
  if (theory?.kind === 'vanishing') return { order: takesNewton(settings) ? 'quadratic' : 'superlinear', factor: 0 };
  if (theory?.kind === 'mesh-error') return { order: 'quadratic', factor: Math.abs(theory.factor) };
  if (theory?.kind === 'factor' || theory?.kind === 'pair') return { order: 'linear', factor: Math.abs(theory.factor) };
  return { order: 'unknown', factor: 0 };
}
