import type { Problem } from '../numerics/problem';
import { Breakdown } from './breakdown';
import { shotDamper } from './damping';
import { bare, type Projected } from './iterates';
import { Matrix } from './matrix';
import { projector } from './projection';
import { shooter, type Trajectory } from './trajectory';
import type { Setup } from './types';

/** A slope under this share of its neighbour's is about to change sign, and a quotient by it is noise. */
const LEAST_DIVISOR = 1e-3;

/** Newton's projection with q read off the trajectory: for f = f(u), v'' = q v. */
export function* derivativeFree(problem: Problem, setup: Setup): Iterable<Projected> {
  const { f, mentions } = problem.equation;
  if (mentions.x || mentions.v) {
    throw new Breakdown({ outcome: 'not-applicable', why: mentions.x ? 'mentions-x' : 'mentions-v' });
  }
  const shoot = shooter(problem, setup);
  const project = projector(problem, setup);
  const L = new Matrix(problem, setup);
  const damp = shotDamper(setup);
  for (let trajectory = shoot(f, setup.slope); ;) {
    readDiagonal(L, trajectory); // (60)
    const { projected, change } = project(trajectory, L);
    yield projected;
    trajectory = damp(projected, (t) => shoot(f, projected.slope + t * change));
  }
}

export function readDiagonal({ diagonal }: Matrix, trajectory: Trajectory): void {
  const { v } = trajectory;
  for (let i = 1; i < v.length - 1; i++) {
    const divisible = Math.abs(v[i]) > LEAST_DIVISOR * Math.max(Math.abs(v[i - 1]), Math.abs(v[i + 1]));
    diagonal[i] = divisible ? -2 - (v[i + 1] - v[i] - (v[i] - v[i - 1])) / v[i] : NaN;
  }
  if (!fillFromNeighbours(diagonal.subarray(1, -1))) {
    throw new Breakdown({ outcome: 'not-applicable', why: 'at-rest' }, bare(trajectory));
  }
}

/** Replaces each run of NaN by the mean of the entries on its two sides. False if there are none. */
function fillFromNeighbours(entries: Float64Array): boolean {
  for (let from = 0; from < entries.length; from++) {
    if (!Number.isNaN(entries[from])) continue;
    let to = from;
    while (Number.isNaN(entries[to])) to++;
    const sides = [from - 1, to].filter((i) => i >= 0 && i < entries.length).map((i) => entries[i]);
    if (sides.length === 0) return false;
    entries.fill((sides[0] + sides[sides.length - 1]) / 2, from, to);
  }
  return true;
}
