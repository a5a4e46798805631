import { digitsInRange, located, type Located } from '../findings/located';
import type { Direction } from '../numerics/course';
import { valueAtShare, type Range } from '../numerics/range';
import { maxAbs, maxDistance } from '../numerics/vectors';
import { samplesOf, stationAt, type Family, type Station } from '../reference/arclength';
import { scaleOf } from '../reference/scale';
import { search } from '../reference/search';
import type { Reference } from '../reference/types';
import { newWorkspace } from '../reference/workspace';
import { follow, heightOver, pointOf, type BranchPoint, type Junction, type Region } from './following';
import { pickable, type Pickable } from './pickable';

/** A place on a diagram of branches: the parameter's share of its range, and a number that tells solutions apart. */
export type Spot = Pick<BranchPoint, 't' | 's'>;

/** Each of its points is at least a `Point`. Those that can be loaded are `Picked`. */
export interface Branches<Point = BranchPoint, Picked = Pickable> {
  /** Where there is no branch, `cannot-tell` if a search for one was cut short. */
  kind: 'looking' | 'found' | 'none-found' | 'cannot-tell';
  curves: Point[][];
  points: Picked[];
  /** In order, each with its value of the parameter. */
  junctions: (Point & Pick<Junction, 'kind' | 'width'> & { at: Located })[];
  /** If zero is one of the branches, the parameter's values at the forks on it. */
  fromZero?: Located[];
  /** At how many values of the parameter solutions were looked for. */
  searched: number;
}

/** Shares of the range that are nothing special: its middle, and near each end. */
const SEARCHED = [0.471, 0.973, 0.037];
/** Bounds the work where there are many solutions. */
const SEEDS_PER_VALUE = 21;
/** Branches are followed to this many times the height of the solutions that they start from. */
const HEADROOM = 3;
/** As shares of the reach: solutions nearer than the first are one, and junctions nearer than the second. */
const SAME_SOLUTION = 3e-4;
const SAME_JUNCTION = 1e-2;
/** A branch under this share of the largest one's size is zero. */
const ZERO = 1e-12;
const PRINTED_DIGITS = 4;

function liesOn(curve: BranchPoint[], t: number, samples: Float64Array, slack: number): boolean {
  return curve.slice(1).some((next, i) => {
    const share = (t - curve[i].t) / (next.t - curve[i].t);
    const between = (value: number, j: number): number => value + share * (next.samples[j] - value);
    return (
      share >= 0 &&
      share <= 1 &&
      maxDistance(samples, curve[i].samples.map(between)) <= slack + maxDistance(curve[i].samples, next.samples) / 2
    );
  });
}

function* searchAt(family: Family, t: number): Generator<undefined, Reference> {
  const steps = search(family(t));
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield;
  return step.value;
}

/** Where u lies, and how far the conditions and f take it from there. Neither depends on the units of u. */
function firstRegion(family: Family, places: number[], direction: Direction): Region {
  const scales = places.map((t) => scaleOf(family(t)));
  const level = scales[0].line.u;
  const heights = scales.map(({ line, rise }) => Math.abs(line.u - level) + rise);
  return { work: newWorkspace(), family, direction, level, reach: HEADROOM * Math.max(scales[0].size, ...heights) };
}

function* branchThrough(region: Region, start: Station): Generator<undefined, [BranchPoint[], Junction[]]> {
  const point = pointOf(region, start);
  const onward = yield* follow(region, start);
  if (onward.closed) return [[point, ...onward.points, point], onward.junctions];
  const backward = yield* follow(region, { ...start, heading: -1 });
  return [
    [...backward.points.reverse(), point, ...onward.points],
    [...backward.junctions, ...onward.junctions],
  ];
}

/** One of each. A fork is met from every branch through it, and the sharpest sighting is kept. */
function distinct(junctions: Junction[], reach: number): Junction[] {
  const same = (one: Junction, other: Junction): boolean =>
    Math.abs(one.t - other.t) <= one.width + other.width &&
    maxDistance(one.samples, other.samples) < SAME_JUNCTION * reach;
  return junctions
    .toSorted((one, other) => one.width - other.width)
    .filter((junction, i, sharpest) => !sharpest.slice(0, i).some((other) => same(junction, other)))
    .sort((one, other) => one.t - other.t);
}

export function valueOf({ t, width }: Pick<Junction, 't' | 'width'>, range: Range): Located {
  const value = valueAtShare(range, t);
  const digits = digitsInRange(value, range.high - range.low, PRINTED_DIGITS);
  return located(value, valueAtShare(range, t + width) - value, digits);
}

/** Adds `fromZero`. `sizeOf` gives the largest size of a point's unknowns. */
export function withZeroBranch<Point, Picked>(
  found: Branches<Point, Picked>,
  sizeOf: (point: Point) => number,
): Branches<Point, Picked> {
  const sizes = found.curves.map((curve) => maxAbs(curve.map(sizeOf)));
  const largest = maxAbs(sizes);
  if (!sizes.some((size) => size <= ZERO * largest)) return found;
  const forks = found.junctions.filter((one) => one.kind === 'fork' && sizeOf(one) <= SAME_SOLUTION * largest);
  return { ...found, fromZero: forks.map(({ at }) => at) };
}

/** The branches through the solutions at `here` and at a few other places in the range. Yields them as they grow. */
export function* branches(
  family: Family,
  range: Range,
  here: number,
  direction: Direction = 'forward',
): Generator<Branches | undefined> {
  const places = [...(here > 0 && here < 1 ? [here] : []), ...SEARCHED].filter((t) => family(t).b > family(t).a);
  if (places.length === 0) return yield { kind: 'cannot-tell', curves: [], points: [], junctions: [], searched: 0 };
  const region = firstRegion(family, places, direction);
  const curves: BranchPoint[][] = [];
  const points: Pickable[] = [];
  const met: Junction[] = [];
  const soFar = (kind: Branches['kind']): Branches =>
    withZeroBranch(
      {
        kind,
        curves,
        points,
        junctions: distinct(met, region.reach).map((junction) => ({ ...junction, at: valueOf(junction, range) })),
        searched: places.length,
      },
      ({ samples }) => maxAbs(samples),
    );
  let thorough = true;
  for (const t of places) {
    const reference = yield* searchAt(family, t);
    thorough &&= reference.search !== 'cut-short' && reference.solutions.length === 0;
    const seeds = reference.solutions
      .map(({ start: grid, u }) => ({ grid, height: heightOver(region.level, u) }))
      .sort((one, other) => one.height - other.height)
      .slice(0, SEEDS_PER_VALUE);
    region.reach = Math.max(region.reach, ...seeds.map(({ height }) => HEADROOM * height));
    for (const { grid } of seeds) {
      if (curves.some((curve) => liesOn(curve, t, samplesOf(grid), SAME_SOLUTION * region.reach))) continue;
      const start = stationAt(region.work, family, t, grid, 1);
      if (!start) continue;
      const [curve, junctions] = yield* branchThrough(region, start);
      curves.push(curve);
      points.push(...pickable(curve, junctions, range));
      met.push(...junctions);
      yield soFar('looking');
    }
  }
  yield soFar(curves.length > 0 ? 'found' : thorough ? 'none-found' : 'cannot-tell');
}
