import type { Problem } from '../numerics/problem';
import { Breakdown } from './breakdown';
import { shootAndProject } from './projection';
import type { Setup, Shot } from './types';

/** Newton's projection with q read off the trajectory: for f = f(u), v'' = q v, which gives the diagonal (60). */
export function* derivativeFree(problem: Problem, setup: Setup): Iterable<Shot> {
  const { mentions } = problem.equation;
  if (mentions.x || mentions.v) {
    throw new Breakdown({ outcome: 'not-applicable', why: mentions.x ? 'mentions-x' : 'mentions-v' });
  }
  const { h, N } = setup.mesh;
  yield* shootAndProject(problem, setup, ({ q }, { v }) => {
    for (let i = 1; i < N - 1; i++) {
      const divisible = Math.abs(v[i]) > 1e-3 * Math.max(Math.abs(v[i - 1]), Math.abs(v[i + 1]));
      q[i] = divisible ? (v[i + 1] - v[i] - (v[i] - v[i - 1])) / (h * h * v[i]) : NaN;
    }
    fillFromNeighbours(q.subarray(1, N - 1));
  });
}

/** Replaces each run of NaN by the mean of the entries on its two sides. */
function fillFromNeighbours(q: Float64Array): void {
  for (let from = 0; from < q.length; from++) {
    if (!Number.isNaN(q[from])) continue;
    let to = from;
    while (Number.isNaN(q[to])) to++;
    const sides = [from - 1, to].filter((i) => i >= 0 && i < q.length).map((i) => q[i]);
    if (sides.length === 0) throw new Breakdown({ outcome: 'not-applicable', why: 'at-rest' });
    q.fill((sides[0] + sides[sides.length - 1]) / 2, from, to);
  }
}
