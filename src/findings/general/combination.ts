import type { Curves } from '../../methods/general/types';
import type { Layout } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { valueAt, type Piecewise } from '../../numerics/piecewise';
import { last } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { bestFit, spaceOf } from './modes';

const POINTS = 1001;

const polyline = (breaks: Float64Array, u: Float64Array): Piecewise => ({
  breaks,
  terms: 2,
  coefficients: Float64Array.from(
    { length: 2 * (u.length - 1) },
    (_, n) => (u[(n >> 1) + 1] + (-1) ** n * u[n >> 1]) / 2,
  ),
});

/** A mode to draw beside some curves. A double eigenvalue has a plane of modes, so it is the one that fits them best. */
export function combinationFor(
  layout: Layout,
  beside: Curves,
  mode: SystemSolution,
  modes: SystemSolution[],
): SystemSolution {
  const space = spaceOf(mode, modes);
  if (space.length === 1) return mode;
  const { terms, gapInBody } = bestFit(layout, beside, space);
  if (!(gapInBody < 1)) return mode;
  const { x } = uniformMesh(mode.x[0], last(mode.x), POINTS);
  const values = mode.curves.map((_, j) =>
    x.map((at) => terms.reduce((sum, term) => sum + term.weight * valueAt(term.mode.curves[j], at), 0)),
  );
  return { ...mode, x, values, curves: values.map((u) => polyline(x, u)) };
}
