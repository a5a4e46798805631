import { fillResidual, linearSolver } from '../methods/linearSystem';
import { setupOf } from '../methods/run';
import { newTerms, sampleTerms } from '../methods/terms';
import { slopeAtStart } from '../numerics/differences';
import { addScaled, maxAbs } from '../numerics/vectors';
import type { Reference } from '../reference/types';
import type { Job } from '../scene/job';
import { taskOf } from './instantiate';
import { serve } from './serve';

/** Damped Newton relaxation on a finer mesh. */
serve<Job, Reference>((job, report) => {
  const task = taskOf({ ...job, settings: { ...job.settings, difference: 'central', N: 4001 } });
  const { problem } = task;
  const setup = setupOf(task);
  const { x, h, N } = setup.mesh;
  const [solve, terms, G] = [linearSolver(problem, setup), newTerms(N), new Float64Array(N)];
  let { u } = setup.guess(setup.mesh);
  for (let k = 0; k < 100; k++) {
    sampleTerms(terms, problem, setup, u, true);
    if (terms.trouble) break;
    fillResidual(G, problem, h, u, terms.f);
    const y = solve(terms, G, { u });
    u = addScaled(u, Math.min(1, (1 + maxAbs(u)) / maxAbs(y) / 2), y);
    if (!(maxAbs(y) < 1e-10)) continue;
    const coefficients = Float64Array.from([...u.slice(1)].flatMap((end, i) => [(end + u[i]) / 2, (end - u[i]) / 2]));
    const curve = { breaks: x, terms: 2, coefficients };
    const solution = { curve, x, u, slope: slopeAtStart(u, h), errorEstimate: NaN, milliseconds: NaN };
    return report({ outcome: 'found', solutions: [solution] });
  }
  report({ outcome: 'none-found', solutions: [] });
});
