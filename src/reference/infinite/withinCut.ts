import { valueAt } from '../../numerics/piecewise';
import { DRAWN, LEAST_DRAWN } from '../general/solution';
import type { SystemSolution } from '../general/types';

/** The same solution with `x` and `values` over exactly [a, b]. Its curves still hold at any x. */
export function withinCut(solution: SystemSolution, a: number, b: number): SystemSolution {
  const { curves } = solution;
  const breaks = [a, ...curves[0].breaks.filter((at) => at > a && at < b), b];
  const places = [a];
  for (let i = 1; i < breaks.length; i++) {
    const width = breaks[i] - breaks[i - 1];
    const count = Math.max(LEAST_DRAWN, Math.ceil(DRAWN * Math.max(width / (b - a), 0.5 / breaks.length)));
    for (let k = count - 1; k >= 0; k--) {
      const at = breaks[i] - (width * k) / count;
      if (at > places[places.length - 1]) places.push(at);
    }
  }
  const x = Float64Array.from(places);
  return { ...solution, x, values: curves.map((curve) => x.map((at) => valueAt(curve, at))) };
}
