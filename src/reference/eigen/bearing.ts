import { maxAbs } from '../../numerics/vectors';
import { climb, type Climb, type Level } from './climb';
import { Pencil } from './pencil';
import { lambdaOf, mirrored, type Polynomial } from './polynomial';
import { samplesOf } from './samples';

/** Which eigenvalues of a problem are sought: the lowest μ, or if there is no lowest either way, those nearest 0. */
export interface Bearing {
  polynomial: Polynomial;
  from: 'bottom' | 'zero';
  count: number;
}

export interface Sought extends Climb {
  /** Those of the levels that are sought, and the complex ones among them. The others were only met. */
  wanted: Level[];
}

/** A climb from the bottom starts this many spacings below all that is known. */
const FAR_BELOW = 1e7;
/** A share of the spacing that no eigenvalue is likely to be. */
const BESIDE_ZERO = 0.0137;
/** So many of a mesh's lowest modes are looked at. A singular end can make one or two jagged. */
const PROBED = 5;
/** The share of a jagged mode's energy that lies in changes of sign from one Gauss point to the next. */
const JAGGED = 0.05;
/** A climb gives up after so many complex eigenvalues for each one asked for. */
const MOST_COMPLEX = 2;

function isJagged({ mode }: Level): boolean {
  return samplesOf(mode).some((values) => {
    let turns = 0;
    let energy = 0;
    values.forEach((value, i) => {
      turns += Math.max(0, -value * (values[i + 1] ?? 0));
      energy += value ** 2;
    });
    return turns > JAGGED * energy;
  });
}

const turned = ({ equations, polynomial, breaks }: Pencil): Pencil =>
  new Pencil(equations, mirrored(polynomial), breaks);

/** Whether the mesh's lowest modes are as wavy as it allows, so that a finer one would have lower eigenvalues yet. */
function* fallsWithoutEnd(pencil: Pencil): Generator<undefined, boolean> {
  const isEnough = (levels: Level[]): boolean => levels.length >= PROBED;
  const { levels } = yield* climb(pencil, { from: -FAR_BELOW * pencil.spacing, above: -Infinity, isEnough });
  return levels.slice(0, PROBED).filter(isJagged).length > PROBED / 2;
}

export function* bearingOf(pencil: Pencil, count: number): Generator<undefined, Bearing> {
  const { polynomial } = pencil;
  if (!(yield* fallsWithoutEnd(pencil))) return { polynomial, from: 'bottom', count };
  if (!(yield* fallsWithoutEnd(turned(pencil)))) return { polynomial: mirrored(polynomial), from: 'bottom', count };
  return { polynomial, from: 'zero', count };
}

/** Whether a level is a real λ. An even power's μ may be below 0 by its error. */
export const isReal = (polynomial: Polynomial, { mu, imaginary }: Level, error: number): boolean =>
  imaginary === 0 && lambdaOf(polynomial, mu + polynomial.sign * error).im === 0;

/** A μ this share of the spacing from 0 may be 0. */
const NEAR_ZERO = 1e-9;

/** The first of these, up to the last real one that is asked for. Nothing if they are too few. */
function leading(pencil: Pencil, levels: Level[], count: number): Level[] | undefined {
  const error = NEAR_ZERO * pencil.spacing;
  let real = 0;
  const last = levels.findIndex((level, i) => {
    if (isReal(pencil.polynomial, level, error)) real++;
    return real >= count || (i + 1 - real >= MOST_COMPLEX * count && level.imaginary <= 0);
  });
  return last < 0 ? undefined : levels.slice(0, last + 1);
}

function* nearestZero(pencil: Pencil, count: number): Generator<undefined, Sought> {
  const start = BESIDE_ZERO * pencil.spacing;
  const bySize = (levels: Level[]): Level[] => levels.toSorted((one, other) => Math.abs(one.mu) - Math.abs(other.mu));
  const up = yield* climb(pencil, {
    from: -start,
    above: -start,
    isEnough: (levels) => leading(pencil, levels, count) !== undefined,
  });
  const joined = (below: Level[]): Level[] => [
    ...below.map((one) => ({ ...one, mu: -one.mu })).reverse(),
    ...up.levels,
  ];
  const wantedOf = (below: Level[]): Level[] | undefined => leading(pencil, bySize(joined(below)), count);
  // An even power has no real λ below 0.
  const down: Climb =
    pencil.polynomial.power % 2 === 0
      ? { levels: [], ending: 'enough' }
      : yield* climb(turned(pencil), {
          from: start,
          above: start,
          isEnough: (levels, reached) => maxAbs(wantedOf(levels)?.map(({ mu }) => mu) ?? [Infinity]) <= reached,
        });
  const levels = joined(down.levels);
  const wanted = wantedOf(down.levels)?.sort((one, other) => one.mu - other.mu);
  const failed = up.ending === 'failed' || down.ending === 'failed';
  return { levels, wanted: wanted ?? levels, ending: failed ? 'failed' : wanted ? 'enough' : 'no-more' };
}

/** Below some earlier levels: by a share of their span, or so far that none can have been overlooked. */
export function shiftBelow(pencil: Pencil, earlier: Level[], how: 'near' | 'far'): number {
  const lowest = earlier[0]?.mu ?? 0;
  const span = (earlier.at(-1)?.mu ?? 0) - lowest;
  if (how === 'near' && span > 1e-6 * Math.abs(lowest)) return lowest - 0.137 * span;
  return lowest - FAR_BELOW * Math.max(span, Math.abs(lowest), pencil.spacing);
}

/** The sought eigenvalues of one mesh. */
export function* soughtOn(pencil: Pencil, { from, count }: Bearing, shift: number): Generator<undefined, Sought> {
  if (from === 'zero') return yield* nearestZero(pencil, count);
  const isEnough = (levels: Level[]): boolean => leading(pencil, levels, count) !== undefined;
  const { levels, ending } = yield* climb(pencil, { from: shift, above: -Infinity, isEnough });
  return { levels, ending, wanted: leading(pencil, levels, count) ?? levels };
}
