import { freeValueAlong } from '../methods/iterates';
import type { Task } from '../methods/run';
import type { History } from '../methods/types';
import { courseFor, missPerValue } from '../numerics/course';
import { interpolate } from '../numerics/mesh';
import { missOf } from '../numerics/problem';
import { truePath } from '../numerics/truePath';
import { last, maxDistance, rangeOf } from '../numerics/vectors';
import { NEAR } from './errors';
import { plainNoise } from './noise';
import type { Verdict } from './verdict';

/** A true trajectory is computed to about this share of its range. */
export const PATH_ACCURACY = 1e-3;

/** Of a family of solutions there is no list, so the run is held to the true trajectory from its own start. */
export function verdictInFamily(task: Task, { x, iterates }: History): Verdict {
  const end = last(iterates);
  const { u } = end;
  const course = courseFor(task);
  const path = truePath(task.problem, course, freeValueAlong(course, end, x[1] - x[0]));
  const rising = path.points.toSorted((one, other) => one.x - other.x);
  const places = rising.map((point) => point.x);
  const values = rising.map((point) => point.u);
  const noise = PATH_ACCURACY * rangeOf(values) + plainNoise(u);
  const hits = Math.abs(missOf(course.target, last(path.points))) <= noise * missPerValue(course);
  const exact = x.map((at) => interpolate(places, values, at));
  const distance = maxDistance(u, exact);
  const near = path.end === 'reached' && hits && distance <= NEAR * rangeOf(values) + noise;
  return near
    ? { kind: 'near', distance: distance > noise ? distance : undefined }
    : { kind: 'unchecked', why: 'continuum' };
}
