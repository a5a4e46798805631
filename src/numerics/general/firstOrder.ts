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
  /** The first and the latest such place since this was cleared. */
  unsound?: { first: Unsound; latest: Unsound };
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
    if (!of || !allFinite(z, size)) return;
    const latest: Unsound = { t, z: z.slice(0, size), of };
    this.unsound = { first: this.unsound?.first ?? latest, latest };
  }

  /** Adds A times each of the columns, from the place `from` on, to the same place in `sum`. */
  addProducts(columns: Float64Array, from: number, sum: Float64Array): void {
    const { A } = this;
    const { size } = this.system;
    for (let row = 0; row < size; row++) {
      for (let j = 0; j < size; j++) {
        const entry = A[row * size + j];
        if (entry !== 0) for (let at = from; at < columns.length; at += size) sum[at + row] += entry * columns[at + j];
      }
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
