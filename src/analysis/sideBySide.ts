import { cameToRest } from '../findings/limit';
import { runNoise } from '../findings/measuredNoise';
import { matrixNoise, plainNoise } from '../findings/noise';
import { limitNear } from '../findings/settling';
import { Breakdown } from '../methods/breakdown';
import type { MethodName } from '../methods/catalog';
import { differenceEquations } from '../methods/differenceEquations';
import { run, setupOf, varied, type Task } from '../methods/run';
import type { History, OutcomeName } from '../methods/types';
import type { Field } from '../numerics/problem';
import { maxDistance, minus, spansTheMesh } from '../numerics/vectors';

/** Two curves that a theorem says are one. */
export interface Pair {
  curves: [Float64Array, Float64Array];
  /** The round-off that they can differ by, as the runs amplify it. */
  noise: number;
}

/** A method that left nothing to compare. `converged` if it started on a solution, and so took no step; `no-value` is a system's `undefined`. */
export interface Dropout {
  method: MethodName;
  outcome: OutcomeName | 'no-limit' | 'no-value';
}

/** There are pairs or dropouts, never both. */
export interface Comparison<P extends Pair = Pair> {
  pairs: P[];
  dropouts: Dropout[];
}

/** Enough to see Newton's rule arrive. */
export const COMPARED_STEPS = 8;
/** The default limit on steps. */
export const STEPS_TO_LIMIT = 50;
/** A changed end value is one sample of the round-off, as in `runNoise`. */
const SAMPLE_MARGIN = 10;

/** The run's own tolerance has no part in a theorem. */
const stepping = (task: Task, method: MethodName, max = COMPARED_STEPS): Task => varied(task, { method, max, tol: 0 });

const wholeCurves = ({ iterates }: History): Float64Array[] => iterates.map(({ u }) => u).filter(spansTheMesh);

/** A run that has come to rest stays at its end, so that it does not pass for one that has failed. */
export const resting = <Item>(items: Item[], run: Parameters<typeof cameToRest>[0]): Item[] =>
  cameToRest(run) ? Array.from({ length: COMPARED_STEPS + 1 }, (_, k) => items[Math.min(k, items.length - 1)]) : items;

interface Side {
  curves: Float64Array[];
  noise: number[];
  dropouts: Dropout[];
}

/** The same task with q and p off by as much as the matrix L rounds them. Runs on disturbed data all round it alike. */
function withRoundedMatrix(task: Task): Task {
  const { a, b, equation } = task.problem;
  const { N } = task.settings;
  const fqp: Field = (point) => {
    equation.fqp(point);
    point.q += matrixNoise(N) / (b - a) ** 2;
    point.p += matrixNoise(N) / N / (b - a);
  };
  return { ...task, problem: { ...task.problem, equation: { ...equation, fqp } } };
}

function iteratesOf(task: Task): Side {
  const { method, N } = task.settings;
  const history = run(task);
  const curves = wholeCurves(history);
  // Iterate 0 is the same start in both methods, and alone proves nothing.
  if (curves.length < 2) return { curves: [], noise: [], dropouts: [{ method, outcome: history.ending.outcome }] };
  const amplified = runNoise(task, history);
  const rounded = wholeCurves(run(withRoundedMatrix(task)));
  let way = 0;
  const noise = curves.map((u, k) => {
    if (k > 0) way += maxDistance(u, curves[k - 1]);
    return amplified[k] + matrixNoise(N) * way + SAMPLE_MARGIN * maxDistance(u, rounded[k] ?? rounded.at(-1) ?? u);
  });
  return { curves: resting(curves, history), noise: resting(noise, history), dropouts: [] };
}

function limitOf(task: Task): Side {
  const history = run(task);
  const limit =
    cameToRest(history) || history.ending.outcome === 'iteration-limit' ? limitNear(task, history) : undefined;
  if (limit) return { curves: [limit.u], noise: [limit.noise], dropouts: [] };
  const outcome = cameToRest(history) ? 'no-limit' : history.ending.outcome;
  return { curves: [], noise: [], dropouts: [{ method: task.settings.method, outcome }] };
}

const paired = (one: Side, other: Side): Comparison => ({
  pairs: one.curves
    .slice(0, other.curves.length)
    .map((u, k) => ({ curves: [u, other.curves[k]], noise: one.noise[k] + other.noise[k] })),
  dropouts: [...one.dropouts, ...other.dropouts],
});

export const iteratesSideBySide = (task: Task, one: MethodName, other: MethodName): Comparison =>
  paired(iteratesOf(stepping(task, one)), iteratesOf(stepping(task, other)));

export function limitsSideBySide(given: Task): Comparison {
  const task = varied(given, { linearization: 'newton' });
  return paired(
    limitOf(stepping(task, 'relaxation', STEPS_TO_LIMIT)),
    limitOf(stepping(task, 'shooting', STEPS_TO_LIMIT)),
  );
}

/** P of (28)-(30) with the rule's q and p: the curve that differs from u as little as they allow, and meets both conditions. */
export function project(task: Task, u: Float64Array, first: Float64Array): Float64Array {
  const setup = setupOf(task);
  const { equationsAt, matrixAt } = differenceEquations(task.problem, setup);
  matrixAt(first, setup.rule(0));
  const { L, G } = equationsAt(u, setup.rule(1));
  return minus(u, L.solve(G.fill(0, 1, -1)));
}

/** The second projection corrects the round-off that the first left at the ends, so that is what is disturbed. */
function projectedTwice(task: Task, u: Float64Array, first: Float64Array): Pair {
  const once = project(task, u, first);
  const twice = project(task, once, first);
  const plain = plainNoise(u) + plainNoise(once);
  const gaps = [0, u.length - 1].map((end) =>
    maxDistance(twice, project(task, once.with(end, once[end] + plain), first)),
  );
  return { curves: [once, twice], noise: plain + SAMPLE_MARGIN * Math.max(...gaps) };
}

export function projectionsSideBySide(task: Task): Comparison {
  const history = run(stepping(task, 'projection'));
  const trajectories = wholeCurves(history);
  const pairs: Pair[] = [];
  let { outcome } = history.ending;
  try {
    for (const u of trajectories) pairs.push(projectedTwice(task, u, trajectories[0]));
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    outcome = error.ending.outcome;
  }
  return { pairs, dropouts: pairs.length > 0 ? [] : [{ method: 'projection', outcome }] };
}
