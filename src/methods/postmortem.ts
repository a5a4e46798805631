import { courseOf, type Course } from '../numerics/course';
import { evaluateAt, type Point, type Problem } from '../numerics/problem';
import { truePath } from '../numerics/truePath';
import { last, maxAbs } from '../numerics/vectors';
import { directionOf } from './catalog';
import { LAG, ranAway, STILL } from './failing';
import { shotsOf, type AnyShot } from './iterates';
import { stableStep } from './stability';
import { methods } from './table';
import type { Cause, Ending, FailedShot, Iteration, Setup } from './types';

type BlowUp = Extract<Ending, { outcome: 'blew-up' }>;

function instability(points: Point[], setup: Setup): Cause | undefined {
  const stableH = stableStep(points, setup, setup.mesh.h);
  return stableH === undefined ? undefined : { kind: 'unstable', stableH };
}

/** Why a trajectory overflowed, judged by the true one from the same start. */
function afterOverflow(ending: BlowUp, { problem, slope, shots }: FailedShot, setup: Setup): Ending {
  const course = courseOf(problem, directionOf(setup));
  const { points, end } = truePath(problem, course, slope);
  const beyond = (x: number): number => course.sign * (x - ending.x);
  const final = last(points);
  const endsThere = end !== 'reached' && beyond(final.x) <= LAG * setup.mesh.h;
  if (endsThere && (end === 'infinite' || end === 'steep')) {
    return { ...ending, of: 'trajectory', x: final.x, cause: { kind: end, sign: course.sign * Math.sign(final.v) } };
  }
  const moves = shots.slice(1).map(({ slope }, i) => Math.abs(slope - shots[i].slope));
  const misses = shots.map(({ miss }) => Math.abs(miss));
  if (ranAway(moves, misses)) return { outcome: 'diverged', why: 'ran-away' };
  if (endsThere && end === 'edge') {
    return { outcome: 'undefined', term: 'f', x: final.x, u: final.u, v: final.v, singularEnd: false };
  }
  if (endsThere && end === 'overflow') return { ...ending, cause: { kind: 'overflow' } };
  const before = points.filter(({ x }) => beyond(x) <= 0);
  const unstable = instability(before, setup);
  if (unstable) return { ...ending, cause: unstable };
  if (end === 'cannot-tell' || ending.cause.kind !== 'cannot-tell') return ending;
  return { ...ending, cause: { kind: ending.of === 'z' ? 'overflow' : 'strayed' } };
}

/** A linear equation's solutions stay finite, so they were lost by the integrator or grew past the largest number. */
function afterLinearOverflow(ending: BlowUp, problem: Problem, { iterates }: Iteration, setup: Setup): Ending {
  const { x, h, N } = setup.mesh;
  const { equation } = problem;
  const { sign } = courseOf(problem, setup.direction);
  const about = iterates.findLast((_, k) => setup.rule(k))?.u;
  if (ending.cause.kind === 'vanishing-steps') return ending;
  if (!about) return { outcome: 'diverged', why: 'overflow' };
  const inner = Array.from({ length: N - 2 }, (_, i) => i + 1).filter((i) => sign * (x[i - sign] - ending.x) <= 0);
  const points = inner.map((i) => evaluateAt(equation.fqp, x[i], about[i], (about[i + 1] - about[i - 1]) / (2 * h)));
  return { ...ending, cause: instability(points, setup) ?? ending.cause };
}

function hasStoppedMoving({ from, to, start }: Course, shots: AnyShot[]): boolean {
  const [before, { slope, u }] = shots.slice(-2);
  const scale = Math.max(Math.abs(slope), maxAbs(u) / (start.beta === 0 ? Math.abs(to - from) : 1));
  return shots.length > 2 && Math.abs(slope - before.slope) <= STILL * scale;
}

/** A method knows only where it could not go on. This finds out why. */
export function postmortem(problem: Problem, setup: Setup, iteration: Iteration): Ending {
  const { ending } = iteration;
  const shots = shotsOf(iteration.iterates);
  const course = courseOf(problem, setup.direction);
  if (ending.outcome === 'singular' && ending.what === 'equal-misses' && hasStoppedMoving(course, shots)) {
    return { outcome: 'stalled' };
  }
  if (ending.outcome !== 'blew-up') return ending;
  if (ending.of === 'linear') return afterLinearOverflow(ending, problem, iteration, setup);
  return afterOverflow(ending, methods[setup.method].failedShot(problem, setup, iteration.iterates), setup);
}
