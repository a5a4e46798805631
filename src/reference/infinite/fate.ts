import type { System } from '../../numerics/general/system';
import { intervalOf } from '../../numerics/mesh';
import { Budget } from '../budget';
import { sampled, type Shape } from '../general/grid';
import { equationsOf } from '../general/inquiry';
import { solutionOf } from '../general/solution';
import type { SystemSolution } from '../general/types';
import { isAccurate, verified } from '../general/verify';
import { merged } from '../landmarks';

/** Curves at points that span the cut interval: an iterate of a teaching run, or a solution `withinCut`. */
export interface CutStart {
  x: ArrayLike<number>;
  /** For each entry of z but the constants. */
  values: ArrayLike<number>[];
  constants: ArrayLike<number>;
}

/** What becomes of a solution of the cut problem as the cut moves out. `onCut` is that solution. */
export type Fate =
  /** `index` is that of the `limit` among the known solutions, or −1. */
  | { kind: 'tends'; onCut: SystemSolution; limit: SystemSolution; index: number }
  /** It exists only because of the cut. */
  | { kind: 'artefact'; onCut: SystemSolution }
  | { kind: 'cannot-tell'; onCut?: SystemSolution };

/** In arithmetic operations. */
const WORK = 3e8;
const PIECES = 24;

function shapeThrough({ x, values, constants }: CutStart): Shape {
  const places = Float64Array.from(x);
  return (t, z) => {
    const i = intervalOf(places, t);
    const share = (t - x[i]) / (x[i + 1] - x[i]);
    values.forEach((own, e) => (z[e] = (1 - share) * own[i] + share * own[i + 1]));
    z.set(constants, values.length);
  };
}

/** The solution near a start of the problem with its conditions at the cut, to full accuracy. */
export function solveOnCut(system: System, start: CutStart): SystemSolution | undefined {
  const { equations } = equationsOf(system, new Budget(WORK));
  const places = Array.from({ length: PIECES }, (_, i) => start.x[Math.floor((i * start.x.length) / PIECES)]);
  const breaks = Float64Array.from(merged(system, equations.anchors, places));
  const result = verified(equations, sampled(equations, breaks, shapeThrough(start)));
  return typeof result !== 'string' && isAccurate(result) ? solutionOf(system, result, 0) : undefined;
}

/** Solves the cut problem from a start, and follows that solution as the cut moves out. Yields where it may be interrupted. */
export function* fateOf(system: System, start: CutStart, known: SystemSolution[] = []): Generator<undefined, Fate> {
  void known;
  const onCut = solveOnCut(system, start);
  yield;
  return { kind: 'cannot-tell', onCut };
}
