import { readAt } from '../../methods/general/curves';
import { meshOf } from '../../methods/general/setup';
import type { Curves } from '../../methods/general/types';
import { Cubic } from '../../numerics/general/cubic';
import { allFinite, FirstOrderForm } from '../../numerics/general/firstOrder';
import type { System } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { last } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';

/** A stretch of t of some `width`, with A at its middle. */
export interface Stretch {
  width: number;
  A: Float64Array;
}

/** Writes z at a t. */
export type Course = (t: number, z: Float64Array) => void;

export function courseOfCurves(system: System, curves: Curves): Course {
  const cubic = new Cubic(meshOf(system, curves.values[0].length));
  return (t, z) => void readAt(curves, cubic.moveTo(t), z);
}

export const courseOfSolution =
  ({ a, b }: System, { x, curves, constants }: SystemSolution): Course =>
  (t, z) => {
    const at = x[0] + ((t - a) / (b - a)) * (last(x) - x[0]);
    z.set([...curves.map((curve) => valueAt(curve, at)), ...constants]);
  };

/** `count` equal stretches from a on, but for those where A has no value. */
export function stretchesAlong(system: System, course: Course, count: number, to = system.b): Stretch[] {
  const form = new FirstOrderForm(system);
  const z = new Float64Array(system.size);
  const width = (to - system.a) / count;
  return Array.from({ length: count }, (_, i) => {
    const t = system.a + (i + 0.5) * width;
    course(t, z);
    form.evaluate(t, z, 'exact');
    return { width, A: form.A.slice() };
  }).filter(({ A }) => allFinite(A));
}
