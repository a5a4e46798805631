import type { Course } from './course';
import { evaluateAt, initialState, type Field, type Point, type Problem, type State } from './problem';
import { rosenbrockStep } from './rosenbrock';
import { last } from './vectors';

/** An initial value solution by steps that adapt, as far as it goes. */
export interface TruePath {
  /** In the order in which they are reached. */
  points: Point[];
  /** At `edge`, f has no real value just ahead. `steep` is a slope that becomes infinite while u does not. */
  end: 'reached' | 'infinite' | 'steep' | 'overflow' | 'edge' | 'cannot-tell';
}

/** An equation on an interval, which is followed from a to b. */
interface Stretch {
  equation: { f: Field; fqp: Field };
  a: number;
  b: number;
}

/** Enough for the 700 e-foldings up to overflow. */
const MOST_STEPS = 60_000;
/** Steps at the least length that may cross a jump of f. */
const MOST_FORCED = 200;
export const NEAR_OVERFLOW = 1e290;
/** No step is longer than this share of the interval, so that a broad feature of f is not stepped over. */
const LONGEST = 1 / 200;
/** Two tolerances must agree on where a path ends to this share of the interval. */
export const AGREEMENT = 0.003;

/** How a path ends whose steps have shrunk to the least, h. Toward a pole, every decade of distance looks alike. */
function poleKind(points: Point[], h: number): 'infinite' | 'steep' | undefined {
  const back = (steps: number): Point => points.findLast(({ x }) => x <= last(points).x - steps * h) ?? points[0];
  const [near, middle, far] = [1e3, 1e5, 1e7].map(back);
  const steepens = Math.abs(near.v) > 3 * Math.abs(middle.v) && Math.abs(middle.v) > 3 * Math.abs(far.v);
  if (!steepens) return undefined;
  return Math.abs(near.u - middle.u) > 0.7 * Math.abs(middle.u - far.u) ? 'infinite' : 'steep';
}

/** Whether f has no real value a few steps straight ahead. An overflow gives an infinite value first. */
const leavesDomain = (f: Field, { x, u, v, f: curvature }: Point, h: number): boolean =>
  Number.isNaN(evaluateAt(f, x + 4 * h, u + 4 * h * v, v + 4 * h * curvature).f) && Math.abs(curvature) < 1e100;

/** A slope that f could bring about, for the tolerance to go by while the path is still level. */
function likelySlope({ equation, a, b }: Stretch, { u, v }: State): number {
  const sizes = [0.23, 0.52, 0.87].map((t) => Math.abs(evaluateAt(equation.f, a + t * (b - a), u, v).f));
  return 1e-6 * (b - a) * Math.min(...sizes.filter((size) => size > 0 && size < Infinity), NEAR_OVERFLOW) || 0;
}

function follow(problem: Stretch, start: State, tolerance: number): TruePath {
  const { equation, a, b } = problem;
  const least = Math.max(1e-14 * (b - a), 8 * Number.EPSILON * Math.max(Math.abs(a), Math.abs(b)));
  const points = [evaluateAt(equation.fqp, a, start.u, start.v)];
  let slopeScale = Math.abs(start.v) || likelySlope(problem, start);
  let h = 1e-3 * LONGEST * (b - a);
  for (let steps = 0, forced = 0; steps < MOST_STEPS && forced < MOST_FORCED; steps++) {
    const here = last(points);
    if (b - here.x <= least) return { points, end: 'reached' };
    h = Math.max(least, Math.min(h, LONGEST * (b - a), b - here.x));
    const { to, error } = rosenbrockStep(equation.fqp, here, h);
    const allowed = tolerance * Math.max(slopeScale, Math.abs(to.v));
    const excess = Math.max(Math.abs(error.v), Math.abs(error.u) / (b - a)) / (allowed || 1);
    if (!(excess <= 1) && h === least) {
      const end = poleKind(points, h) ?? (leavesDomain(equation.f, here, h) ? 'edge' : undefined);
      // A step across a jump is harmless. One that is too long for the growth here would damp it away.
      const damps = h * h * here.q + h * here.p > 1;
      if (end || damps || !Number.isFinite(excess)) return { points, end: end ?? 'cannot-tell' };
      forced++;
    }
    if (excess <= 1 || h === least) {
      points.push(to);
      slopeScale = Math.max(slopeScale, Math.abs(to.v));
      if (Math.max(Math.abs(to.u), Math.abs(to.v), Math.abs(to.f)) > NEAR_OVERFLOW) return { points, end: 'overflow' };
    }
    h *= excess >= 0 ? Math.max(0.2, Math.min(3, 0.8 * excess ** (-1 / 3))) : 0.2;
  }
  return { points, end: 'cannot-tell' };
}

/** The path from a start, if two tolerances agree on it. A start that is too sensitive has none that can be told. */
function agreedPath(problem: Stretch, start: State): TruePath {
  const [rough, fine] = [3e-5, 1e-6].map((tolerance) => follow(problem, start, tolerance));
  const gap = Math.abs(last(rough.points).x - last(fine.points).x);
  return rough.end === fine.end && gap <= AGREEMENT * (problem.b - problem.a) ? fine : { ...fine, end: 'cannot-tell' };
}

/** The same point with x running the other way. */
const mirrored = (point: Point): Point => ({ ...point, x: -point.x, v: -point.v, p: -point.p });

const mirroredField =
  (field: Field): Field =>
  (point) => {
    const image = mirrored(point);
    field(image);
    Object.assign(point, mirrored(image));
  };

/** The path along a course from the free value s. Going backward is going forward in a mirror. */
export function truePath(problem: Problem, course: Course, s: number): TruePath {
  const { u, v } = initialState(course.start, s);
  if (course.sign > 0) return agreedPath(problem, { u, v });
  const equation = { f: mirroredField(problem.equation.f), fqp: mirroredField(problem.equation.fqp) };
  const { points, end } = agreedPath({ equation, a: -course.from, b: -course.to }, { u, v: -v });
  return { points: points.map(mirrored), end };
}
