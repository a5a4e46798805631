import type { Problem } from '../numerics/problem';
import { corrected } from '../numerics/vectors';
import { differenceEquations } from './differenceEquations';
import type { Relaxed } from './iterates';
import type { Setup } from './types';

/** Relaxation: correct the whole curve at once, by the linearized difference equations. */
export function* relaxation(problem: Problem, setup: Setup): Iterable<Relaxed> {
  const { equationsAt } = differenceEquations(problem, setup);
  let u = setup.guess.u(setup.mesh);
  let step: number | undefined;
  for (let k = 0; ; k++) {
    const { L, G, residual } = equationsAt(u, setup.rule(k)); // (21), (22)
    yield { kind: 'relaxed', u, step, residual, system: L.written(G) };
    ({ u, step } = corrected(u, L.solve(G))); // (25)
  }
}
