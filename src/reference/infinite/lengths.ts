import { totalOrder, type System } from '../../numerics/general/system';
import { last, maxAbs } from '../../numerics/vectors';
import type { Budget } from '../budget';
import type { Shape } from '../general/grid';
import { equationsOn } from '../general/inquiry';
import { rateAt } from '../general/rates';
import { bentToFit, wavy } from '../general/starts';
import { cutAt, placeOn, watchedEntries, waysOf } from './cuts';

// Where to cut first, in whatever units x has.

/** A first cut holds between these numbers of the equations' own lengths. */
const LENGTHS = { least: 2.8, most: 15 };
/** Lengths are looked for within this many doublings of 1. */
const DOUBLINGS = 50;
/** A share of the way to the cut that is nothing special. */
const INSIDE = 0.62;
/** Under a term such as u′/x every cut holds some lengths. So those do not count that one this many times as short holds. */
const SHORTER = 16;

/** How many of the equations' own lengths a cut holds, about the plainest curves that meet the conditions. */
function lengthsWithin(system: System, reach: number, budget: Budget): number {
  const cut = cutAt(system, reach);
  const equations = equationsOn(cut, cut.points, budget);
  const ones = cut.orders.map(() => 1);
  const plain = bentToFit(equations, wavy(equations, [], cut.constants), ones);
  const z = new Float64Array(cut.size);
  const rates = waysOf(cut).map((way) => {
    plain(placeOn(way, INSIDE * reach), z);
    return rateAt(equations, placeOn(way, INSIDE * reach), z);
  });
  return reach * Math.max(...rates);
}

/** A reach that the equations suggest. If they have no length of their own, it is that of the finite points, or 1. */
export function naturalReach(system: System, budget: Budget): number {
  const plain = maxAbs(waysOf(system).map(({ origin }) => origin)) || 1;
  const heldBy = (reach: number): number =>
    lengthsWithin(system, reach, budget) - lengthsWithin(system, reach / SHORTER, budget);
  let reach = plain;
  let held = heldBy(reach);
  for (let k = 0; k < DOUBLINGS && held > LENGTHS.most; k++) held = heldBy((reach /= 2));
  for (let k = 0; k < DOUBLINGS && held < LENGTHS.least; k++) held = heldBy((reach *= 2));
  return held >= LENGTHS.least && reach > plain * 2 ** -DOUBLINGS ? reach : plain;
}

const STEPS_PER_DOUBLING = 4;
const DISTANCES = Array.from(
  { length: 2 * DOUBLINGS * STEPS_PER_DOUBLING },
  (_, k) => 2 ** (k / STEPS_PER_DOUBLING - DOUBLINGS),
);

/** Within which distance values come for good within a `share` of their swing of their limit. 0 if they have none. */
function settlingDistance(values: number[], share: number): number {
  const finite = values.filter(Number.isFinite);
  const limit = last(finite);
  const swing = maxAbs(finite.map((value) => value - limit));
  if (!(swing > 1e-9 * Math.abs(limit))) return 0;
  const latest = values.findLastIndex((value) => Number.isFinite(value) && Math.abs(value - limit) > share * swing);
  return latest < values.findLastIndex(Number.isFinite) - 8 * STEPS_PER_DOUBLING ? DISTANCES[latest + 1] : 0;
}

/** A power's tail is long, and counts only to this many times the distance at which most of the swing is over. */
const LONGEST_TAIL = 8;
const SHARES = { most: 0.3, all: 3e-3 };

/** How far out a shape that holds at any x still does something. Nothing if it is level, or never settles. */
export function extentOf(system: System, shape: Shape): number | undefined {
  const entries = watchedEntries(system).filter((e) => e < totalOrder(system));
  const extents = waysOf(system).flatMap((way) => {
    const states = DISTANCES.map((distance) => {
      const z = new Float64Array(system.size);
      shape(placeOn(way, distance), z);
      return z;
    });
    return entries.map((e) => {
      const values = states.map((z) => z[e]);
      return Math.min(settlingDistance(values, SHARES.all), LONGEST_TAIL * settlingDistance(values, SHARES.most));
    });
  });
  return Math.max(...extents) || undefined;
}
