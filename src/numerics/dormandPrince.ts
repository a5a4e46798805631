import { DENSE, ERROR, NODES, STAGES } from './butcherTable';
import type { Path } from './integrators';
import type { Mesh } from './mesh';
import { evaluateAt, newPoint, type Field } from './problem';

// Dormand and Prince's pair of orders 5 and 4, with its dense output of order 4, on y = (u, v, z, w).

/** Of one trajectory, with those that are rejected. Enough for the 700 e-foldings up to overflow. */
export const MOST_STEPS = 20_000;
/** A divisor needs fewer digits than a miss. So z seldom has a say in the steps, and all rules get one trajectory. */
export const DIVISOR_SLACK = 1000;
/** Steps that vanish have come within this share of the interval of what stops them. */
export const JUST_AHEAD = 1e-9;
/** A figure cannot tell more steps apart. */
const MOST_PLACES = 200;

/** The steps that were taken, and where each ended unless there are very many. */
export interface Steps {
  count: number;
  rejected: number;
  places?: { x: number[]; u: number[] };
}

/** The error allowed in one step, as a share of the largest slope so far: that of u, and that of z. */
export interface Tolerances {
  u: number;
  z: number;
  /** An error in u counts against at least this slope. */
  slope: number;
}

export interface Passage {
  steps: Steps;
  /** Where it gave up, if it did: its steps had shrunk to round-off, or were used up. */
  stop?: { why: 'vanished' | 'used-up'; x: number; y: Float64Array };
}

/**
 * Steps have the lengths of a ladder, from a tenth of the interval down, with four rungs to a halving. So nearby starts
 * take the same steps, and the miss is as smooth in s as on a fixed mesh, which Newton's rule needs.
 */
export const shareAt = (rung: number): number => 2 ** (-rung / 4) / 10;

/** A step's error goes with h⁵. `excess` is that error over what is allowed. */
export function nextRung(rung: number, excess: number): number {
  const factor = excess >= 0 ? Math.max(0.2, Math.min(4, 0.9 * excess ** -0.2)) : 0.2;
  return Math.max(0, rung - Math.floor(4 * Math.log2(factor)));
}

/** The share of the interval under which a step is lost in the round-off of x. */
export const leastShareOf = (from: number, to: number): number =>
  Math.max(1e-14, (8 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to))) / Math.abs(to - from));

/** A small share of the slope that f could bring about, to go by while the trajectory is still level. */
function leastSlope(field: Field, from: number, length: number, [u, v]: Float64Array): number {
  const sizes = [0.1, 0.3, 0.5, 0.7, 0.9].map((t) => Math.abs(evaluateAt(field, from + t * length, u, v).f * length));
  return Math.max(1e-4 * Math.max(0, ...sizes.filter(Number.isFinite)), 1e-300);
}

/** One step from y to `next`, through the rates k of its seven stages. */
class Step {
  readonly next = new Float64Array(4);
  private readonly k = NODES.map(() => new Float64Array(4));
  private readonly at = newPoint();
  private h = NaN;

  constructor(
    private readonly field: Field,
    public x: number,
    readonly y: Float64Array,
  ) {
    this.takeRate(0, x, y);
  }

  attempt(end: number): void {
    const { x, y, next } = this;
    const h = (this.h = end - x);
    for (let stage = 1; stage < NODES.length; stage++) {
      for (let c = 0; c < 4; c++) next[c] = y[c] + this.rise(STAGES[stage], c);
      this.takeRate(stage, NODES[stage] === 1 ? end : x + NODES[stage] * h, next);
    }
  }

  accept(end: number): void {
    this.x = end;
    this.y.set(this.next);
    this.k[0].set(this.k[6]);
  }

  error(c: number): number {
    return Math.abs(this.rise(ERROR, c));
  }

  /** Entry c of y anywhere within the step. */
  dense(c: number, at: number): number {
    const { x, y, next, k, h } = this;
    const t = (at - x) / h;
    const rise = next[c] - y[c];
    const bend = h * k[0][c] - rise;
    return y[c] + t * (rise + (1 - t) * (bend + t * (rise - h * k[6][c] - bend + (1 - t) * this.rise(DENSE, c))));
  }

  private rise(weights: ArrayLike<number>, c: number): number {
    let sum = 0;
    for (let j = 0; j < weights.length; j++) sum += weights[j] * this.k[j][c];
    return this.h * sum;
  }

  private takeRate(stage: number, x: number, y: Float64Array): void {
    const { at } = this;
    const rate = this.k[stage];
    at.x = x;
    at.u = y[0];
    at.v = y[1];
    this.field(at);
    rate[0] = y[1];
    rate[1] = at.f;
    rate[2] = y[3];
    rate[3] = at.q * y[2] + at.p * y[3];
  }
}

/** Fills a path from its first entries on, by steps of its own choice. Where it does not get to, the path is NaN. */
export function dormandPrince(field: Field, { x, N }: Mesh, { u, v, z, w }: Path, allowed: Tolerances): Passage {
  const columns = [u, v, z, w];
  const to = x[N - 1];
  const length = to - x[0];
  const span = Math.abs(length);
  const leastShare = leastShareOf(x[0], to);
  const step = new Step(field, x[0], Float64Array.of(u[0], v[0], z[0], w[0]));
  const places = { x: [x[0]], u: [u[0]] };
  const steps: Steps = { count: 0, rejected: 0, places };
  let largestV = Math.max(Math.abs(v[0]), allowed.slope, leastSlope(field, x[0], length, step.y));
  let largestW = Math.max(Math.abs(w[0]), Math.abs(z[0]) / span);

  for (let i = 1, rung = 0; i < N;) {
    const share = shareAt(rung);
    if (share < leastShare || steps.count + steps.rejected === MOST_STEPS) {
      for (const column of columns) column.fill(NaN, i);
      return { steps, stop: { why: share < leastShare ? 'vanished' : 'used-up', x: step.x, y: step.y } };
    }
    // A little stretch leaves no sliver for a last step.
    const end = (to - step.x) / length <= 1.01 * share ? to : step.x + share * length;
    step.attempt(end);
    const sizeV = Math.max(largestV, Math.abs(step.next[1]));
    const sizeW = Math.max(largestW, Math.abs(step.next[3]));
    const excess = Math.max(
      Math.max(step.error(0) / span, step.error(1)) / sizeV / allowed.u,
      Math.max(step.error(2) / span, step.error(3)) / sizeW / allowed.z,
    );
    rung = nextRung(rung, excess);
    if (!(excess <= 1)) {
      steps.rejected++;
      continue;
    }
    for (; i < N && (end - x[i]) / length >= 0; i++) for (let c = 0; c < 4; c++) columns[c][i] = step.dense(c, x[i]);
    step.accept(end);
    largestV = sizeV;
    largestW = sizeW;
    if (++steps.count > MOST_PLACES) steps.places = undefined;
    steps.places?.x.push(end);
    steps.places?.u.push(step.y[0]);
  }
  return { steps };
}
