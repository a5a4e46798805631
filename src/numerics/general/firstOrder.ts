import { offsetsOf, totalOrder, type System } from './system';

/** What A holds: all of ∂F/∂z, or only what the chain u' = v gives. */
export type Terms = 'exact' | 'chain';

/** A place where z is finite, and the equations or their derivatives are not. */
export interface Unsound {
  t: number;
  z: Float64Array;
  of: 'equations' | 'derivatives';
}

export function allFinite(values: ArrayLike<number>, count = values.length): boolean {
  for (let i = 0; i < count; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}

/** A system as dz/dt = F(t, z). Where an end is unknown, t is x's share, and F has the interval's length as a factor. */
export class FirstOrderForm {
  readonly F: Float64Array;
  /** Row after row. */
  readonly A: Float64Array;
  /** For each entry of z, whether its derivative is the next entry. */
  readonly chained: boolean[];
  /** The latest that was met. */
  unsound?: Unsound;
  /** For each unknown, the entry whose derivative its equation gives. */
  private readonly tops: number[];
  private readonly highest: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly ends = new Float64Array(2);
  private readonly endsJacobian: Float64Array;

  constructor(readonly system: System) {
    const { orders, size } = system;
    this.tops = offsetsOf(system).map((offset, i) => offset + orders[i] - 1);
    this.chained = Array.from({ length: size }, (_, j) => j < totalOrder(system) && !this.tops.includes(j));
    this.F = new Float64Array(size);
    this.A = new Float64Array(size * size);
    this.highest = new Float64Array(orders.length);
    this.jacobian = new Float64Array(orders.length * size);
    this.endsJacobian = new Float64Array(2 * size);
  }

  /** Sets F, and A too if given its terms. `z` may go on past its last entry. */
  evaluate(t: number, z: Float64Array, terms?: Terms): void {
    const { system, F, chained, tops, highest, jacobian } = this;
    const { size } = system;
    (terms === 'exact' ? system.fz : system.f)(t, z, highest, jacobian);
    for (let j = 0; j < size; j++) if (chained[j]) F[j] = z[j + 1];
    for (let i = 0; i < tops.length; i++) F[tops[i]] = highest[i];
    if (terms) this.fillA(terms);
    if (system.ends) this.rescale(z, terms);
    const of = !allFinite(highest) ? 'equations' : terms === 'exact' && !allFinite(jacobian) && 'derivatives';
    if (of && allFinite(z, size)) this.unsound = { t, z: z.slice(0, size), of };
  }

  /** Adds A times the column that starts at `at` to the same place in `sum`. */
  addProduct(column: Float64Array, at: number, sum: Float64Array): void {
    const { A, tops } = this;
    const { size } = this.system;
    // The constants' rows, which come last, are 0.
    for (let row = 0; row <= tops[tops.length - 1]; row++) {
      let product = 0;
      for (let j = 0; j < size; j++) product += A[row * size + j] * column[at + j];
      sum[at + row] += product;
    }
  }

  private fillA(terms: Terms): void {
    const { A, chained, tops, jacobian } = this;
    const { size } = this.system;
    A.fill(0);
    for (let j = 0; j < size; j++) if (chained[j]) A[j * size + j + 1] = 1;
    if (terms === 'chain') return;
    for (let i = 0; i < tops.length; i++) for (let j = 0; j < size; j++) A[tops[i] * size + j] = jacobian[i * size + j];
  }

  /** From derivatives by x to those by t, with the product rule for A. */
  private rescale(z: Float64Array, terms?: Terms): void {
    const { system, F, A, chained, ends, endsJacobian } = this;
    const { size } = system;
    system.ends?.(NaN, z, ends, endsJacobian);
    const length = ends[1] - ends[0];
    for (let row = 0; row < size; row++) {
      if (terms === 'exact' || (terms && chained[row]))
        for (let j = 0; j < size; j++)
          A[row * size + j] = length * A[row * size + j] + F[row] * (endsJacobian[size + j] - endsJacobian[j]);
      F[row] *= length;
    }
  }
}
