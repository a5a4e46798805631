import type { Problem } from '../numerics/problem';
import { corrected } from '../numerics/vectors';
import { curveDamper, type Corrected } from './damping';
import { differenceEquations } from './differenceEquations';
import type { Curve, Relaxed, WrittenSystem } from './iterates';
import type { Setup } from './types';

/** What a curve's values leave of their equations, G, and the rule's matrix L. Both hold until the next are asked for. */
export interface Equations extends Pick<Corrected, 'G' | 'trouble'> {
  L: { solve(G: Float64Array): Float64Array; written(G: Float64Array): WrittenSystem | undefined };
  /** The largest |u'' − f| at the inner points, as these equations measure it. */
  residual: number;
}

/** A way to stand for a curve by a list of values, with an equation for each. */
export interface Discretization<Own> {
  start: Float64Array;
  /** L takes its q and p from the values u if `anew`, and otherwise stays as it is. */
  equationsAt(u: Float64Array, anew: boolean): Equations;
  /** What an iterate has of its own, given the values whose equations were last asked for. */
  shown(u: Float64Array): Own;
}

/** Corrects all the values at once, by their linearized equations. */
export function* correcting<Own extends Pick<Curve, 'u'>>(
  { start, equationsAt, shown }: Discretization<Own>,
  setup: Setup,
): Iterable<Own & Omit<Relaxed, 'kind'>> {
  const damp = curveDamper(setup, (u) => shown(u).u);
  let here: Corrected & Equations = { u: start, ...equationsAt(start, setup.rule(0)) }; // (21), (22)
  for (let k = 0; ; k++) {
    const { u, step, L, G, residual } = here;
    const curve: Own & Omit<Relaxed, 'kind'> = { ...shown(u), step, residual, system: L.written(G) };
    yield curve;
    const excess = L.solve(G);
    here = damp(curve, here, (t) => {
      const next = corrected(u, excess, t); // (25)
      return { ...next, ...equationsAt(next.u, setup.rule(k + 1)) };
    });
  }
}

/** Relaxation: the values are those at the mesh points, and the equations are the difference equations. */
export function relaxation(problem: Problem, setup: Setup): Iterable<Relaxed> {
  const { equationsAt } = differenceEquations(problem, setup);
  return correcting(
    { start: setup.guess.u(setup.mesh), equationsAt, shown: (u) => ({ kind: 'relaxed', u }) as const },
    setup,
  );
}
