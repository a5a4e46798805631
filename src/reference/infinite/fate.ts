import type { System } from '../../numerics/general/system';
import { intervalOf } from '../../numerics/mesh';
import { Budget } from '../budget';
import { sampled, type Shape } from '../general/grid';
import { equationsOf } from '../general/inquiry';
import type { SystemSolution } from '../general/types';
import { indexAmong, modeAmong } from './change';
import { reachOf } from './cuts';
import { extentOf, naturalReach } from './lengths';
import { followOut } from './outward';
import { meshOf, shapeOfSolution, solvedOn, type Stage } from './stage';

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
const WORK = 6e8;
const PIECES = 24;
/** A solution that still changes at this many times every length in sight is an artefact. */
const PATIENCE = 8;

function shapeThrough({ x, values, constants }: CutStart): Shape {
  const places = Float64Array.from(x);
  return (t, z) => {
    const i = intervalOf(places, t);
    const share = (t - x[i]) / (x[i + 1] - x[i]);
    values.forEach((own, e) => (z[e] = (1 - share) * own[i] + share * own[i + 1]));
    z.set(constants, values.length);
  };
}

function stageOnCut(system: System, start: CutStart): Stage | undefined {
  const cut = { system, ...equationsOf(system, new Budget(WORK)) };
  const places = Array.from({ length: PIECES }, (_, i) => start.x[Math.floor((i * start.x.length) / PIECES)]);
  const stage = solvedOn(cut, sampled(system, meshOf(cut.equations, places), shapeThrough(start)));
  return typeof stage === 'string' ? undefined : stage;
}

/** The solution near a start of the problem with its conditions at the cut, to full accuracy. */
export const solveOnCut = (system: System, start: CutStart): SystemSolution | undefined =>
  stageOnCut(system, start)?.solution;

/** Solves the cut problem from a start, and follows that solution as the cut moves out. Yields where it may be interrupted. */
export function* fateOf(system: System, start: CutStart, known: SystemSolution[] = []): Generator<undefined, Fate> {
  const first = stageOnCut(system, start);
  const onCut = first?.solution;
  // A mode's scale is set at a, and would go with it.
  if (!first || !onCut || (system.modes && system.infinite?.a)) return { kind: 'cannot-tell', onCut };
  yield;
  const extents = known.map((solution) => extentOf(system, shapeOfSolution(solution)) ?? 0);
  const patience = PATIENCE * Math.max(reachOf(system), naturalReach(system, first.equations.budget), ...extents);
  const ending = yield* followOut(first, { patience, faithful: true });
  if (ending.kind === 'limit')
    return {
      kind: 'tends',
      onCut,
      limit: ending.solution,
      index: (system.modes ? modeAmong : indexAmong)(known, ending),
    };
  return { kind: ending.kind === 'artefact' ? 'artefact' : 'cannot-tell', onCut };
}
