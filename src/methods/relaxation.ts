import type { Problem } from '../numerics/problem';
import { scratch } from '../numerics/scratch';
import { addScaled, maxAbs } from '../numerics/vectors';
import { fillResidual, linearSolver } from './linearSystem';
import { newTerms, sampleTerms } from './terms';
import type { Iterate, Setup } from './types';

/** Relaxation (25): add the correction y that solves L y = −G. */
export function* relaxation(problem: Problem, setup: Setup): Iterable<Iterate> {
  const { h, N } = setup.mesh;
  const solve = linearSolver(problem, setup);
  const terms = newTerms(N);
  const G = scratch(N);
  let iterate: Iterate = { u: setup.guess(setup.mesh).u };
  for (let k = 0; ; k++) {
    sampleTerms(terms, problem, setup, iterate.u, setup.rule(k));
    const largest = fillResidual(G, problem, h, iterate.u, terms.f);
    iterate.residual = terms.trouble ? NaN : largest / (h * h);
    yield iterate;
    const y = solve(terms, G, iterate);
    iterate = { u: addScaled(iterate.u, 1, y), step: maxAbs(y) };
  }
}
