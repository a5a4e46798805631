import { offsetsOf, type System } from '../../numerics/general/system';
import { slopeAt } from '../../numerics/piecewise';
import { maxAbs } from '../../numerics/vectors';
import { Budget } from '../budget';
import { distanceOf, placeOn, reachOf, waysOf } from './cuts';
import { landmarksBetween, shapeOfSolution, type Stage } from './stage';

// Curves can settle before the cut has reached a load or a step, so the equations are tried beyond it too.

/** A solution is checked out to this many times the first reach. */
export const HORIZON = 1e9;
/** In operations, for the landmarks on the way there. A switch that never stops switching would take any amount. */
const FOR_LANDMARKS = 1e7;

/** Places all the way to the horizon: at each doubling of the distance, and at and between the landmarks. */
export function outposts(system: System): number[] {
  const reach = reachOf(system);
  return waysOf(system).flatMap((way) => {
    const ends = [reach, HORIZON * reach].map((distance) => placeOn(way, distance));
    const { at } = landmarksBetween(system, new Budget(FOR_LANDMARKS), ends);
    const doublings = Array.from({ length: Math.log2(HORIZON) }, (_, k) => placeOn(way, 1.37 * reach * 2 ** k));
    return [...doublings, ...at, ...at.slice(1).map((x, i) => (x + at[i]) / 2)];
  });
}

/** About by what share of their `sizes` the curves would have to move, to meet the equations at the places past the cut. */
export function defectBeyond({ system, solution }: Stage, places: number[], sizes: number[]): number {
  const { orders, size: n, a, b, fz } = system;
  const ways = waysOf(system);
  const offsets = offsetsOf(system);
  const shape = shapeOfSolution(solution);
  const [z, tops, jacobian] = [n, n, orders.length * n].map((length) => new Float64Array(length));
  const defectsAt = (x: number): number[] => {
    shape(x, z);
    fz(x, z, tops, jacobian);
    const distance = distanceOf(ways, x);
    const scales = z.map((value, e) => Math.max(Math.abs(value), sizes[e]));
    offsets.forEach((first, u) => {
      for (let e = first + 1; e < first + orders[u]; e++) scales[e] = Math.min(scales[e], scales[e - 1] / distance);
    });
    return offsets.map((first, u) => {
      const top = first + orders[u] - 1;
      const terms = scales.reduce((sum, scale, e) => sum + (Math.abs(jacobian[u * n + e]) * scale || 0), 0);
      // Far out a coefficient may overflow, which shows nothing.
      return Math.abs(tops[u] - slopeAt(solution.curves[top], x)) / (terms + scales[top] / distance) || 0;
    });
  };
  return maxAbs(places.filter((x) => x < a || x > b).flatMap(defectsAt));
}
