import { endEquations, nearEnds } from '../methods/endRows';
import type { Iterate } from '../methods/iterates';
import { slopes } from '../numerics/differences';
import type { Job } from '../scene/job';

/** u' by second-order differences, of a curve that comes with no slopes of its own. */
export const differencesOf = (u: Float64Array, { problem }: Job): Float64Array =>
  slopes(u, (problem.b - problem.a) / (u.length - 1));

/** u' at the mesh points: the method's own if it has kept one, or else by differences, with relaxation's rule at the ends. */
export function slopesOf(iterate: Iterate, job: Job): Float64Array | undefined {
  const { problem, settings } = job;
  if (iterate.kind === 'hatted') return differencesOf(iterate.u, job);
  if (iterate.kind !== 'relaxed') return 'slopes' in iterate ? iterate.slopes : undefined;
  const { u } = iterate;
  const h = (problem.b - problem.a) / (u.length - 1);
  const v = slopes(u, h);
  [v[0], v[u.length - 1]] = endEquations(problem, { h }, settings.boundary).map(({ slope }, i) =>
    slope(nearEnds(u)[i]),
  );
  return v;
}
