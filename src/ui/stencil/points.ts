import { intervalOf } from '../../numerics/mesh';
import type { Result } from '../../solve/result';
import type { RowRequest } from '../../solve/rows';
import { endPlaces } from '../presenters/endRows';
import type { Step } from '../presenters/types';

export function nearestPoint(x: Float64Array, at: number): number {
  const i = intervalOf(x, at);
  return at - x[i] <= x[i + 1] - at ? i : i + 1;
}

const POINTS_OF_RULE = { 'three-point': 3, ghost: 2, 'first-order': 2 };

/** The mesh points that row i uses, in the order of x. */
export function pointsOfRow(step: Step, i: number): number[] {
  if (i > 0 && i < step.slice.x.length - 1) return [i - 1, i, i + 1];
  const { rule } = endPlaces(step)[i === 0 ? 0 : 1];
  const length = rule ? POINTS_OF_RULE[rule] : 1;
  return Array.from({ length }, (_, n) => (i === 0 ? n : i + 1 - length + n));
}

/** Where the `count` points around point i start, if they are kept within the mesh. */
const firstOf = (count: number, i: number, N: number): number => Math.max(0, Math.min(i - (count - 1) / 2, N - count));

/** What a worker needs for row i of iteration k. */
export function rowRequest({ job, history: { x, iterates }, finding }: Result, k: number, i: number): RowRequest {
  const from = firstOf(3, i, x.length);
  const three = (values: Float64Array): Float64Array => values.slice(from, from + 3);
  const place = { i, from, x: three(x) };
  if (finding.direct) {
    const zero = new Float64Array(3);
    const first = firstOf(5, i, x.length);
    return { job, near: { ...place, u: zero, basis: zero }, wider: { i, from: first, x: x.slice(first, first + 5) } };
  }
  const basis = { newton: iterates[k], 'constant-slope': iterates[0], picard: undefined }[job.settings.linearization];
  return { job, near: { ...place, u: three(iterates[k].u), basis: basis && three(basis.u) } };
}
