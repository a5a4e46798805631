import { maxAbs, maxDistance } from '../../numerics/vectors';
import type { MethodName } from '../catalog';
import type { Gauge } from '../gauges';
import { shareOf } from '../iterates';
import { SystemBreakdown } from './breakdown';
import { areWhole, sizesOf } from './curves';
import { linearShooting } from './linearShooting';
import { byGaps, failedPart, multipleShooting } from './multipleShooting';
import { bisection, secant } from './oneFreeValue';
import { projection } from './projection';
import { relaxation } from './relaxation';
import { shooting } from './shooting';
import type { FailedPart, IterateOfKind, SystemIterate, SystemShot, SystemTask } from './types';

const byMisses: Gauge<SystemShot & { change?: number[] }> = {
  // With no free value, a trajectory that failed has no miss to show it.
  distance: (shot) => (areWhole(shot) ? maxAbs(shot.misses) : NaN),
  move: ({ free }, before) => maxDistance(free, before.free),
  size: ({ free }) => maxAbs(free),
  roundOffScale: (shot) =>
    Math.max(maxAbs(shot.free), (maxAbs(sizesOf(shot)) * maxAbs(shot.change ?? [])) / maxAbs(shot.misses)),
};

const byStep: Gauge<IterateOfKind<'curve'>> = {
  distance: ({ step = Infinity }) => step,
  move: ({ step = NaN }, before) => shareOf(before) * step,
  size: (curves) => maxAbs(sizesOf(curves)),
  roundOffScale: (curves) => maxAbs(sizesOf(curves)),
};

interface Method<I extends SystemIterate = SystemIterate> {
  /** Yields iterates for ever, or throws a `SystemBreakdown`. */
  iterates(task: SystemTask): Iterable<I>;
  gauge: Gauge<I>;
  failedPart(task: SystemTask, iterates: I[]): FailedPart;
}

const method = <I extends SystemIterate>(
  iterates: Method<I>['iterates'],
  gauge: Gauge<NoInfer<I>>,
  own: Partial<Method<NoInfer<I>>> = {},
): Method<I> => ({
  iterates,
  gauge,
  failedPart: (task, all) => ({ ...task, iterates: all }),
  ...own,
});

/** Of a method that has no form for a general problem. */
const scalarOnly = (): Iterable<IterateOfKind<'bare'>> => ({
  [Symbol.iterator]() {
    throw new SystemBreakdown({ outcome: 'not-applicable', why: 'scalar-only' });
  },
});

export const systemMethods: Record<MethodName, Method> = {
  relaxation: method(relaxation, byStep),
  'linear-shooting': method(linearShooting, byStep),
  shooting: method(shooting, byMisses),
  projection: method(projection, byMisses),
  'derivative-free': method(scalarOnly, byMisses),
  secant: method(secant, byMisses),
  bisection: method(bisection, byMisses),
  'multiple-shooting': method(multipleShooting, byGaps, { failedPart }),
  collocation: method(scalarOnly, byMisses),
  galerkin: method(scalarOnly, byMisses),
};
