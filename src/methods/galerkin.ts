import type { Problem } from '../numerics/problem';
import { elementEquations, type ElementPart } from './elements';
import type { Relaxed } from './iterates';
import { correcting } from './relaxation';
import type { Setup } from './types';

/** Its values at the mesh points are the weights of the hat functions. */
export interface Hatted extends Omit<Relaxed, 'kind'> {
  kind: 'hatted';
  /** That of the middle element, unless f, q or p has no value somewhere. */
  element?: ElementPart;
}

/** Galerkin's method: the curve is a sum of hat functions, and u'' − f, weighted by each hat, must add up to 0. */
export function galerkin(problem: Problem, setup: Setup): Iterable<Hatted> {
  const { equationsAt, middle } = elementEquations(problem, setup);
  const shown = (u: Float64Array): Pick<Hatted, 'kind' | 'u' | 'element'> => ({ kind: 'hatted', u, element: middle() });
  return correcting({ start: setup.guess.u(setup.mesh), equationsAt, shown }, setup);
}
