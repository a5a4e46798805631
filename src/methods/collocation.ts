import { differentiated, differentiation, nodesOf, polynomialAt, type Nodes } from '../numerics/polynomial';
import type { Problem } from '../numerics/problem';
import { collocationEquations } from './collocationEquations';
import { MOST_POINTS_WITH_SLOPES, type Relaxed } from './iterates';
import { correcting } from './relaxation';
import type { Guess, Setup } from './types';

/** A polynomial, by its values and slopes at its points. `u` and `slopes` report it on the mesh. */
export interface Collocated extends Omit<Relaxed, 'kind'> {
  kind: 'collocated';
  nodes: Nodes;
  atNodes: { u: Float64Array; v: Float64Array };
  slopes?: Float64Array;
}

/** Collocation: the curve is one polynomial, which must meet the equation at its inner points, and both conditions. */
export function collocation(problem: Problem, setup: Setup): Iterable<Collocated> {
  const { mesh, degree, points, guess } = setup;
  const nodes = nodesOf(problem.a, problem.b, degree, points);
  const D = differentiation(nodes);
  function shown(u: Float64Array): Pick<Collocated, 'kind' | 'u' | 'nodes' | 'atNodes' | 'slopes'> {
    const v = differentiated(D.first, u);
    const slopes = mesh.N <= MOST_POINTS_WITH_SLOPES ? polynomialAt(nodes, v, mesh.x) : undefined;
    return { kind: 'collocated', nodes, atNodes: { u, v }, u: polynomialAt(nodes, u, mesh.x), slopes };
  }
  const start = guess.u({ x: nodes.x, N: degree + 1 });
  return correcting({ start, equationsAt: collocationEquations(problem, nodes, D), shown }, setup);
}

export const polynomialGuess = ({ nodes, atNodes }: Collocated): Guess => ({
  u: ({ x }) => polynomialAt(nodes, atNodes.u, x),
  v: ({ x }) => polynomialAt(nodes, atNodes.v, x),
});
