import { maxAbs } from '../../numerics/vectors';
import { climb, type Climb, type Level } from './climb';
import { Pencil } from './pencil';
import { lambdaOf, mirrored, type Polynomial } from './polynomial';
import { gaussPoints } from './samples';
import { hasWaves } from './waves';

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

/** A share of the spacing that no eigenvalue is likely to be. */
const BESIDE_ZERO = 0.0137;
/** The equations are looked at in about so many places. */
const PLACES = 24;

const turned = ({ equations, polynomial, breaks }: Pencil): Pencil =>
  new Pencil(equations, mirrored(polynomial), breaks);

/** Eigenvalues go on without end on the side where a large μ makes waves. */
export function bearingOf({ polynomial, zero, horizon }: Pencil, count: number): Bearing {
  const places = gaussPoints(zero.breaks).filter(
    (_, i, all) => i % Math.ceil(all.length / PLACES) === 0 || i === all.length - 1,
  );
  const [falls, rises] = [-1, 1].map((side) => places.some((t) => hasWaves(zero, polynomial.equations(t), side)));
  if (falls === rises || horizon === Infinity) return { polynomial, from: 'zero', count };
  return { polynomial: rises ? polynomial : mirrored(polynomial), from: 'bottom', count };
}

/** Whether a level is a real λ. An even power's μ may be below 0 by its error. */
export const isReal = (polynomial: Polynomial, { mu, imaginary }: Level, error: number): boolean =>
  imaginary === 0 && lambdaOf(polynomial, mu + polynomial.sign * error).im === 0;

/** A μ this share of the spacing from 0 may be 0. */
const NEAR_ZERO = 1e-9;

/** The first of these, until `count` are real, or as many pairs complex. Nothing if they are too few. */
function leading(pencil: Pencil, levels: Level[], count: number): Level[] | undefined {
  const error = NEAR_ZERO * pencil.spacing;
  let real = 0;
  let complex = 0;
  const last = levels.findIndex((level) => {
    if (isReal(pencil.polynomial, level, error)) real++;
    else if (level.imaginary <= 0) complex++;
    return real >= count || complex >= count;
  });
  return last < 0 ? undefined : levels.slice(0, last + 1);
}

/** The real ones, and the pairs that are nearest to being real. */
function nearAxis(levels: Level[], count: number): Level[] {
  const heights = levels.flatMap(({ imaginary }) => (imaginary > 0 ? imaginary : [])).sort((one, other) => one - other);
  return levels.filter(({ imaginary }) => !(Math.abs(imaginary) > heights[Math.ceil(count / 2) - 1]));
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
  return {
    levels,
    wanted: wanted ?? nearAxis(levels, count),
    ending: failed ? 'failed' : wanted ? 'enough' : 'no-more',
  };
}

/** A little below some earlier levels. Without any, below all that the mesh can hold. */
function shiftBelow({ horizon }: Pencil, earlier: Level[]): number {
  const lowest = earlier[0]?.mu ?? 0;
  const span = (earlier.at(-1)?.mu ?? 0) - lowest;
  return span > 1e-6 * Math.abs(lowest) ? Math.max(-horizon, lowest - 0.137 * span) : -horizon;
}

/** The sought eigenvalues of one mesh. `earlier` ones of a like mesh save time, but one far below them may be missed. */
export function* soughtOn(pencil: Pencil, { from, count }: Bearing, earlier: Level[]): Generator<undefined, Sought> {
  if (from === 'zero') return yield* nearestZero(pencil, count);
  const isEnough = (levels: Level[]): boolean => leading(pencil, levels, count) !== undefined;
  const { levels, ending } = yield* climb(pencil, {
    from: shiftBelow(pencil, earlier),
    above: -pencil.horizon,
    isEnough,
  });
  return { levels, ending, wanted: leading(pencil, levels, count) ?? nearAxis(levels, count) };
}
