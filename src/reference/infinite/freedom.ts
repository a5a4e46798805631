import { offsetsOf, type Mapping, type System } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { maxAbs, maxDistance } from '../../numerics/vectors';
import { curvesOf } from '../general/curves';
import { gridOn } from '../general/grid';
import { cutOn, distanceOf, namedAtInfinity, placeOn, reachOf, waysOf } from './cuts';
import type { Limit } from './outward';
import type { Stage } from './stage';

// Whether the problem as posed leaves a solution freedom that the cut takes away.

/** Responses are compared at these shares of the way to the earlier cut. */
const PROBES = [0.013, 0.037, 0.11, 0.23, 0.41];
/** One that rises by this factor from one cut to the next has no bound. */
const RISING = 1.002;
/** Below the first multiple of what it is at the cut, it has died away. Above the second, the cut barely holds the core. */
const FELT = { least: 0.5, most: 1e4 };
/** Two responses that are in proportion to within this share are one mode. */
const ALIKE = 1e-3;

/** How the `entries` move at the places if a condition is missed by 1, and the most that they do at a cut. */
function responseTo(
  { result, system }: Stage,
  condition: number,
  entries: number[],
  places: number[],
): { values: number[]; size: number; atCut: number } {
  const { grid, collocation } = result.fine;
  const misses = new Float64Array(grid.y.length);
  misses[(grid.breaks.length - 1) * grid.size + condition] = 1;
  const curves = curvesOf(gridOn(grid, grid.breaks, collocation.solve(grid, misses)));
  const at = (xs: number[]): number[] =>
    entries.flatMap((e) => (curves[e] ? xs.map((x) => valueAt(curves[e], x)) : []));
  const values = at(places);
  return { values, size: maxAbs(values), atCut: maxAbs(at(waysOf(system).map((way) => cutOn(system, way)))) };
}

/**
 * A condition at infinity may rule out only a mode that dies away by itself. Any amount of that may be added, so the
 * solution is one of a `family`. The farther out such a condition is missed, the more of the same mode that brings in.
 */
export function freedomOf({ stages }: Limit): 'none' | 'family' | 'unclear' {
  const { system } = stages[0];
  const places = waysOf(system).flatMap((way) => PROBES.map((share) => placeOn(way, share * reachOf(system))));
  const freedoms = namedAtInfinity(system).map(({ a, b }, condition) => {
    if (a.length + b.length === 0) return 'none';
    const [nearer, farther] = stages.map((stage) => responseTo(stage, condition, [...a, ...b], places));
    if (!(farther.size > FELT.least * farther.atCut)) return 'none';
    const [one, other] = [nearer, farther].map(({ values, size }) => values.map((value) => Math.abs(value) / size));
    if (farther.size > RISING * nearer.size && maxDistance(one, other) < ALIKE) return 'family';
    return farther.size > FELT.most * farther.atCut ? 'unclear' : 'none';
  });
  return (['family', 'unclear'] as const).find((kind) => freedoms.includes(kind)) ?? 'none';
}

/** The same with a lopsided load about each origin. A linear problem that has a mode of its own cannot bear that. */
export function loaded(system: System, sizes: number[], width: number): System {
  const ways = waysOf(system);
  const strengths = offsetsOf(system).map((e, u) => ((1 + 0.37 * u) * (sizes[e] || 1)) / width ** system.orders[u]);
  const withLoad =
    (mapping: Mapping): Mapping =>
    (x, z, values, jacobian) => {
      mapping(x, z, values, jacobian);
      const load = Math.exp(-((distanceOf(ways.slice(-1), x) / width - 0.6) ** 2));
      for (let u = 0; u < strengths.length; u++) values[u] += strengths[u] * load;
    };
  return { ...system, f: withLoad(system.f), fz: withLoad(system.fz) };
}
