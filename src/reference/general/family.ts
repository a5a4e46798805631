import type { Mapping } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import { altered, dot, pinned, termsOf, withConstants, type Equations } from './equations';
import { atPoints, constantsOf, withValues, type Grid } from './grid';
import { growthAt } from './rates';
import { sizesOf, unitsOf } from './sizes';
import { randomNumbers } from './randomStarts';
import { isAccurate, verified, type Verified } from './verify';

// A singular problem is made regular by bordering it: the conditions may be missed, by unknown amounts in some
// directions, and as many new conditions pick a member of the family, if there is one.

/** `resonant`: all members miss the conditions by the same amount. */
export type FamilyTest = 'family' | 'resonant' | 'no-family' | 'round-off' | 'unconfirmed';

/** Up to this condition number, errors of 1e-9 in the equations cannot be what keeps a Jacobian from being singular. */
export const WELL_SEPARATED = 1e8;
/**
 * How far along a family to go, in units of the solution's size. Two steps, since one could land on a second solution.
 * A curved family may soon turn back.
 */
const SHIFTS = { straight: [0.03, 0.11], curved: [0.003, 0.011] };
const MOST_BORDERS = 4;
const MOST_PIECES = 400;
/** A miss of this share of a condition's terms is round-off, and one of the second share surely is not. */
const ROUND_OFF = 2e-14;
const CLEAR = 1e-10;
/** The members' own errors count as round-off up to this share. */
const MOST_NOISE = 1e-11;
/** Where solutions can grow by e to this power, a miss that is exponentially small passes for none. */
const MOST_GROWTH = 14;
const GROWTH_SAMPLES = 16;

/**
 * With `count` misses as further constants, and z at the points held `shift` away from the grid's in as many directions.
 * Each constant is 1 more than its miss, so that it has a size.
 */
function bordered(own: Equations, grid: Grid, count: number, shift: number): Equations {
  const { size: n, points } = own;
  const random = randomNumbers(20250 + count);
  const units = unitsOf(grid, sizesOf(grid));
  const directions = termsOf(own, grid, units).map((size) =>
    Array.from({ length: count }, () => size * (2 * random() - 1)),
  );
  const wide = withConstants(own, count);
  const g: Mapping = (t, z, values, jacobian) => {
    wide.g(t, z, values, jacobian);
    directions.forEach((row, i) => {
      row.forEach((entry, k) => (values[i] += entry * (z[n + k] - 1)));
      jacobian.set(row, i * z.length + n);
    });
  };
  const z = atPoints(withMisses(grid, count), points);
  const pins = Array.from({ length: count }, (_, k) => {
    const row = z.map((_, j) => (j % wide.size < n ? (2 * random() - 1) / units[j % wide.size] : 0));
    return { row, value: dot(row, z) + shift / (1 + k) };
  });
  return pinned(altered(wide, { g }), pins);
}

const withMisses = (grid: Grid, count: number): Grid =>
  withValues(grid, [...constantsOf(grid), ...Array<number>(count).fill(1)]);

const isSound = (found: Verified): boolean => isAccurate(found) && found.condition < WELL_SEPARATED;

function memberNear(
  own: Equations,
  grid: Grid,
  count: number,
  shift: number,
): { grid: Grid; misses: number[]; error: number } | undefined {
  const found = verified(bordered(own, grid, count, shift), withMisses(grid, count), MOST_PIECES);
  if (typeof found === 'string' || !isSound(found)) return undefined;
  const constants = constantsOf(found.fine.grid);
  return {
    grid: withValues(found.fine.grid, constants.slice(0, -count)),
    misses: constants.slice(-count).map((value) => value - 1),
    error: maxAbs(found.errors.slice(-count)),
  };
}

/** The exponent by which solutions near a grid can grow across the interval. */
function growthAlong(equations: Equations, { size: n, breaks, y }: Grid): number {
  const length = breaks[breaks.length - 1] - breaks[0];
  let growth = 0;
  for (let k = 0.5; k < GROWTH_SAMPLES; k++) {
    const t = breaks[0] + (length * k) / GROWTH_SAMPLES;
    const i = breaks.findIndex((at) => at >= t);
    growth += (growthAt(equations, t, y.slice(i * n, (i + 1) * n), length) * length) / GROWTH_SAMPLES;
  }
  return growth;
}

/** Whether the solutions near `start` form a family. */
export function testForFamily(equations: Equations, start: Grid, kind: keyof typeof SHIFTS): FamilyTest {
  for (let count = 1; count <= Math.min(MOST_BORDERS, equations.size); count++) {
    // The first member gives the sizes by which the others are placed and measured.
    const first = memberNear(equations, start, count, 0);
    if (!first) continue;
    const [one, other] = SHIFTS[kind].map((shift) => memberNear(equations, first.grid, count, shift));
    if (!one || !other) continue;
    const miss = maxAbs([...one.misses, ...other.misses]);
    const change = maxAbs(one.misses.map((value, k) => value - other.misses[k]));
    // A family of fewer dimensions than there are borders is missed by members picked at random.
    if (change > CLEAR) return count === 1 ? 'no-family' : 'unconfirmed';
    const noise = Math.min(MOST_NOISE, ROUND_OFF + one.error + other.error);
    if (change > noise || !(growthAlong(equations, other.grid) <= MOST_GROWTH)) return 'round-off';
    return miss <= noise ? 'family' : miss > CLEAR ? 'resonant' : 'round-off';
  }
  return 'unconfirmed';
}

/** Whether a linear problem stays well-conditioned under other conditions, which bring out the modes that its own may not. */
export function isWellPosed(equations: Equations, { coarse: { grid, sizes } }: Verified): boolean {
  const random = randomNumbers(2025);
  const offsets = termsOf(equations, grid, unitsOf(grid, sizes)).map((size) => size * (0.5 + random()));
  const g: Mapping = (t, z, values, jacobian) => {
    equations.g(t, z, values, jacobian);
    offsets.forEach((offset, i) => (values[i] -= offset));
  };
  const found = verified(altered(equations, { g }), grid);
  return typeof found !== 'string' && isSound(found);
}
