import type { FixedStepName } from '../integrators';
import { maxAbs } from '../vectors';
import { steppers } from './rungeKutta';
import { logRadius } from './spectralRadius';

/** A matrix, column after column, times e^`exponent`. The factor is kept apart so that nothing overflows. */
export interface Scaled {
  entries: Float64Array;
  exponent: number;
}

/** With h|λ| this small, a step of the classical Runge-Kutta method is the exponential to seven digits. */
const SHORT = 0.1;

/** `square` is n by n, and `other` has n rows. */
export function product(n: number, square: Scaled, other: Scaled): Scaled {
  const entries = new Float64Array(other.entries.length);
  for (let at = 0; at < entries.length; at += n)
    for (let j = 0; j < n; j++)
      for (let i = 0; i < n; i++) entries[at + i] += square.entries[j * n + i] * other.entries[at + j];
  const size = maxAbs(entries);
  for (let at = 0; size > 0 && at < entries.length; at++) entries[at] /= size;
  return { entries, exponent: square.exponent + other.exponent + Math.log(size) };
}

function squared(n: number, matrix: Scaled, times: number): Scaled {
  let power = matrix;
  for (let i = 0; i < times; i++) power = product(n, power, power);
  return power;
}

/** What Z' = A Z does to a disturbance, with A held as it is at one place. */
export class Frozen {
  private readonly n: number;
  /** The largest |eigenvalue| of A. */
  private readonly radius: number;

  constructor(
    private readonly A: Float64Array,
    private readonly chained: boolean[],
  ) {
    this.n = chained.length;
    this.radius = Math.exp(logRadius(this.n, A));
  }

  /** exp(hA), by scaling and squaring. */
  exponential(h: number): Scaled {
    const halvings = Math.max(0, Math.ceil(Math.log2((h * this.radius) / SHORT)));
    return squared(this.n, { entries: this.step('rk4', h / 2 ** halvings), exponent: 0 }, halvings);
  }

  /** The rate at which the fastest disturbance truly grows. */
  trueRate(): number {
    return this.radius > 0 ? this.rateUnder('rk4', SHORT / this.radius) : 0;
  }

  /** The same under an integrator's steps. */
  rateUnder(integrator: FixedStepName, h: number): number {
    return logRadius(this.n, this.step(integrator, h)) / h;
  }

  private step(integrator: FixedStepName, h: number): Float64Array {
    const { n, A, chained } = this;
    const rate = (_: number, Z: Float64Array, rates: Float64Array): void => {
      rates.fill(0);
      for (let at = 0; at < Z.length; at += n)
        for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) rates[at + i] += A[i * n + j] * Z[at + j];
    };
    const Z = new Float64Array(n * n).map((_, at) => (at % (n + 1) === 0 ? 1 : 0));
    steppers[integrator]({ rate, chained }, Z.length)(0, h, Z);
    return Z;
  }
}
