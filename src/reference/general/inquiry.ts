import { intervalAt, type System } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { maxAbs } from '../../numerics/vectors';
import type { Budget } from '../budget';
import { landmarksAt, merged } from '../landmarks';
import type { Shortfall } from '../types';
import { resolve, type Resolved } from './adapt';
import { curvesOf } from './curves';
import type { Equations } from './equations';
import { testForFamily, WELL_SEPARATED } from './family';
import type { Grid } from './grid';
import { newton, type Converged } from './newton';
import { pieceErrors } from './pieceErrors';
import { byShares } from './shares';
import { leadersOf, unitsOf } from './sizes';
import { solutionOf } from './solution';
import type { SystemSolution } from './types';
import { isAccurate, verified, type Verified } from './verify';

export interface Found extends Verified {
  solution: SystemSolution;
  /** How many starts have led to it. */
  hits: number;
}

/** All that one search knows so far. */
export interface Inquiry {
  system: System;
  equations: Equations;
  started: number;
  found: Found[];
  /** Whether solutions were met that form a family. */
  family: boolean;
  /** Why there may be solutions that were not found. */
  doubts: Set<Shortfall>;
}

/** Good enough to recognize a solution that is known, to within the second share. */
const ROUGH = 1e-6;
const SAME = 1e-4;
/** On a mesh that is still too coarse, a curve this close to a solution is taken for it. */
const ALIKE = 1e-2;
/** A mesh's own error lifts the singular Jacobian of a family to a condition number as low as this. */
const SUSPECT = 1e5;
/** A random start that needs more pieces is most likely on its way to a pole. */
const MOST_ROUGH_PIECES = 150;
/** As in `verified`: an unknown this far below the largest may be all round-off. */
const NEGLIGIBLE = 1e-6;

export function equationsOn(system: System, anchors: number[], budget: Budget): Equations {
  const { orders, size, points, f, fz, g, outline, ends } = system;
  const own = { orders, size, points, anchors, f, fz, g, cost: outline.cost, budget };
  return ends ? byShares(own, ends) : own;
}

export function equationsOf(system: System, budget: Budget): { equations: Equations; complete: boolean } {
  const { at, complete } = landmarksAt(budget, system, system.outline, { u: 1, v: 1 });
  return { equations: equationsOn(system, merged(system, system.points, at), budget), complete };
}

export function newInquiry(system: System, budget: Budget): Inquiry {
  const started = performance.now();
  const { equations, complete } = equationsOf(system, budget);
  return { system, equations, started, found: [], family: false, doubts: new Set(complete ? [] : ['landmarks']) };
}

function knownAs({ found }: Inquiry, { grid, sizes }: Converged, within: number): Found | undefined {
  if (found.length === 0) return undefined;
  const curves = curvesOf(grid);
  const units = unitsOf(grid, sizes, NEGLIGIBLE);
  const places = [...grid.breaks.slice(1)].flatMap((t, i) => [t, 0.38 * t + 0.62 * grid.breaks[i]]);
  return found.find((known) =>
    leadersOf(grid).every((e) => {
      const isNear = (one: number, other: number): boolean =>
        Math.abs(one - other) <= within * units[e] + known.errors[e];
      return e < curves.length
        ? places.every((t) => isNear(valueAt(curves[e], t), valueAt(known.curves[e], t)))
        : isNear(grid.y[e], known.fine.grid.y[e]);
    }),
  );
}

/** Whether an unknown end has come within its error of the other. Periodic conditions hold on any such interval. */
function hasCollapsed(system: System, { fine: { grid }, errors }: Verified): boolean {
  const z = grid.y.slice(0, grid.size);
  const [start, end] = intervalAt(system, z);
  const [first, last] = intervalAt(
    system,
    z.map((value, e) => value + errors[e]),
  );
  return !(Math.abs(last - first - (end - start)) < SAME * (end - start));
}

/** What a start led to. */
export type Gain = 'new' | 'known' | 'nothing';

/** Solves just well enough to tell whether the start leads to a solution that is new. */
function roughLook(inquiry: Inquiry, start: Grid): Resolved | Gain {
  const { equations } = inquiry;
  const isKnown = (solved: Converged, within: number): boolean => {
    const known = knownAs(inquiry, solved, within);
    if (known) known.hits++;
    return known !== undefined;
  };
  const first = newton(equations, start, SAME);
  if (!first) return 'nothing';
  const error = maxAbs(pieceErrors(equations, first, SAME));
  if (isKnown(first, Math.min(ALIKE, SAME + 100 * error))) return 'known';
  const rough = resolve(equations, first.grid, ROUGH, { pieces: MOST_ROUGH_PIECES });
  return typeof rough === 'string' ? 'nothing' : isKnown(rough, SAME) ? 'known' : rough;
}

/** Takes a start to a checked solution. One that is `likely` to lead to the first is spared the rough look. */
export function follow(inquiry: Inquiry, start: Grid, likely: boolean): Gain {
  const { system, equations, found, doubts } = inquiry;
  const rough = likely ? undefined : roughLook(inquiry, start);
  if (typeof rough === 'string') return rough;
  if (rough && inquiry.family && !(rough.collocation.pivot > 1 / WELL_SEPARATED)) return 'known';

  const result = verified(equations, rough?.grid ?? start);
  const milliseconds = performance.now() - inquiry.started;
  if (typeof result === 'string') {
    if (rough || result === 'mesh') doubts.add(result === 'diverged' ? 'unconfirmed' : result);
    return 'nothing';
  }
  if (knownAs(inquiry, result.fine, SAME)) return 'known';
  if (hasCollapsed(system, result)) return 'nothing';
  if (
    result.condition > SUSPECT &&
    !system.linear &&
    testForFamily(equations, result.coarse.grid, 'curved') === 'family'
  ) {
    inquiry.family = true;
    return 'known';
  }
  if (!isAccurate(result)) {
    doubts.add(result.condition > WELL_SEPARATED ? 'round-off' : 'unconfirmed');
    return 'nothing';
  }
  found.push({ ...result, solution: solutionOf(system, result, milliseconds), hits: 1 });
  return 'new';
}
