import type { Curves } from '../../../methods/general/types';
import { uniformMesh } from '../../../numerics/mesh';
import type { SystemSolution } from '../../../reference/general/types';
import { valuesOf, type Curve } from '../../figure/solutionCurve';
import type { Scale } from '../../plot/scale';
import type { Points } from '../../plot/thin';

const meshes = new WeakMap<Curves, Points['x']>();
let latest: Float64Array | undefined;

/** The x of an iterate's points. Between known ends all iterates share one array, which may be long. */
export function meshOf(curves: Curves): Points['x'] {
  const [a, b] = curves.interval;
  const N = curves.values[0].length;
  if (!meshes.has(curves)) {
    if (latest?.length !== N || latest[0] !== a || latest[N - 1] !== b) latest = uniformMesh(a, b, N).x;
    // A typed array is taken to rise, and an unknown end may have passed the other.
    meshes.set(curves, a < b ? latest : Array.from(latest));
  }
  return meshes.get(curves) as Points['x'];
}

export const againstX = (curves: Curves, entry: number): Points => ({ x: meshOf(curves), y: curves.values[entry] });

export const solutionCurve = ({ curves, x, values }: SystemSolution, entry: number, scale?: Scale): Curve =>
  valuesOf({ curve: curves[entry], x, u: values[entry] }, scale);

export const scaledBy = <One extends Pick<Curves, 'values'>>(factor: number, one: One): One => ({
  ...one,
  values: one.values.map((column) => column.map((value) => factor * value)),
});
