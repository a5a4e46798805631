import type { Problem } from '../numerics/problem';
import { corrected } from '../numerics/vectors';
import { curveDamper, type Corrected } from './damping';
import { differenceEquations, type Equations } from './differenceEquations';
import type { Relaxed } from './iterates';
import type { Setup } from './types';

/** Relaxation: correct the whole curve at once, by the linearized difference equations. */
export function* relaxation(problem: Problem, setup: Setup): Iterable<Relaxed> {
  const { equationsAt } = differenceEquations(problem, setup);
  const damp = curveDamper(setup);
  const about = (k: number, curve: Pick<Corrected, 'u' | 'step'>): Corrected & Equations => ({
    ...curve,
    ...equationsAt(curve.u, setup.rule(k)), // (21), (22)
  });
  let here = about(0, { u: setup.guess.u(setup.mesh) });
  for (let k = 0; ; k++) {
    const { u, step, L, G, residual } = here;
    const curve: Relaxed = { kind: 'relaxed', u, step, residual, system: L.written(G) };
    yield curve;
    const excess = L.solve(G);
    here = damp(curve, here, (t) => about(k + 1, corrected(u, excess, t))); // (25)
  }
}
