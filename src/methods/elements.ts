import { missOf, newPoint, type Condition, type Field, type Problem } from '../numerics/problem';
import { solveTridiagonal } from '../numerics/tridiagonal';
import { maxAbs } from '../numerics/vectors';
import { Breakdown, isSound, troubleAt } from './breakdown';
import type { Equations } from './relaxation';
import type { Setup } from './types';
import { writtenSystem } from './written';

/** Gauss's three points, as shares of an element, with their weights. */
const GAUSS = [
  { share: (1 - Math.sqrt(0.6)) / 2, weight: 5 / 18 },
  { share: 1 / 2, weight: 8 / 18 },
  { share: (1 + Math.sqrt(0.6)) / 2, weight: 5 / 18 },
];

/** What the element from mesh point i to the next adds to L. */
export interface ElementPart {
  i: number;
  /** Its Gauss points, with the rule's q and p. */
  points: { x: number; q: number; p: number }[];
  /** ∫(q φ_n + p φ_n') φ_m for its two hats, row after row. */
  integrals: number[];
  /** −∫φ_n' φ_m' less those. */
  block: number[];
}

/** G_i = −∫u'φ_i' − ∫f φ_i + [u'φ_i], and its derivative L by the rule's q and p, both summed element by element. */
export function elementEquations(
  problem: Problem,
  { mesh: { x, h, N }, workspace }: Setup,
): { equationsAt(u: Float64Array, anew: boolean): Equations; middle(): ElementPart | undefined } {
  const [lower, diagonal, upper, G] = [0, 1, 2, 3].map(() => workspace.array(N));
  const ends = [
    { condition: problem.left, i: 0, outward: -1, beside: upper },
    { condition: problem.right, i: N - 1, outward: 1, beside: lower },
  ];
  let middle: ElementPart | undefined;
  let trouble: Breakdown | undefined;

  /** Adds to G, and to L if `withL`. A field that writes no q and p leaves them 0. */
  function addElement(i: number, u: Float64Array, field: Field, withL: boolean): void {
    const at = newPoint();
    const v = (u[i + 1] - u[i]) / h;
    const part = withL && i === (N - 1) >> 1 ? ([] as ElementPart['points']) : undefined;
    const integrals = [0, 0, 0, 0];
    G[i] += v;
    G[i + 1] -= v;
    for (const { share, weight } of GAUSS) {
      at.x = x[i] + share * h;
      at.u = u[i] + share * (u[i + 1] - u[i]);
      at.v = v;
      field(at);
      if (!isSound(at)) trouble ??= troubleAt(problem, field, at);
      for (let m = 0; m < 2; m++) {
        const test = h * weight * (m ? share : 1 - share);
        G[i + m] -= test * at.f;
        integrals[2 * m] += test * (at.q * (1 - share) - at.p / h);
        integrals[2 * m + 1] += test * (at.q * share + at.p / h);
      }
      part?.push({ x: at.x, q: at.q, p: at.p });
    }
    if (!withL) return;
    const block = [-1, 1, 1, -1].map((sign, entry) => sign / h - integrals[entry]);
    diagonal[i] += block[0];
    upper[i] = block[1];
    lower[i + 1] = block[2];
    diagonal[i + 1] += block[3];
    if (part) middle = { i, points: part, integrals, block };
  }

  /** A condition on the slope supplies u' in [u'φ_i]. One on the value takes the row's place. */
  function addEnds(u: Float64Array, withL: boolean): void {
    for (const { condition, i, outward, beside } of ends) {
      const { alpha, beta } = condition;
      const miss = missOf(condition, { u: u[i], v: 0 });
      G[i] = beta === 0 ? miss : G[i] - (outward * miss) / beta;
      if (withL) diagonal[i] = beta === 0 ? alpha : diagonal[i] - (outward * alpha) / beta;
      if (withL && beta === 0) beside[i] = 0;
    }
  }

  /** The factor that makes an end's row of order 1, as h does for the others. */
  const scaleOf = ({ alpha, beta }: Condition): number =>
    beta === 0 ? 1 / alpha : 1 / (1 / h + Math.abs(alpha / beta));

  function solveIfRegular(rhs: Float64Array): Float64Array | undefined {
    const scaled = (column: Float64Array): Float64Array =>
      column.map((entry, i) => entry * (i === 0 ? scaleOf(problem.left) : i === N - 1 ? scaleOf(problem.right) : h));
    const system = { lower: scaled(lower), diagonal: scaled(diagonal), upper: scaled(upper), rhs: scaled(rhs) };
    const y = solveTridiagonal(system, { factor: new Float64Array(N), y: new Float64Array(N) });
    // A row swap leaves round-off in an entry that a fixed value gives exactly.
    for (const { condition, i } of ends) if (y && condition.beta === 0) y[i] = rhs[i] / condition.alpha;
    return y;
  }

  const entry = (i: number, j: number): number => [lower, diagonal, upper][j - i + 1]?.[i] ?? 0;
  const L: Equations['L'] = {
    solve(rhs) {
      const y = trouble ? undefined : solveIfRegular(rhs);
      if (!y) throw trouble ?? new Breakdown({ outcome: 'singular', what: 'matrix' });
      return y;
    },
    written: (rhs) => (trouble ? undefined : writtenSystem(rhs, entry, () => solveIfRegular(rhs))),
  };

  function equationsAt(u: Float64Array, anew: boolean): Equations {
    const withL = anew || !middle;
    trouble = undefined;
    G.fill(0);
    if (withL) diagonal.fill(0);
    for (let i = 0; i < N - 1; i++) addElement(i, u, anew ? problem.equation.fqp : problem.equation.f, withL);
    addEnds(u, withL);
    return { L, G, trouble, residual: trouble ? NaN : maxAbs(G.subarray(1, -1)) / h };
  }
  return { equationsAt, middle: () => (trouble ? undefined : middle) };
}
