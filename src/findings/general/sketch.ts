import { pointOf } from '../../methods/general/curves';
import { eliminate } from '../../numerics/general/elimination';
import { freeEntries, offsetsOf, type Frame, type Layout, type SystemGuess } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { last, maxAbs, rangeOf } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { digitsInRange, located, rounded, type Located } from '../located';
import { noisesOf, solutionOnMesh } from './errors';

/** A solution in few digits, as a guess that can be typed: for each unknown a polynomial in (x − middle)/radius. */
export interface Sketch {
  middle: number;
  radius: number;
  /** For each unknown, from degree 0 up. */
  coefficients: number[][];
  constants: number[];
}

/** From the roughest to the finest: the most degree, and the digits of each unknown's range that are kept. */
export const SKETCHES = [
  { degree: 2, digits: 2 },
  { degree: 4, digits: 2 },
  { degree: 8, digits: 3 },
  { degree: 16, digits: 3 },
];

const valueOf = (coefficients: number[], s: number): number => coefficients.reduceRight((sum, c) => sum * s + c, 0);

/** It interpolates at Chebyshev's extreme points, which include both ends. */
export function sketchOf(
  layout: Layout,
  solution: SystemSolution,
  { degree, digits }: (typeof SKETCHES)[number],
): Sketch {
  const { x, curves, values } = solution;
  const radius = rounded((last(x) - x[0]) / 2, 4);
  const middle = rounded(x[0] + radius, digitsInRange(x[0] + radius, radius, 4));
  const shares = Array.from({ length: degree + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / degree)) / 2);
  const points = shares.map((share) => x[0] + share * (last(x) - x[0]));
  const powers = points.map((at) => points.map((_, power) => ((at - middle) / radius) ** power));
  const coefficients = offsetsOf(layout).map((j) => {
    const unit = 10 ** -digits * (rangeOf(values[j]) || maxAbs(values[j]));
    const exact = eliminate(
      powers,
      points.map((at) => valueAt(curves[j], at)),
    ).solution;
    return exact.map((c) => (Math.abs(c) > unit / 2 ? rounded(c, digitsInRange(c, unit, 1)) : 0));
  });
  return { middle, radius, coefficients, constants: solution.constants.map((value) => rounded(value, digits)) };
}

export function guessOfSketch(layout: Layout, { middle, radius, coefficients }: Sketch): SystemGuess {
  const entries = coefficients.flatMap((own, i) => {
    const chain = [own];
    while (chain.length < layout.orders[i])
      chain.push(
        last(chain)
          .slice(1)
          .map((c, power) => ((power + 1) * c) / radius),
      );
    return chain;
  });
  return (x, z) => entries.forEach((entry, j) => (z[j] = valueOf(entry, (x - middle) / radius)));
}

/** A sketch that is this share of each range from the solution looks like it. */
const ALIKE = 0.02;

/** The roughest sketch that looks like the solution, or else the finest. */
export function likenessOf(layout: Layout, solution: SystemSolution): Sketch {
  const sketches = SKETCHES.map((detail) => sketchOf(layout, solution, detail));
  const isAlike = ({ middle, radius, coefficients }: Sketch): boolean =>
    offsetsOf(layout).every((j, i) => {
      const values = solution.values[j];
      const gaps = values.map((value, p) => value - valueOf(coefficients[i], (solution.x[p] - middle) / radius));
      return maxAbs(gaps) <= ALIKE * (rangeOf(values) || maxAbs(values));
    });
  return sketches.find(isAlike) ?? last(sketches);
}

/** A solution's z(a), with its constants, to the digits that hold. */
export function knownStartOf(solution: SystemSolution, mostDigits: number): Located[] {
  const noises = noisesOf(solution);
  return Array.from(pointOf(solutionOnMesh(solution, 2), 0), (value, j) => located(value, noises[j], mostDigits));
}

/** A solution's free values. One that cannot be told from 0 is 0. */
export function startOfSolution(frame: Frame, solution: SystemSolution): number[] {
  const noises = noisesOf(solution);
  const z = pointOf(solutionOnMesh(solution, 2), 0);
  return freeEntries(frame).map((j) => (Math.abs(z[j]) > noises[j] ? z[j] : 0));
}
