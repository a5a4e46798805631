import { runNoise, stepNoise } from '../findings/measuredNoise';
import type { SearchFinding } from '../findings/search';
import { Breakdown } from '../methods/breakdown';
import { adapts } from '../methods/catalog';
import { run, setupOf, varied, type Task } from '../methods/run';
import { shooter } from '../methods/trajectory';
import type { History } from '../methods/types';
import { courseFor, inOrderOf } from '../numerics/course';
import { missGraph, MOST_POINTS, type Fate, type MissCurve } from './missGraph';

function fates(task: Task): (s: number) => Fate {
  const shoot = shooter(task.problem, setupOf(task));
  return (s) => {
    try {
      return { miss: shoot(task.problem.equation.f, s).miss, left: 0 };
    } catch (error) {
      if (!(error instanceof Breakdown)) throw error;
      const u = error.shot ? inOrderOf(courseFor(task), error.shot.u).filter(Number.isFinite) : [];
      return { miss: NaN, left: u[u.length - 1] < u[0] ? -1 : 1 };
    }
  };
}

function missNoise(task: Task, slope: number, noiseOf: (shot: Task, history: History) => number): number {
  const shot = varied(task, { method: 'shooting', linearization: 'picard', slope, max: 0 });
  const history = run(shot);
  const { alpha, beta } = courseFor(task).target;
  // Round-off may all come in the last step, where it tilts the curve most.
  const missPerValue = Math.abs(alpha) + Math.abs(beta) / (history.x[1] - history.x[0]);
  return missPerValue * noiseOf(shot, history);
}

/** E(s) by the run's own integrator. */
export function missCurve(
  given: Task,
  range: [number, number],
  expected: number[],
  search: SearchFinding,
): Generator<MissCurve | undefined> {
  const N = Math.min(given.settings.N, MOST_POINTS);
  const task = varied(given, { N });
  const noiseAt = (slope: number): number => missNoise(task, slope, (...shot) => runNoise(...shot).at(0) ?? Infinity);
  // Where steps adapt, the miss jumps a little whenever they change.
  const jitterAt = (slope: number): number => (adapts(task.settings) ? missNoise(task, slope, stepNoise) : 0);
  return missGraph({ N, fateOf: fates(task), noiseAt, jitterAt }, range, expected, search);
}
