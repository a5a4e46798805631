import type { Mapping } from '../../numerics/general/system';
import { Collocation } from '../general/collocation';
import { altered, type Equations } from '../general/equations';
import { advance, gridOn, topsAt, type Grid } from '../general/grid';
import { sizesOf, unitsOf } from '../general/sizes';
import { K } from '../general/tables';
import type { Operator } from './arnoldi';
import type { Polynomial, Terms } from './polynomial';
import { horizonOf, spacingOf } from './range';
import { gaussPoints } from './samples';

/** The operator whose eigenvalues are 1/(μ − shift), so that those near the shift stand out (Ericsson and Ruhe, 1980). */
export interface Inverted extends Operator {
  /** The least pivot, which is near round-off if the shift is an eigenvalue. */
  pivot: number;
  modeOf(vector: Float64Array): Grid;
}

/** The operations that the budget counts as one evaluation. */
const EVALUATION = 150;
/** The work on one vector, for each number in it: solving for it, and setting it against a basis. */
const FOR_A_NUMBER = 200;

function linearRows(termsAt: (t: number) => Terms, mu: number): Mapping {
  return (t, z, values, jacobian) => {
    const [alone, first, second] = termsAt(t);
    for (let i = 0, at = 0; at < alone.length; i++) {
      values[i] = 0;
      for (let j = 0; j < z.length; j++, at++) {
        jacobian[at] = alone[at] + mu * (first[at] + (second ? mu * second[at] : 0));
        values[i] += jacobian[at] * z[j];
      }
    }
  };
}

/** The problem without its constant, at one value of μ. */
export function equationsAt(own: Equations, { equations, conditions }: Polynomial, mu: number): Equations {
  const fz = linearRows(equations, mu);
  return altered(own, { size: own.size - 1, f: fz, fz, g: linearRows(() => conditions, mu) });
}

/**
 * An eigenproblem by collocation on one mesh. Its vectors are right-hand sides: a number for each condition, and one
 * for each equation at each Gauss point, in units that make them like the mode's values there.
 */
export class Pencil {
  readonly zero: Grid;
  /** For each Gauss point. */
  readonly terms: Terms[];
  readonly spacing: number;
  readonly horizon: number;
  /** Where the conditions' residuals start in a grid's y. All after them are the equations'. */
  private readonly from: number;
  private readonly nodes: number[];

  constructor(
    readonly equations: Equations,
    readonly polynomial: Polynomial,
    readonly breaks: Float64Array,
  ) {
    this.zero = gridOn({ orders: equations.orders, size: equations.size - 1 }, breaks);
    this.terms = Array.from(gaussPoints(breaks), (t) => polynomial.equations(t));
    this.from = (breaks.length - 1) * this.zero.size;
    this.nodes = equations.points.map((t) => breaks.indexOf(t));
    this.spacing = spacingOf(this);
    this.horizon = horizonOf(this);
  }

  /** Nothing if the equations have no finite values on this mesh. */
  inverted(shift: number): Inverted | undefined {
    const { zero, from, polynomial } = this;
    const collocation = new Collocation(equationsAt(this.equations, polynomial, shift), zero);
    const solved = (side: Float64Array): Grid => {
      const y = new Float64Array(zero.y.length);
      y.set(side, from);
      this.equations.budget.spend((FOR_A_NUMBER * y.length) / EVALUATION);
      return gridOn(zero, zero.breaks, collocation.solve(zero, y));
    };
    const factor = (units: Float64Array): boolean => collocation.evaluate(zero, zero.y.slice(), units);
    const slope = [0, 1, 2 * shift];
    const length = zero.y.length - from;

    // The entries' sizes are learnt from a response to a smooth load.
    let units = unitsOf(zero, new Float64Array(zero.size));
    if (!factor(units)) return undefined;
    const response = solved(this.product(slope, solved(new Float64Array(length).map((_, i) => 1 + i / length))));
    units = unitsOf(response, sizesOf(response));
    if (!factor(units)) return undefined;

    const scales = this.scales(slope, units);
    const scaled = (side: Float64Array): Float64Array => side.map((entry, i) => entry && entry / scales[i]);
    const modeOf = (vector: Float64Array): Grid => solved(scales.map((scale, i) => scale * vector[i]));
    const { pivot } = collocation;
    if (polynomial.degree === 1)
      return { pivot, modeOf, size: length, apply: (vector) => scaled(this.product(slope, modeOf(vector))) };

    // A quadratic problem is a linear one of twice the size.
    const apply = (vector: Float64Array): Float64Array => {
      const mode = modeOf(vector);
      const image = new Float64Array(2 * length);
      image.set(scaled(this.product(slope, mode)).map((entry, i) => entry + vector[length + i] / this.reach(shift)));
      image.set(scaled(this.product([0, 0, this.reach(shift)], mode)), length);
      return image;
    };
    return { pivot, modeOf, size: 2 * length, apply };
  }

  private reach(shift: number): number {
    return Math.abs(shift) || 1;
  }

  /** The size that each number of a right-hand side has for a mode of these sizes, over its weight in an integral. */
  private scales(slope: number[], units: Float64Array): Float64Array {
    const sizeOf = (terms: Terms, row: number, width: number): number => {
      let sum = 0;
      for (let k = 1; k < terms.length; k++)
        for (let j = 0; j < width; j++) sum += Math.abs(slope[k] * terms[k][row * width + j]) * units[j % units.length];
      return sum;
    };
    const { orders, size: n, breaks } = this.zero;
    const scales = new Float64Array(this.zero.y.length - this.from);
    for (let row = 0; row < n; row++) scales[row] = sizeOf(this.polynomial.conditions, row, this.nodes.length * n);
    for (let i = 0, at = n; i + 1 < breaks.length; i++) {
      const share = (breaks[i + 1] - breaks[i]) / (breaks[breaks.length - 1] - breaks[0]) / K;
      for (let u = 0; u < orders.length; u++)
        for (let j = 0; j < K; j++) scales[at++] = sizeOf(this.terms[i * K + j], u, n) / Math.sqrt(share);
    }
    return scales;
  }

  /** The right-hand side that a weighted sum of the terms makes of a mode. */
  private product(weights: number[], mode: Grid): Float64Array {
    const { orders, size: n, breaks, y } = mode;
    const side = new Float64Array(y.length - this.from);
    const rowOf = (terms: Terms, row: number, z: Float64Array): number => {
      let sum = 0;
      for (let k = 1; k < terms.length; k++)
        for (let j = 0; j < z.length; j++) sum += weights[k] * terms[k][row * z.length + j] * z[j];
      return sum;
    };
    const atNodes = new Float64Array(this.nodes.length * n).map(
      (_, j) => y[this.nodes[Math.floor(j / n)] * n + (j % n)],
    );
    for (let row = 0; row < n; row++) side[row] = -rowOf(this.polynomial.conditions, row, atNodes);
    const z = new Float64Array(n);
    for (let i = 0; i + 1 < breaks.length; i++) {
      const tops = topsAt(mode, i);
      for (let j = 0; j < K; j++) {
        advance(mode, breaks[i + 1] - breaks[i], j, y, i * n, y, tops, z);
        for (let u = 0; u < orders.length; u++) side[tops - this.from + u * K + j] = rowOf(this.terms[i * K + j], u, z);
      }
    }
    return side;
  }
}
