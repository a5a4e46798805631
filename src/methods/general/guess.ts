import { eliminate } from '../../numerics/general/elimination';
import { allFinite } from '../../numerics/general/firstOrder';
import { offsetsOf, totalOrder, type System, type SystemGuess } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import { onAnInterval, SystemBreakdown } from './breakdown';
import { conditionsAt } from './conditions';
import { curvesOf, placeOf, withConstants } from './curves';
import { meshOf } from './setup';
import type { Curves, SystemTask } from './types';

/** Of Newton's method on the coefficients. Linear conditions need one. */
const MOST_STEPS = 20;
/** A condition is met once it is down to this share of its terms. */
const MET = 1e-10;

/** Writes z at t, from the coefficients of polynomials in x's share: of degree 0 for each unknown, then of degree 1, … */
type Shape = (coefficients: number[], t: number, z: Float64Array) => Float64Array;

function shapeOf(system: System, { interval }: Curves, guess?: SystemGuess): Shape {
  const { a, b, orders } = system;
  const offsets = offsetsOf(system);
  const count = totalOrder(system);
  const length = interval[1] - interval[0];
  return (coefficients, t, z) => {
    const share = (t - a) / (b - a);
    z.fill(0, 0, count);
    for (let c = 0; c < coefficients.length; c++) {
      const unknown = c % orders.length;
      const degree = Math.floor(c / orders.length);
      for (let d = 0, factor = coefficients[c]; factor !== 0 && d < orders[unknown]; d++) {
        z[offsets[unknown] + d] += factor * share ** (degree - d);
        factor *= (degree - d) / length;
      }
    }
    guess?.(placeOf(system, interval, t), z);
    return z;
  };
}

/** The polynomials of least degree that meet the conditions as far as they can, and how many they meet. */
function fitFrom(system: System, shape: Shape, start: number[]): { coefficients: number[]; met: number } {
  const { size, points, constants } = system;
  const atPoints = (coefficients: number[]): Float64Array[] =>
    points.map((t) => shape(coefficients, t, withConstants(system, constants)));
  const flat = (coefficients: number[]): number[] => atPoints(coefficients).flatMap((z) => [...z]);
  const none = start.map(() => 0);
  const base = flat(none);
  // An entry that the guess gives does not change with a coefficient.
  const effects = none.map((_, c) => flat(none.with(c, 1)).map((value, j) => value - base[j] || 0));
  let coefficients = start;
  let best = { coefficients, met: -1 };
  for (let k = 0; k < MOST_STEPS; k++) {
    const { g, jacobian } = conditionsAt(system, atPoints(coefficients));
    if (!allFinite(g)) break;
    const summed = (term: (product: number) => number): number[][] =>
      Array.from(g, (_, i) =>
        effects.map((effect) => effect.reduce((sum, dz, j) => sum + term(jacobian[i * base.length + j] * dz), 0)),
      );
    const terms = summed(Math.abs);
    const sizes = terms.map((row) => row.reduce((sum, term, c) => sum + term * Math.abs(coefficients[c]), 0));
    const met = g.filter((miss, i) => Math.abs(miss) <= MET * sizes[i]).length;
    if (met > best.met) best = { coefficients, met };
    if (met === size) break;
    const { solution } = eliminate(
      summed((product) => product),
      [...g],
      terms,
    );
    if (maxAbs(solution) <= Number.EPSILON * maxAbs(coefficients)) break;
    coefficients = coefficients.map((value, c) => value - solution[c]);
  }
  return best;
}

/** An eigenvalue does nothing to an unknown that is 0, and L would be singular. Such a one gets the least degree at which it can rise from 0. */
function roused(system: System, shape: Shape, coefficients: number[], unknown: number): number[] {
  const count = system.orders.length;
  const firstOf = (all: number[]): number | undefined =>
    all.find((value, c) => c % count === unknown && Math.abs(value) > MET);
  if (coefficients.some((value, c) => c % count === unknown && value !== 0)) return coefficients;
  for (let c = unknown; c < coefficients.length; c += count)
    for (const sign of [1, -1]) {
      const fit = fitFrom(system, shape, coefficients.with(c, sign));
      if (fit.met === system.size && (firstOf(fit.coefficients) ?? 0) > 0) return fit.coefficients;
    }
  return coefficients;
}

/** Of iterate 0's polynomials, laid out as a `Shape` takes them. */
export function fittedCoefficients({ system, guess }: Pick<SystemTask, 'system' | 'guess'>): number[] {
  const shape = shapeOf(system, curvesOf(system, [], system.constants), guess);
  // At 0 a nonlinear condition may have no value, or no slope to go by.
  const { orders, size } = system;
  const [fromZero, fromOne] = [0, 1].map((level) =>
    fitFrom(
      system,
      shape,
      Array.from({ length: orders.length * (size + 1) }, (_, c) => (c < orders.length ? level : 0)),
    ),
  );
  const { coefficients } = fromOne.met > fromZero.met ? fromOne : fromZero;
  return system.modes
    ? orders.reduce((sofar, _, unknown) => roused(system, shape, sofar, unknown), coefficients)
    : coefficients;
}

/** Iterate 0: the guess, and for an unknown that has none, the like of the straight line. */
export function firstCurves({ system, settings: { N }, guess }: SystemTask): Curves {
  const values = Array.from({ length: totalOrder(system) }, () => new Float64Array(N));
  const curves = onAnInterval(curvesOf(system, values, system.constants));
  const shape = shapeOf(system, curves, guess);
  const coefficients = fittedCoefficients({ system, guess });
  const z = withConstants(system, system.constants);
  meshOf(system, N).x.forEach((t, i) => {
    shape(coefficients, t, z);
    for (let j = 0; j < values.length; j++) {
      values[j][i] = z[j];
      if (Number.isFinite(z[j])) continue;
      const x = placeOf(system, curves.interval, t);
      throw new SystemBreakdown({ outcome: 'undefined', of: 'guess', x, singularEnd: false });
    }
  });
  return curves;
}
