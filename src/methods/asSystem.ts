import type { Mapping, System } from '../numerics/general/system';
import { missOf, newPoint, type Field, type Problem } from '../numerics/problem';
import type { SystemTask } from './general/types';
import type { Settings } from './types';

/** One second-order equation as a system, with z = (u, u'). */
function systemOf({ a, b, left, right, equation }: Problem): System {
  const at = newPoint();
  const mapping =
    (field: Field, withTerms: boolean): Mapping =>
    (x, z, values, jacobian) => {
      at.x = x;
      at.u = z[0];
      at.v = z[1];
      field(at);
      values[0] = at.f;
      if (withTerms) jacobian[0] = at.q;
      if (withTerms) jacobian[1] = at.p;
    };
  const g: Mapping = (_, [ua, va, ub, vb], values, jacobian) => {
    values.set([missOf(left, { u: ua, v: va }), missOf(right, { u: ub, v: vb })]);
    jacobian.set([left.alpha, left.beta, 0, 0, 0, 0, right.alpha, right.beta]);
  };
  const factors = [left.alpha, left.beta];
  const entry = factors.includes(0) ? factors.findIndex(Boolean) : -1;
  const fixed = entry < 0 ? [] : [{ condition: 0, entry, value: left.gamma / factors[entry] }];
  const { linear, outline } = equation;
  const frame = { a, b, orders: [2], size: 2, points: [a, b], fixed, constants: [], linear };
  return { ...frame, f: mapping(equation.f, false), fz: mapping(equation.fqp, true), g, outline };
}

/** The task for a method that is written for systems. It starts from a guess, and takes no free values. */
export const asSystem = (problem: Problem, settings: Settings): SystemTask => ({
  system: systemOf(problem),
  settings: { ...settings, start: [] },
});
