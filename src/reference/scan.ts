import { evaluateAt, freeValue, type Problem } from '../numerics/problem';
import type { Budget } from './budget';
import { courseOf, type Course } from './course';
import { fittedGrid, type Grid } from './grid';
import { pathCurve, probe, type Probe } from './probe';
import type { Survey } from './survey';
import type { Lead } from './types';

/** Starting values are spaced evenly in asinh, from a thousandth of the least size to expect to 10 000 times the largest. */
const FINEST = 1e-3;
const WIDEST = 1e4;
const SPACING = 0.24;
/** To either side, which spans 20 powers of ten. */
const MOST_SAMPLES = 200;
/** After this many halvings, an interval is near the spacing of floating-point numbers. */
const DEEPEST = 44;
/** Halvings for a mere hint of roots, such as one more turn. */
const HINT_DEPTH = 3;
/** Halvings toward the probes that run out of steps, which are the costliest. */
const EDGE_DEPTH = 8;
/** Across a leap, the miss would not shrink to this share of its spread. */
const CLOSED = 1e-3;

interface Interval {
  low: Probe;
  high: Probe;
  depth: number;
}

/** Whether both ended at one edge of f's domain. The signs of their misses are then guesses, and may differ by chance. */
const strandedAlike = (one: Probe, other: Probe): boolean => one.edge !== undefined && one.edge === other.edge;

/** Whether both ran out of steps. Between two such samples, a probe would cost the most and all but surely do the same. */
const lostAlike = (one: Probe, other: Probe): boolean => Number.isNaN(one.miss) && Number.isNaN(other.miss);

const opposite = (one: Probe, other: Probe): boolean => one.miss * other.miss < 0 && !strandedAlike(one, other);

/** Whether the miss may do more between the outer probes than the three of them show. */
function hidesMore(low: Probe, middle: Probe, high: Probe, depth: number): boolean {
  const misses = [low.miss, middle.miss, high.miss];
  if (misses.every(Number.isNaN) || (strandedAlike(low, middle) && strandedAlike(middle, high))) return false;
  if (low.turns !== high.turns || low.turns !== middle.turns) {
    if (depth < (misses.every(Number.isFinite) && Math.abs(low.turns - high.turns) < 2 ? HINT_DEPTH : DEEPEST))
      return true;
  }
  if (misses.some(Number.isNaN)) return depth < EDGE_DEPTH;
  if (!misses.every(Number.isFinite)) {
    if (misses.every((miss) => miss === low.miss)) return false;
    // Where it is chance whether a probe gets through, there is no edge to close in on.
    const ragged =
      Number.isFinite(low.miss) === Number.isFinite(high.miss) && !opposite(low, high) && !opposite(low, middle);
    return depth < (ragged ? HINT_DEPTH : DEEPEST);
  }
  const bend = Math.abs(middle.miss - (low.miss + high.miss) / 2);
  const nearness = opposite(low, high) ? Math.abs(high.miss - low.miss) / 8 : Math.min(...misses.map(Math.abs)) / 2;
  return bend > nearness && depth < DEEPEST;
}

/** Narrows a change of sign until the miss has closed in on 0, or the probes' starts cannot be told apart. */
function narrowed(fire: (s: number) => Probe, low: Probe, high: Probe): { nearest: Probe; closed: boolean } {
  let closed = false;
  for (let i = 0, spread = Math.abs(high.miss - low.miss); i < DEEPEST; i++) {
    closed = Math.abs(high.miss - low.miss) < CLOSED * spread && spread < Infinity;
    if (closed) break;
    const middle = fire((low.s + high.s) / 2);
    if (Number.isNaN(middle.miss) || middle.s === low.s || middle.s === high.s) break;
    if (opposite(low, middle)) high = middle;
    else low = middle;
    if (spread === Infinity) spread = Math.abs(high.miss - low.miss);
  }
  return { nearest: Math.abs(low.miss) < Math.abs(high.miss) ? low : high, closed };
}

