import type { Collocated } from '../methods/collocation';
import type { Task } from '../methods/run';
import type { History } from '../methods/types';
import {
  differentiated,
  differentiation,
  lebesgueConstant,
  nodesOf,
  placesBetween,
  polynomialAt,
} from '../numerics/polynomial';
import { evaluateAt } from '../numerics/problem';

/** What a run of collocation shows of its polynomials. */
export interface CollocationFinding {
  /** Places from a to b. Every `stride`th is one of the polynomial's points. */
  x: Float64Array;
  stride: number;
  /** u'' − f at those, of the first iterates and the last. NaN where f has no finite value. */
  residuals: (Float64Array | undefined)[];
  /** Of uniform points: the factor by which they can magnify an error between them, if that is large, beside Chebyshev's. */
  magnification?: { uniform: number; chebyshev: number };
}

/** About so many places draw a smooth residual, for up to so many iterates. */
const PLACES = 240;
const ITERATES = 200;
const LEAST_STRIDE = 4;
/** A smaller factor costs less than two digits. */
const NOTABLE = 100;

export function collocationFinding({ problem, settings }: Task, history: History): CollocationFinding {
  const { a, b, equation } = problem;
  const { degree, points } = settings;
  const nodes = nodesOf(a, b, degree, points);
  const { second } = differentiation(nodes);
  const stride = Math.max(LEAST_STRIDE, Math.ceil(PLACES / degree));
  const x = placesBetween(nodes, stride);
  function residualOf({ atNodes }: Collocated): Float64Array {
    const [u, v, bend] = [atNodes.u, atNodes.v, differentiated(second, atNodes.u)].map((values) =>
      polynomialAt(nodes, values, x),
    );
    return x
      .map((at, i) => bend[i] - evaluateAt(equation.f, at, u[i], v[i]).f)
      .map((gap) => (Number.isFinite(gap) ? gap : NaN));
  }
  const iterates = history.iterates as Collocated[];
  const own = lebesgueConstant(nodes);
  return {
    x,
    stride,
    residuals: iterates.map((iterate, k) =>
      k < ITERATES || k === iterates.length - 1 ? residualOf(iterate) : undefined,
    ),
    magnification:
      own > NOTABLE ? { uniform: own, chebyshev: lebesgueConstant(nodesOf(a, b, degree, 'chebyshev')) } : undefined,
  };
}
