import { Cubic } from '../../numerics/general/cubic';
import type { FirstOrderForm, Terms } from '../../numerics/general/firstOrder';
import type { System } from '../../numerics/general/system';
import type { Mesh } from '../../numerics/mesh';
import { maxAbs } from '../../numerics/vectors';
import { conditionsAt, type Conditions } from './conditions';
import { readAt, withConstants } from './curves';
import type { Curves } from './types';

/** z at each point of the conditions. */
export function atPointsOf({ points, size }: System, mesh: Mesh, curves: Curves): Float64Array[] {
  const cubic = new Cubic(mesh);
  return points.map((t) => readAt(curves, cubic.moveTo(t), new Float64Array(size)));
}

/**
 * Fills G with the box scheme's G_i = z_(i+1) − z_i − h F(t_i + h/2, (z_i + z_(i+1))/2), and then g. If given A's terms,
 * it calls `onStep` while the form holds the A of step i. The residual is the largest |G_i|/h or |g|.
 */
export function fillResiduals(
  form: FirstOrderForm,
  mesh: Mesh,
  curves: Curves,
  G: Float64Array,
  linearized?: { terms: Terms; onStep(i: number): void },
): { residual: number; conditions: Conditions } {
  const { system, F } = form;
  const { values, constants, interval } = curves;
  const { x, h, N } = mesh;
  const middle = withConstants(system, constants);
  form.unsound = undefined;
  for (let i = 0; i < N - 1; i++) {
    for (let j = 0; j < values.length; j++) middle[j] = (values[j][i] + values[j][i + 1]) / 2;
    form.evaluate(x[i] + h / 2, middle, linearized?.terms);
    for (let j = 0; j < values.length; j++) G[i * system.size + j] = values[j][i + 1] - values[j][i] - h * F[j];
    linearized?.onStep(i);
  }
  const conditions = conditionsAt(system, atPointsOf(system, mesh, curves));
  G.set(conditions.g, (N - 1) * system.size);
  const ofSteps = (maxAbs(G.subarray(0, -system.size)) * (N - 1)) / (interval[1] - interval[0]);
  return { residual: Math.max(ofSteps, maxAbs(conditions.g)), conditions };
}
