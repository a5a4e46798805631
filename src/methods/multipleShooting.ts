import { slopes } from '../numerics/differences';
import { hermite } from '../numerics/hermite';
import { evaluateAt, type Problem } from '../numerics/problem';
import { failedSegment, jointsOf, type Segments } from '../numerics/segments';
import { last } from '../numerics/vectors';
import { asSystem } from './asSystem';
import { Breakdown, troubleAt } from './breakdown';
import { SystemBreakdown } from './general/breakdown';
import { joining } from './general/multipleShooting';
import type { SystemSegmented } from './general/segments';
import type { SystemEnding } from './general/types';
import { keptSlopes, type Damped, type Drawn, type WrittenSystem } from './iterates';
import type { Ending, FailedShot, Guess, Setup } from './types';

/** At a joint, u and its slopes are the later segment's start. They are NaN from where a segment failed. */
export interface Segmented extends Damped<Drawn> {
  kind: 'segmented';
  u: Float64Array;
  slopes?: Float64Array;
  segments: Segments;
  system: WrittenSystem | undefined;
}

const asScalar = ({ values: [u, v], segments, system }: SystemSegmented): Segmented => ({
  kind: 'segmented',
  u,
  slopes: keptSlopes(v),
  segments,
  system,
});

/** In the terms of one equation. */
function endingOf(ending: SystemEnding, problem: Problem): Ending {
  const { fqp } = problem.equation;
  if (ending.outcome === 'blew-up') return { ...ending, cause: { kind: 'cannot-tell' } };
  if (ending.outcome === 'undefined' && ending.z)
    return troubleAt(problem, fqp, evaluateAt(fqp, ending.x, ending.z[0], ending.z[1])).ending;
  if (ending.outcome === 'singular') return { outcome: 'singular', what: 'matrix' };
  if (ending.outcome === 'not-applicable' && ending.why === 'too-many-steps') return ending;
  return { outcome: 'diverged', why: 'overflow' };
}

/** Multiple shooting is written for systems. This is the same for one second-order equation. */
export function* multipleShooting(problem: Problem, setup: Setup): Iterable<Segmented> {
  const { mesh, guess } = setup;
  const { fqp } = problem.equation;
  const [u, v] = [guess.u(mesh), guess.v(mesh)];
  const task = asSystem(problem, setup);
  const isUsed = (i: number, entry: number): boolean => i > 0 || task.system.fixed[0]?.entry !== entry;
  const lost = jointsOf(setup).find((i) =>
    [u, v].some((column, entry) => isUsed(i, entry) && !Number.isFinite(column[i])),
  );
  if (lost !== undefined) throw troubleAt(problem, fqp, evaluateAt(fqp, mesh.x[lost], u[lost], v[lost]));
  try {
    yield* joining(task, { values: [u, v], constants: [], interval: [problem.a, problem.b] }, asScalar);
  } catch (error) {
    if (!(error instanceof SystemBreakdown)) throw error;
    const { ending, shot } = error;
    throw new Breakdown(endingOf(ending, problem), shot && 'segments' in shot ? asScalar(shot) : undefined);
  }
}

/** Hermite's cubics through the values and slopes. */
export function segmentedGuess({ u, slopes: kept }: Segmented, x: Float64Array): Guess {
  const mesh = { x, N: x.length, h: (x[x.length - 1] - x[0]) / (x.length - 1) };
  const curve = { u, v: kept ?? slopes(u, mesh.h) };
  return {
    u: (at) => at.x.map((place) => hermite(mesh, curve, place).u),
    v: (at) => at.x.map((place) => hermite(mesh, curve, place).v),
  };
}

/** The segment that failed is a shot from a start of its own, across its own part of the mesh. */
export function segmentAsShot(problem: Problem, { mesh: { x, N } }: Setup, iterates: Segmented[]): FailedShot {
  const { from, to, start } = failedSegment(last(iterates).segments, N);
  const left = { alpha: 1, beta: 0, gamma: start[0] };
  return { problem: { ...problem, a: x[from], b: x[to], left }, slope: start[1], shots: [] };
}
