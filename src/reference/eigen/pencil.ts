import type { Mapping } from '../../numerics/general/system';
import { Collocation } from '../general/collocation';
import { altered, type Equations } from '../general/equations';
import { gridOn, type Grid } from '../general/grid';
import { sizesOf, unitsOf } from '../general/sizes';
import type { Operator } from './arnoldi';
import { envelopeOf } from './envelope';
import { Load } from './load';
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

/** In place. */
function times(vector: Float64Array, factors: Float64Array): Float64Array {
  for (let i = 0; i < vector.length; i++) vector[i] *= factors[i];
  return vector;
}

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

/** An eigenproblem by collocation on one mesh. */
export class Pencil {
  readonly zero: Grid;
  /** For each Gauss point. */
  readonly terms: Terms[];
  readonly spacing: number;
  readonly horizon: number;
  private readonly envelope: Float64Array;

  constructor(
    readonly equations: Equations,
    readonly polynomial: Polynomial,
    readonly breaks: Float64Array,
  ) {
    this.zero = gridOn({ orders: equations.orders, size: equations.size - 1 }, breaks);
    this.terms = Array.from(gaussPoints(breaks), (t) => polynomial.equations(t));
    this.spacing = spacingOf(this);
    this.horizon = horizonOf(this);
    this.envelope = envelopeOf(this);
  }

  /**
   * Its vectors are loads, in units that make them like their modes' values. Nothing if the equations have no finite
   * values on this mesh.
   */
  inverted(shift: number): Inverted | undefined {
    const { zero, polynomial, equations } = this;
    const collocation = new Collocation(equationsAt(equations, polynomial, shift), zero);
    const factor = (units: Float64Array): boolean => collocation.evaluate(zero, zero.y.slice(), units);
    const solved = (side: Float64Array): Grid => {
      const y = new Float64Array(zero.y.length);
      y.set(side, y.length - side.length);
      equations.budget.spend((FOR_A_NUMBER * y.length) / EVALUATION);
      return gridOn(zero, zero.breaks, collocation.solve(zero, y));
    };
    const load = new Load(this, [0, 1, 2 * shift]);
    const size = zero.size + this.terms.length * zero.orders.length;

    // The entries' sizes are learnt from a response to a smooth load.
    if (!factor(unitsOf(zero, new Float64Array(zero.size)))) return undefined;
    const response = solved(load.of(solved(new Float64Array(size).map((_, i) => 1 + i / size))));
    const units = unitsOf(response, sizesOf(response));
    if (!factor(units)) return undefined;

    const { pivot } = collocation;
    const scales = load.scales(zero, units, this.envelope);
    const shrinks = scales.map((scale) => scale && 1 / scale);
    const modeOf = (vector: Float64Array): Grid => solved(times(vector.slice(0, size), scales));
    if (polynomial.degree === 1)
      return { pivot, modeOf, size, apply: (vector) => times(load.of(modeOf(vector)), shrinks) };

    // A quadratic problem is a linear one of twice the size.
    const unit = Math.max(Math.abs(shift), this.spacing);
    const square = new Load(this, [0, 0, unit]);
    const apply = (vector: Float64Array): Float64Array => {
      const mode = modeOf(vector);
      const image = new Float64Array(2 * size);
      image.set(times(load.of(mode), shrinks).map((entry, i) => entry + vector[size + i] / unit));
      image.set(times(square.of(mode), shrinks), size);
      return image;
    };
    return { pivot, modeOf, size: 2 * size, apply };
  }
}
