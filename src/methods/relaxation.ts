import type { Problem } from '../numerics/problem';
import { addScaled, maxAbs } from '../numerics/vectors';
import { fillResidual, linearSolver } from './linearSystem';
import { newTerms, sampleTerms } from './terms';
import type { Iterate, Setup } from './types';

/** Relaxation (25): add the correction y that solves L y = −G. */
export function* relaxation(problem: Problem, setup: Setup): Iterable<Iterate> {
  const { h, N } = setup.mesh;
  const solve = linearSolver(problem, setup);
  const terms = newTerms(N);
  const G = new Float64Array(N);
  let iterate: Iterate = { u: setup.guess(setup.mesh).u };
  for (let k = 0; ; k++) {
    sampleTerms(terms, problem, setup, iterate.u, setup.rule(k));
    fillResidual(G, problem, h, iterate.u, terms.f);
    iterate.residual = maxAbs(G, 1, N - 1) / (h * h);
    yield iterate;
    const y = solve(terms, G, iterate);
    iterate = { u: addScaled(iterate.u, 1, y), step: maxAbs(y) };
  }
}
