import { pointOf } from '../../methods/general/curves';
import type { Curves } from '../../methods/general/types';
import { Cubic } from '../../numerics/general/cubic';
import { eliminate } from '../../numerics/general/elimination';
import { freeEntries, offsetsOf, type Frame, type Layout, type SystemGuess } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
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
const DETAILS = [
  { degree: 2, digits: 2 },
  { degree: 4, digits: 2 },
  { degree: 8, digits: 3 },
  { degree: 16, digits: 3 },
];

/** A level curve's range is round-off, which a small share of its height hides. */
const scaleOf = (values: Float64Array): number => Math.max(rangeOf(values), 1e-4 * maxAbs(values));

const valueOf = (coefficients: number[], s: number): number => coefficients.reduceRight((sum, c) => sum * s + c, 0);

/** So many terms in all fit within the length that a guess may have. */
const MOST_TERMS = 40;
/** A solution is sketched from its values at so many points. */
const POINTS = 257;

/** It interpolates at Chebyshev's extreme points, which include both ends. */
function sketchOf(layout: Layout, curves: Curves, { degree, digits }: (typeof DETAILS)[number]): Sketch {
  const { values, constants } = curves;
  const [start, end] = curves.interval;
  const cubic = new Cubic(uniformMesh(start, end, values[0].length));
  const radius = rounded((end - start) / 2, 4);
  const middle = rounded(start + radius, digitsInRange(start + radius, radius, 4));
  const shares = Array.from({ length: degree + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / degree)) / 2);
  const points = shares.map((share) => start + share * (end - start));
  const powers = points.map((at) => points.map((_, power) => ((at - middle) / radius) ** power));
  const coefficients = offsetsOf(layout).map((j) => {
    const unit = 10 ** -digits * scaleOf(values[j]);
    const { solution } = eliminate(
      powers,
      points.map((at) => cubic.moveTo(at).of(values[j])),
    );
    return solution.map((c) => (Math.abs(c) > unit / 2 ? rounded(c, digitsInRange(c, unit, 1)) : 0));
  });
  return { middle, radius, coefficients, constants: constants.map((value) => rounded(value, digits + 1)) };
}

/** From the roughest to the finest that can be typed. */
const sketchesOfCurves = (layout: Layout, curves: Curves): Sketch[] =>
  DETAILS.map((detail) => sketchOf(layout, curves, detail)).filter(
    ({ coefficients }, i) => i === 0 || coefficients.flat().filter(Boolean).length <= MOST_TERMS,
  );

export const sketchesOf = (layout: Layout, solution: SystemSolution): Sketch[] =>
  sketchesOfCurves(layout, solutionOnMesh(solution, POINTS));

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

/** The roughest sketch that looks like the curves, or else the finest. */
export function likenessOfCurves(layout: Layout, curves: Curves): Sketch {
  const sketches = sketchesOfCurves(layout, curves);
  const { x } = uniformMesh(...curves.interval, curves.values[0].length);
  const isAlike = ({ middle, radius, coefficients }: Sketch): boolean =>
    offsetsOf(layout).every((j, i) => {
      const gaps = curves.values[j].map((value, p) => value - valueOf(coefficients[i], (x[p] - middle) / radius));
      return maxAbs(gaps) <= ALIKE * scaleOf(curves.values[j]);
    });
  return sketches.find(isAlike) ?? last(sketches);
}

export const likenessOf = (layout: Layout, solution: SystemSolution): Sketch =>
  likenessOfCurves(layout, solutionOnMesh(solution, POINTS));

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
