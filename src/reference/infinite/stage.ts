import type { System } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { last } from '../../numerics/vectors';
import type { Budget } from '../budget';
import type { Failure } from '../general/adapt';
import type { Equations } from '../general/equations';
import type { Grid, Shape } from '../general/grid';
import { equationsOn } from '../general/inquiry';
import { solutionOf } from '../general/solution';
import { FOR_A_START } from '../general/steps';
import type { SystemSolution } from '../general/types';
import { isAccurate, verified, type Verified } from '../general/verify';
import { landmarksAt } from '../landmarks';
import { continued } from './continued';
import { cutOn, heldAtInfinity, movedOut, waysOf } from './cuts';
import { forgiving } from './forgiving';

/** The problem with its conditions at one cut. */
export interface Cut {
  system: System;
  equations: Equations;
  /** Whether every landmark up to there was located. */
  complete: boolean;
}

/** Its solution, whose curves go on beyond the cut. */
export interface Stage extends Cut {
  result: Verified;
  solution: SystemSolution;
}

export const shapeOfSolution =
  ({ curves, constants }: SystemSolution): Shape =>
  (x, z) => {
    for (let e = 0; e < curves.length; e++) z[e] = valueAt(curves[e], x);
    z.set(constants, curves.length);
  };

export function solvedOn(cut: Cut, start: Grid, pieces?: number): Stage | Failure {
  const { system, equations, complete } = cut;
  equations.budget.allow(FOR_A_START);
  const result = verified(equations, start, pieces);
  if (typeof result === 'string') return result;
  if (!isAccurate(result)) return 'diverged';
  const solution = continued(system, solutionOf(system, result, 0), heldAtInfinity(system));
  return { system, equations, complete, result, solution };
}

const rising = (places: number[]): number[] => [...new Set(places)].sort((one, other) => one - other);

export function landmarksBetween(system: System, budget: Budget, ends: number[]): ReturnType<typeof landmarksAt> {
  return landmarksAt(budget, { a: Math.min(...ends), b: Math.max(...ends) }, system.outline, { u: 1, v: 1 });
}

/** The landmarks so far stay as they are, since over a far longer interval they would be found less sharply. */
export function fartherCut({ system, equations, complete, result }: Stage, factor: number): Cut {
  const { anchors, budget } = equations;
  const next = movedOut(system, factor);
  const added = waysOf(system).map((way) => landmarksBetween(system, budget, [cutOn(system, way), cutOn(next, way)]));
  const all = rising([...next.points, ...anchors.slice(1, -1), ...added.flatMap(({ at }) => at)]);
  return {
    system: next,
    equations: forgiving(equationsOn(next, all, budget), result.fine.sizes),
    complete: complete && added.every((landmarks) => landmarks.complete),
  };
}

/** The anchors, and those of the other `places` that leave room for a piece. */
export function meshOf({ anchors }: Equations, places: number[]): Float64Array {
  const isApart = (one: number, other: number): boolean => other - one > 1e-13 * Math.abs(other);
  const breaks = [anchors[0]];
  let next = 1;
  for (const x of rising(places)) {
    while (next < anchors.length - 1 && anchors[next] <= x) breaks.push(anchors[next++]);
    if (isApart(last(breaks), x) && isApart(x, anchors[next])) breaks.push(x);
  }
  return Float64Array.from([...breaks, ...anchors.slice(next)]);
}
