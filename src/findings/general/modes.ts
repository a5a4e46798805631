import type { Curves } from '../../methods/general/types';
import { eliminate } from '../../numerics/general/elimination';
import { offsetsOf, type Layout } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { last, maxAbs } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { NEAR, ROUGH_POINTS } from '../errors';
import { referenceNoise, relativeNoise } from '../noise';

/** One term of a combination of modes. */
export interface Weighted {
  mode: SystemSolution;
  weight: number;
}

/** Where the modes are under this share of their height they do not steer a fit, so a tail that flies off cannot. */
export const FAINT = 1e-3;
/** Eigenvalues that differ by less than this share of the list's spread count as one cluster. */
const CLUSTER = 1e-3;
/** No teaching method tells eigenvalues apart that agree to this share. */
const SAME = 1e-11;

export const eigenvalueOf = ({ constants }: Pick<Curves, 'constants'>): number => constants[0];

/** A mode's eigenvalue, with the sign of another value if it has either. */
export const eigenvalueToward = (mode: SystemSolution, value: number): number =>
  mode.eitherSign && value < 0 ? -eigenvalueOf(mode) : eigenvalueOf(mode);

export const eigenvalueNoise = (mode: SystemSolution): number =>
  referenceNoise({ errorEstimate: last(mode.errorEstimates) }) + relativeNoise(1) * Math.abs(eigenvalueOf(mode));

/** The modes that share its eigenvalue, itself among them. Any combination of these is a mode too. */
export const spaceOf = (mode: SystemSolution, modes: SystemSolution[]): SystemSolution[] =>
  modes.filter(
    (other) =>
      Math.abs(eigenvalueOf(other) - eigenvalueOf(mode)) <=
      eigenvalueNoise(mode) + eigenvalueNoise(other) + SAME * Math.abs(eigenvalueOf(mode)),
  );

/** How far from a mode's eigenvalue another value is still near: a share of its size, or of the way to the next if less. */
export function eigenvalueReach(mode: SystemSolution, modes: SystemSolution[]): number {
  const space = spaceOf(mode, modes);
  const gaps = modes
    .filter((one) => !space.includes(one))
    .map((one) => Math.abs(eigenvalueOf(one) - eigenvalueOf(mode)));
  const size = Math.abs(eigenvalueOf(mode));
  const spacing = Math.min(...gaps.filter((gap) => gap > CLUSTER * maxAbs(gaps) || gap > NEAR * size));
  // An eigenvalue near 0 has no size to go by.
  const scale = spacing < Infinity ? Math.min(spacing, Math.max(size, NEAR * spacing)) : size;
  return Math.max(NEAR * scale, eigenvalueNoise(mode));
}

/** The largest size of each entry of z in a combination's largest term. */
export const heightsOf = (fit: Weighted[]): number[] =>
  fit[0].mode.values.map((_, j) => maxAbs(fit.map(({ mode, weight }) => weight * maxAbs(mode.values[j]))));

/** For each unknown, the height by which its errors are judged. One that is 0 in the modes takes the others'. */
export function unitsOf(layout: Layout, fit: Weighted[]): number[] {
  const heights = heightsOf(fit);
  const unknowns = offsetsOf(layout);
  const isZero = (j: number): boolean =>
    fit.every(({ mode }) => maxAbs(mode.values[j]) <= referenceNoise({ errorEstimate: mode.errorEstimates[j] }));
  return unknowns.map((j) => (isZero(j) ? maxAbs(unknowns.map((other) => heights[other])) : heights[j]));
}

export interface Fit {
  terms: Weighted[];
  /** The largest gap in an unknown as a share of its height: everywhere, and where the modes are not faint. */
  gap: number;
  gapInBody: number;
}

/** The combination of some modes that fits the unknowns of some curves best, by least squares. */
export function bestFit(layout: Layout, { values, interval: [a, b] }: Curves, space: SystemSolution[]): Fit {
  const N = values[0].length;
  const unknowns = offsetsOf(layout);
  const stride = Math.ceil(N / ROUGH_POINTS);
  const heights = space.map((mode) => maxAbs(unknowns.map((j) => maxAbs(mode.values[j]))));
  const samples = unknowns.flatMap((j, unknown) =>
    Array.from({ length: Math.ceil(N / stride) }, (_, p) => {
      const x = a + ((p * stride) / (N - 1)) * (b - a);
      const basis = space.map((mode, i) => valueAt(mode.curves[j], x) / heights[i]);
      return { unknown, given: values[j][p * stride], basis };
    }),
  );
  const body = samples.filter(({ given, basis }) => Number.isFinite(given) && maxAbs(basis) > FAINT);
  const summed = (term: (sample: (typeof body)[number]) => number): number =>
    body.reduce((sum, sample) => sum + term(sample), 0);
  const { solution } = eliminate(
    space.map((_, i) => space.map((_, j) => summed(({ basis }) => basis[i] * basis[j]))),
    space.map((_, i) => summed(({ basis, given }) => basis[i] * given)),
  );
  const terms = space.map((mode, i) => ({ mode, weight: solution[i] / heights[i] }));
  const units = unitsOf(layout, terms);
  function gapOver(some: typeof samples): number {
    const gaps = some.map(
      ({ unknown, given, basis }) =>
        basis.reduce((rest, value, i) => rest - solution[i] * value, given) / units[unknown],
    );
    return some.length > 0 && gaps.every(Number.isFinite) ? maxAbs(gaps) : Infinity;
  }
  return { terms, gap: gapOver(samples), gapInBody: gapOver(body) };
}

/** The mode that some curves are taken for: the closest in eigenvalue of those that they look like, or else of all. */
export function nearestMode(layout: Layout, curves: Curves, modes: SystemSolution[]): Fit & { mode: SystemSolution } {
  const value = eigenvalueOf(curves);
  const away = (mode: SystemSolution): number => Math.abs(eigenvalueToward(mode, value) - value);
  const fits: Fit[] = [];
  for (const mode of modes.toSorted((one, other) => away(one) - away(other))) {
    fits.push(bestFit(layout, curves, spaceOf(mode, modes)));
    if (last(fits).gapInBody <= NEAR) break;
  }
  const fit = last(fits).gapInBody <= NEAR ? last(fits) : fits[0];
  const shares = fit.terms.map((term) => heightsOf([term])[0] || 0);
  return { ...fit, mode: fit.terms[shares.indexOf(maxAbs(shares))].mode };
}
