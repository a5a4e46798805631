import type { Task } from '../methods/run';
import { courseFor, inOrderOf } from '../numerics/course';
import { evaluateAt, initialSensitivity } from '../numerics/problem';
import { maxAbs } from '../numerics/vectors';
import type { Solution } from '../reference/types';

// Nothing is concluded from a difference below these levels. Each has its margin in it.

/** The reference solver's tests hold its true error within this many estimates. */
const ESTIMATES = 10;
/** A disturbed run is one random sample of the round-off, and may be a lucky one. */
export const SAMPLE_MARGIN = 10;
/** Each of the few operations at a mesh point rounds. */
export const ROUNDINGS = 4;

/** How far a solution may be from the true one. */
export const referenceNoise = ({ errorEstimate }: Pick<Solution, 'errorEstimate'>): number => ESTIMATES * errorEstimate;

/** The share of a number that round-off takes on N points, where nothing amplifies it. It adds up like a random walk. */
export const relativeNoise = (N: number): number => ROUNDINGS * Number.EPSILON * Math.sqrt(N);

/** The least round-off in a curve. */
export const plainNoise = (u: Float64Array): number => relativeNoise(u.length) * maxAbs(u);

/** Enough for a figure that is given to one digit. */
const MOST_STEPS = 2000;

/**
 * By how many powers of ten a small change of shooting's free value grows along a curve, over what it would if f did
 * not depend on u. z is carried exactly across each step for frozen q and p, and rescaled, so nothing overflows.
 */
export function decadesOfGrowth(task: Task, places: Float64Array, values: Float64Array): number {
  const { equation, a, b } = task.problem;
  const course = courseFor(task);
  const x = inOrderOf(course, places);
  const u = inOrderOf(course, values);
  const stride = Math.ceil(x.length / MOST_STEPS);
  let { u: z, v: w } = initialSensitivity(course.start);
  // w and p are taken by the distance travelled.
  w *= course.sign;
  const unit = Math.abs(z) + (b - a) * Math.abs(w);
  let logScale = 0;
  let most = 0;
  for (let i = 0; i < x.length - 1; i += stride) {
    const j = Math.min(i + stride, x.length - 1);
    const h = x[j] - x[i];
    const middle = evaluateAt(equation.fqp, x[i] + h / 2, (u[i] + u[j]) / 2, (u[j] - u[i]) / h);
    const { q } = middle;
    const p = course.sign * middle.p;
    if (!Number.isFinite(q + p)) continue;
    const { even, odd, exponent } = transfer(q, p, Math.abs(h));
    const nextZ = even * z + odd * (w - (p / 2) * z);
    const nextW = even * w + odd * (q * z + (p / 2) * w);
    const size = Math.abs(nextZ) + (b - a) * Math.abs(nextW);
    z = nextZ / size;
    w = nextW / size;
    logScale += exponent + Math.log(size);
    most = Math.max(most, logScale + Math.log(Math.abs(z) / unit) || 0);
  }
  return most / Math.LN10;
}

/** exp(h A) = e^exponent (even I + odd (A − p/2 I)), for the matrix A of z'' = q z + p z'. */
function transfer(q: number, p: number, h: number): { even: number; odd: number; exponent: number } {
  const square = (p * p) / 4 + q;
  const rate = Math.sqrt(Math.abs(square));
  if (square < 0) return { even: Math.cos(rate * h), odd: Math.sin(rate * h) / rate, exponent: (p / 2) * h };
  const fade = Math.expm1(-2 * rate * h);
  return { even: 1 + fade / 2, odd: rate > 0 ? -fade / (2 * rate) : h, exponent: (p / 2 + rate) * h };
}

/**
 * The share of a step that round-off in the matrix L takes on N points. Its diagonal, −2 − h²q, keeps only the first
 * digits of q. Disturbed runs round it alike, so they do not show this.
 */
export const matrixNoise = (N: number): number => ROUNDINGS * Number.EPSILON * N * N;

/** With less growth than so many powers of ten, a start that is good to two digits is good enough. */
export const NOTABLE_DECADES = 2;
