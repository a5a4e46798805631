import { offsetsOf, type System } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import { curvesOf } from '../general/curves';
import { gridOn, withValues } from '../general/grid';
import { sizesOf } from '../general/sizes';
import { solutionOf } from '../general/solution';
import type { Spectrum, SystemSolution } from '../general/types';
import { continued } from '../infinite/continued';
import { isReal, type Bearing } from './bearing';
import type { Confirmed } from './confirm';
import { tailsOf } from './outward';
import { lambdaOf, type Polynomial } from './polynomial';
import { samplesOf } from './samples';

// From levels in μ to what is said of λ.

/** A mode's first lobe is where it first reaches this share of its size. */
const LOBE = 1e-3;

/** The real λ for a μ with this error. An even power's μ within its error of 0 is 0. */
export function eigenvalueOf(polynomial: Polynomial, mu: number, error: number): { value: number; error: number } {
  const lambdaAt = (at: number): number => {
    const { re, im } = lambdaOf(polynomial, at);
    return im === 0 ? re : 0;
  };
  const value = polynomial.power > 1 && Math.abs(mu) <= error ? 0 : lambdaAt(mu);
  return { value, error: maxAbs([lambdaAt(mu - error) - value, lambdaAt(mu + error) - value]) };
}

/** Scaled so that its first lobe is positive, and its largest value about 1. */
function modeOf(system: System, polynomial: Polynomial, level: Confirmed, milliseconds: number): SystemSolution {
  const samples = samplesOf(level.mode);
  const size = maxAbs(samples.map(maxAbs));
  const lobe = samples.flatMap((values) => values.find((value) => Math.abs(value) > LOBE * size) ?? [])[0];
  const { value, error } = eigenvalueOf(polynomial, level.mu, level.error);
  const share = level.modeError + maxAbs(tailsOf(system, level));
  const scaledBy = (factor: number): SystemSolution => {
    const y = level.mode.y.map((entry) => entry * factor);
    const grid = withValues(gridOn(level.mode, level.mode.breaks, y), [value]);
    const errors = [...sizesOf(grid).slice(0, -1)].map((own) => share * own);
    return solutionOf(system, { fine: { grid }, curves: curvesOf(grid), errors: [...errors, error] }, milliseconds);
  };
  const { values } = scaledBy(1);
  const solution = scaledBy(Math.sign(lobe) / maxAbs(offsetsOf(system).map((e) => maxAbs(values[e]))));
  return system.infinite ? continued(system, solution) : solution;
}

function soughtBy({ polynomial: { power, sign }, from }: Bearing, found: number): Spectrum['sought'] {
  const rises = sign * power > 0;
  if (power % 2 === 0 && (rises || found === 0)) return 'positive';
  if (power < 0) return from === 'zero' || !rises ? 'highest' : 'lowest';
  return from === 'zero' ? 'nearest-zero' : rises ? 'lowest' : 'highest';
}

export function spectrumOf(
  system: System,
  bearing: Bearing,
  levels: Confirmed[],
  milliseconds: number,
): { solutions: SystemSolution[]; spectrum: Spectrum } {
  const { polynomial } = bearing;
  const real = levels.filter((level) => isReal(polynomial, level, level.error));
  const solutions = real.map((level) => modeOf(system, polynomial, level, milliseconds));
  const complex = levels
    .filter((level) => !real.includes(level) && level.imaginary >= 0)
    .map(({ mu, imaginary }) => lambdaOf(polynomial, mu, imaginary));
  return {
    solutions: solutions.sort((one, other) => one.constants[0] - other.constants[0]),
    spectrum: { sought: soughtBy(bearing, real.length), complex },
  };
}
