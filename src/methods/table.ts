import { interpolate } from '../numerics/mesh';
import type { Problem } from '../numerics/problem';
import { last } from '../numerics/vectors';
import { bisection } from './bisection';
import type { MethodName } from './catalog';
import { collocation, polynomialGuess } from './collocation';
import { derivativeFree } from './derivativeFree';
import { galerkin } from './galerkin';
import { byMiss, byStep, bySuperposedStep, type Gauge } from './gauges';
import { byGaps } from './general/multipleShooting';
import { curveGuess } from './guess';
import { shotsOf, type Bare, type Iterate, type Shot } from './iterates';
import { linearShooting } from './linearShooting';
import { multipleShooting, segmentAsShot, segmentedGuess } from './multipleShooting';
import { projection } from './projection';
import { relaxation } from './relaxation';
import { secant } from './secant';
import { shooting } from './shooting';
import type { FailedShot, Guess, Setup } from './types';

export interface Method<I extends Iterate = Iterate> {
  /** Yields iterates for ever, or throws a `Breakdown`. */
  iterates(problem: Problem, setup: Setup): Iterable<I>;
  gauge: Gauge<I>;
  /** An iterate between the mesh points x. */
  asGuess(iterate: I, x: Float64Array): Guess;
  failedShot(problem: Problem, setup: Setup, iterates: I[]): FailedShot;
}

const asPolyline = ({ u }: Iterate, x: Float64Array): Guess => curveGuess((at) => interpolate(x, u, at));

function lastShot(problem: Problem, _: Setup, iterates: Iterate[]): FailedShot {
  const shots = shotsOf(iterates);
  return { problem, slope: last(shots).slope, shots };
}

const method = <I extends Iterate>(
  iterates: Method<I>['iterates'],
  gauge: Gauge<NoInfer<I>>,
  own: Partial<Method<NoInfer<I>>> = {},
): Method<I> => ({ iterates, gauge, asGuess: asPolyline, failedShot: lastShot, ...own });

const table = {
  relaxation: method(relaxation, byStep),
  'linear-shooting': method(linearShooting, bySuperposedStep),
  shooting: method(shooting, byMiss),
  projection: method(projection, byMiss),
  'derivative-free': method(derivativeFree, byMiss),
  secant: method(secant, byMiss),
  bisection: method(bisection, byMiss),
  'multiple-shooting': method(multipleShooting, byGaps, { asGuess: segmentedGuess, failedShot: segmentAsShot }),
  collocation: method(collocation, byStep, { asGuess: polynomialGuess }),
  galerkin: method(galerkin, byStep),
} satisfies Record<MethodName, Method>;

export const methods: Record<MethodName, Method> = table;

/** The iterates in a method's history. One that shoots may break down at a bare shot. */
export type IterateOf<Name extends MethodName> =
  (typeof table)[Name] extends Method<infer I> ? I | (I extends Shot ? Bare : never) : never;
