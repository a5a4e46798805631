import { Breakdown } from '../methods/breakdown';
import { setupOf, type Task } from '../methods/run';
import { shooter } from '../methods/trajectory';
import { uniformMesh } from '../numerics/mesh';

export interface MissCurve {
  s: number[];
  /** NaN where the trajectory does not reach b. */
  miss: number[];
  roots: number[];
  /** The mesh that was used: a finer one would not show. */
  N: number;
}

const SAMPLES = 240;
const MOST_POINTS = 2001;

/** Halves [low, high] toward the place where `side` changes, and returns the last value on low's side. */
function boundary(low: number, high: number, side: (s: number) => boolean, halvings: number): number {
  const first = side(low);
  for (let i = 0; i < halvings; i++) {
    const middle = (low + high) / 2;
    if (side(middle) === first) low = middle;
    else high = middle;
  }
  return low;
}

/** E(s) by the run's own integrator. `expected` are values near which roots may hide in a narrow window. */
export function* missCurve(
  task: Task,
  [from, to]: [number, number],
  expected: number[],
): Generator<MissCurve | undefined> {
  const N = Math.min(task.settings.N, MOST_POINTS);
  const shoot = shooter(task.problem, setupOf({ ...task, settings: { ...task.settings, N } }));
  const known = new Map<number, number>();
  const missAt = (s: number): number => {
    try {
      if (!known.has(s)) known.set(s, shoot(task.problem.equation.f, s).miss);
    } catch (error) {
      if (!(error instanceof Breakdown)) throw error;
      known.set(s, NaN);
    }
    return known.get(s) as number;
  };
  const close = expected.flatMap((s) => [0, 1e-6, -1e-6, 1e-3, -1e-3, 0.1, -0.1].map((share) => s * (1 + share)));
  const samples = [...new Set([...uniformMesh(from, to, SAMPLES).x, ...close])]
    .filter((s) => s >= from && s <= to)
    .sort((x, y) => x - y);
  const roots: number[] = [];
  for (const [i, high] of samples.entries()) {
    const low = samples[Math.max(0, i - 1)];
    const [before, after] = [missAt(low), missAt(high)];
    if (Number.isNaN(before) !== Number.isNaN(after)) boundary(low, high, (s) => Number.isNaN(missAt(s)), 10);
    if (after === 0) roots.push(high);
    if (before * after < 0) {
      const root = boundary(low, high, (s) => missAt(s) > 0, 45);
      // A change of sign through a pole is no root.
      if (Math.abs(missAt(root)) <= Math.min(Math.abs(before), Math.abs(after)))
        roots.push(Math.abs(root) < 1e-12 * (to - from) ? 0 : root);
    }
    yield;
  }
  const s = [...known.keys()].sort((x, y) => x - y);
  yield { s, miss: s.map(missAt), roots: [...new Set(roots)], N };
}
