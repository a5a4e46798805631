import { memo, type JSX } from 'react';
import { uniformMesh } from '../../../numerics/mesh';
import { valueAt } from '../../../numerics/piecewise';
import { last, maxAbs } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';

const POINTS = 201;

/** A mode's first unknown, on the line of its level. */
export const ModePicture = memo(function ModePicture({ mode: { x, curves } }: { mode: SystemSolution }): JSX.Element {
  const u = uniformMesh(x[0], last(x), POINTS).x.map((at) => valueAt(curves[0], at));
  const height = maxAbs(u) || 1;
  return (
    <svg viewBox={`0 -1.1 ${POINTS - 1} 2.2`} preserveAspectRatio="none" aria-hidden="true">
      <line x2={POINTS - 1} />
      <polyline points={Array.from(u, (value, i) => `${i},${(-value / height).toFixed(2)}`).join(' ')} />
    </svg>
  );
});
