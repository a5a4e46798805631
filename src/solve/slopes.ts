import { endEquations, nearEnds } from '../methods/endRows';
import type { Iterate } from '../methods/iterates';
import { slopes } from '../numerics/differences';
import type { Job } from '../scene/job';

/** u' by second-order differences, of a curve that comes with no slopes of its own. */
export const differencesOf = (u: Float64Array, { problem }: Job): Float64Array =>
  slopes(u, (problem.b - problem.a) / (u.length - 1));

/** u' at the mesh points: the integrator's own if it was kept; for relaxation by differences, and at the ends by its rule. */
export function slopesOf(iterate: Iterate, { problem, settings }: Job): Float64Array | undefined {
  if (iterate.kind !== 'relaxed') return 'slopes' in iterate ? iterate.slopes : undefined;
  const { u } = iterate;
  const h = (problem.b - problem.a) / (u.length - 1);
  const v = slopes(u, h);
  [v[0], v[u.length - 1]] = endEquations(problem, { h }, settings.boundary).map(({ slope }, i) =>
    slope(nearEnds(u)[i]),
  );
  return v;
}
