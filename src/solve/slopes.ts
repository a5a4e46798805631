import { catalog, type SchemeName } from '../methods/catalog';
import { endEquations, nearEnds } from '../methods/endRows';
import type { Iterate } from '../methods/iterates';
import { slopes } from '../numerics/differences';
import type { Job } from '../scene/job';

/** u' by second-order differences, of a curve that comes with no slopes of its own. */
export const differencesOf = (u: Float64Array, { problem }: Job): Float64Array =>
  slopes(u, (problem.b - problem.a) / (u.length - 1));

type Slopes = (iterate: Iterate, job: Job) => Float64Array | undefined;

const kept: Slopes = (iterate) => ('slopes' in iterate ? iterate.slopes : undefined);

/** With relaxation's rule at the ends. */
const withEndRule: Slopes = ({ u }, { problem, settings }) => {
  const h = (problem.b - problem.a) / (u.length - 1);
  const v = slopes(u, h);
  [v[0], v[u.length - 1]] = endEquations(problem, { h }, settings.boundary).map(({ slope }, i) =>
    slope(nearEnds(u)[i]),
  );
  return v;
};

const ofScheme: Record<SchemeName, Slopes> = {
  difference: withEndRule,
  integrator: kept,
  elements: ({ u }, job) => differencesOf(u, job),
  polynomial: kept,
};

/** u' at the mesh points, as the method has it. */
export const slopesOf: Slopes = (iterate, job) => ofScheme[catalog[job.settings.method].limit.scheme](iterate, job);