/** A start that follows a probe. If the probe ran away, it leaves it where it was last calm, and goes on level. */
function startAlong({ a, b }: Problem, { path, miss }: Probe, backward: boolean): Grid | undefined {
  let end = path.length;
  const speed = (n: number): number => Math.abs(path[n - 1]);
  if (!Number.isFinite(miss)) while (end > 6 && speed(end - 3) < speed(end)) end -= 3;
  if (end < 6) return undefined;
  const kept = path.slice(0, end);
  const stride = 3 * Math.max(4, Math.ceil(end / 450));
  const inner = kept.filter((x, n) => n > 0 && n % stride === 0 && x < b - 1e-6 * (b - a));
  for (let x = (inner.at(-1) ?? a) + (b - a) / 8; x < b - (b - a) / 16; x += (b - a) / 8) inner.push(x);
  const curve = pathCurve(kept);
  if (!backward) return fittedGrid(new Float64Array([a, ...inner, b]), curve);
  return fittedGrid(new Float64Array([a, ...inner.map((x) => a + (b - x)).reverse(), b]), (x) => curve(a + (b - x)));
}

/** Whether u would have bent noticeably within the margin that a probe skipped, which makes its miss untrue. */
function skipsTooMuch({ problem, size }: Course, { path: [x, u, v] }: Probe): boolean {
  return Math.abs(evaluateAt(problem.equation.f, x, u, v).f) * (x - problem.a) ** 2 > FINEST * size;
}

/** Whether the miss shrinks, from one sample to the next one out, fast enough to vanish within the samples there are. */
const isClosing = (inner: Probe, outer: Probe): boolean =>
  Number.isFinite(inner.miss) && Math.abs(outer.miss) < MOST_SAMPLES * (Math.abs(inner.miss) - Math.abs(outer.miss));

/**
 * Starts at the changes of sign of the miss, the mildest first, and yields nothing after a probe that found none.
 * `sizes` are those that solutions may have. Returns whether every probe ran to the other end or to infinity.
 */
export function* signChanges(
  budget: Budget,
  survey: Survey,
  sizes: number[],
  backward: boolean,
): Generator<Lead | undefined, boolean> {
  const largest = Math.max(...sizes);
  const least = Math.max(Math.min(...sizes), FINEST * largest);
  const course = courseOf(survey, largest, backward);
  const { a, b, left } = course.problem;
  // A curve may leave a fixed value at a singular end with an infinite slope, which no probe does.
  let clear = left.alpha === 0 || !survey.singularSides.includes(backward ? 'right' : 'left');
  const fire = (s: number): Probe => {
    const fired = probe(budget, course, s, Math.abs(s - centre) / perValue);
    clear &&= fired.edge === undefined && !Number.isNaN(fired.miss);
    return fired;
  };
  const { u, v } = survey.scale.line;
  const centre = freeValue(left, backward ? { u: u + v * (b - a), v: -v } : { u, v });
  const perValue = left.beta === 0 ? 1 / (b - a) : 1;
  const valueAt = (i: number): number => centre + FINEST * least * perValue * Math.sinh((i + 0.31) * SPACING);
  let samples = Math.asinh((WIDEST * Math.max(largest, survey.scale.reach)) / (FINEST * least)) / SPACING;

  // Near before far, and shallow before deep: where the miss is chaotic, one interval must not use up the budget.
  const queues = Array.from({ length: MOST_SAMPLES + DEEPEST + 2 }, (): Interval[] => []);
  let above = fire(valueAt(0));
  let below = above;
  for (const [rank, queue] of queues.entries()) {
    if (rank > 0 && rank <= Math.min(samples, MOST_SAMPLES)) {
      const higher = fire(valueAt(rank));
      const lower = fire(valueAt(-rank));
      if (!lostAlike(above, higher)) queue.push({ low: above, high: higher, depth: 0 });
      if (!lostAlike(lower, below)) queue.push({ low: lower, high: below, depth: 0 });
      if (isClosing(above, higher) || isClosing(below, lower)) samples = Math.max(samples, rank + 1);
      above = higher;
      below = lower;
      yield;
    }
    for (const { low, high, depth } of queue) {
      const middle = fire((low.s + high.s) / 2);
      const halves = [
        { low, high: middle, depth: depth + 1 },
        { low: middle, high, depth: depth + 1 },
      ];
      if (hidesMore(low, middle, high, depth)) queues[Math.min(rank + 1, queues.length - 1)].push(...halves);
      else
        for (const { low, high } of halves.filter(({ low, high }) => opposite(low, high))) {
          const { nearest, closed } = narrowed(fire, low, high);
          const sign = closed && !skipsTooMuch(course, nearest) ? 'root' : 'leap';
          yield { start: startAlong(course.problem, nearest, backward), sign };
        }
      yield;
    }
  }
  return clear && samples <= MOST_SAMPLES;
}
