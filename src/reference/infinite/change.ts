import type { System } from '../../numerics/general/system';
import { last, maxAbs } from '../../numerics/vectors';
import type { Shape } from '../general/grid';
import type { SystemSolution } from '../general/types';
import { watchedEntries } from './cuts';
import type { Limit } from './outward';
import { shapeOfSolution } from './stage';

/** How large each entry of z gets. */
export const sizesIn = ({ values, constants }: SystemSolution): number[] => [
  ...values.map(maxAbs),
  ...constants.map(Math.abs),
];

/**
 * For each entry of z, how far `other` is from a solution over the whole of that one's interval. Where an entry is
 * larger than its scale, as one that grows without bound gets, the gap counts in proportion.
 */
export function gapsBetween({ x, values, constants }: SystemSolution, other: Shape, scales: number[]): number[] {
  const gaps = scales.map(() => 0);
  const z = new Float64Array(scales.length);
  for (let i = 0; i < x.length; i++) {
    other(x[i], z);
    for (let e = 0; e < z.length; e++) {
      const own = e < values.length ? values[e][i] : constants[e - values.length];
      const size = Math.max(Math.abs(own), Math.abs(z[e]));
      const gap = Math.abs(own - z[e]);
      gaps[e] = Math.max(gaps[e], size > scales[e] && scales[e] > 0 ? (gap * scales[e]) / size : gap);
    }
  }
  return gaps;
}

/** The largest gap in an entry that must settle, as a share of its scale, and at most 1. `noise` does not count. */
export const largestShare = (system: System, gaps: number[], scales: number[], noise: number[]): number =>
  maxAbs(watchedEntries(system).map((e) => (gaps[e] <= noise[e] ? 0 : Math.min(1, gaps[e] / scales[e]))));

/** Solutions nearer than this share of their scales are one. */
const SAME = 1e-4;

/** Which of the `known` solutions a limit is, or −1. */
export const indexAmong = (known: SystemSolution[], { solution, scales, stages }: Limit): number =>
  known.findIndex((other) => {
    const noise = solution.errorEstimates.map((error, e) => error + other.errorEstimates[e]);
    const gaps = gapsBetween(stages[0].solution, shapeOfSolution(other), scales);
    return largestShare(stages[0].system, gaps, scales, noise) <= SAME;
  });

/** The same for an eigenproblem, whose modes have a scale of their own. */
export function modeAmong(known: SystemSolution[], { solution, scales }: Limit): number {
  const gaps = known.map(({ constants }) => Math.abs(constants[0] - solution.constants[0]));
  const least = Math.min(...gaps);
  return least <= SAME * last(scales) ? gaps.indexOf(least) : -1;
}
