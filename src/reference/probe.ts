import { ERROR, NODES, STAGES } from '../numerics/butcherTable';
import { intervalOf } from '../numerics/mesh';
import { initialState, missOf, newPoint } from '../numerics/problem';
import type { Budget } from './budget';
import type { Course } from './course';
import { meetsPole } from './poles';

/** An initial value solution, as far as it got. */
export interface Probe {
  s: number;
  /** ±∞ if it ran away or met the edge of f's domain; NaN if the steps were too many. */
  miss: number;
  /** If it ended where f has no finite value, although u was still moderate: a label for that level of u. */
  edge?: number;
  /** How often u' changed sign. Probes that differ in this may have roots between them. */
  turns: number;
  /** x, u, v at every step. */
  path: number[];
}

const TOLERANCE = 1e-7;
/** The tolerance goes by how far u has come, and at first by this share of the size to expect. */
const LEAST_SCALE = 1e-3;
/** A step evaluates f six times. */
const EVALUATIONS_PER_STEP = 6;
/** For the whole way, and besides for each landmark. */
const MOST_STEPS = 1500;
const STEPS_PER_STOP = 10;
/** A probe that is this many times further from its start than expected has run away. */
const RUNAWAY = 1e6;
/** A slope is moderate while it would cover less than this share of that distance. */
const MODERATE = 1e-3;
/** Probes stop far closer to an edge of f's domain than this share of the size to expect. */
const EDGE_WIDTH = 1e-3;
/** A step below this share of the way between two stops has met a pole or the edge of f's domain. */
const LEAST_STEP = 1e-13;
/** f is evaluated this share of |x| off a stop, to be sure of the side. */
const OFF_STOP = 4 * Number.EPSILON;

/** The step goes as error^(−3/16). That is near enough to the usual −1/5, whose power would take a third of a probe's time. */
function stepFactor(error: number): number {
  const fourthRoot = Math.sqrt(Math.sqrt(1 / error));
  return Math.max(0.2, Math.min(4, 0.9 * Math.sqrt(fourthRoot * Math.sqrt(fourthRoot))));
}

/** Shoots from the left with Dormand and Prince's adaptive steps. `reach` is how far in u the free value s takes it from the line. */
export function probe(budget: Budget, { problem, stops, size, defined }: Course, s: number, reach: number): Probe {
  const { equation, left, right } = problem;
  const length = problem.b - problem.a;
  const b = stops[stops.length - 1];
  let { u, v } = initialState(left, s);
  let x = stops[0];
  u += (x - problem.a) * v;
  const origin = u;
  const huge = RUNAWAY * Math.max(size, reach);
  const path = [x, u, v];
  let turns = 0;
  const at = newPoint();
  // u' and u'' at the nodes of one step.
  const vs = new Float64Array(NODES.length);
  const fs = new Float64Array(NODES.length);
  let next = 0;
  let lastX = x;
  for (let h = length / 1000, steps = 0; steps < MOST_STEPS + STEPS_PER_STOP * stops.length; steps++) {
    if (x >= stops[next]) {
      at.x = x + Math.max(OFF_STOP * Math.abs(x), OFF_STOP * (stops[++next] - x));
      at.u = u;
      at.v = vs[0] = v;
      equation.f(at);
      fs[0] = at.f;
      lastX = stops[next] - Math.max(OFF_STOP * Math.abs(stops[next]), OFF_STOP * (stops[next] - x));
    }
    h = Math.min(h, stops[next] - x, length / 16);
    budget.spend(EVALUATIONS_PER_STEP);
    let errorU = ERROR[0] * vs[0];
    let errorV = ERROR[0] * fs[0];
    for (let node = 1; node < 7; node++) {
      const weights = STAGES[node];
      let du = 0;
      let dv = 0;
      for (let j = 0; j < node; j++) {
        du += weights[j] * vs[j];
        dv += weights[j] * fs[j];
      }
      at.x = Math.min(lastX, x + NODES[node] * h);
      at.u = u + h * du;
      at.v = vs[node] = v + h * dv;
      equation.f(at);
      errorU += ERROR[node] * at.v;
      errorV += ERROR[node] * (fs[node] = at.f);
    }
    const scale = LEAST_SCALE * size + Math.abs(u - origin) + (Number.EPSILON / TOLERANCE) * Math.abs(u);
    const slopeScale = scale / length + Math.max(Math.abs(v), Math.abs(at.v));
    let error = (h / TOLERANCE) * Math.max(Math.abs(errorU) / scale, Math.abs(errorV) / slopeScale);
    // A fast probe can step over a pole unawares, and its miss would then be a matter of luck.
    if (error <= 1 && !defined && meetsPole(budget, equation, at.x, { u, v }, at)) error = Infinity;
    const stuck = x + h === x || (!(error <= 1) && h < LEAST_STEP * (stops[next] - stops[next - 1]));
    if (error <= 1) {
      if (at.v * v < 0) turns++;
      x = h >= stops[next] - x ? stops[next] : x + h;
      u = at.u;
      v = at.v;
      path.push(x, u, v);
      vs[0] = v;
      fs[0] = at.f;
      if (x >= b) return { s, miss: missOf(right, { u, v }), turns, path };
    }
    if (stuck || Math.abs(u - origin) > huge) {
      // With v still moderate, it has met the edge of f's domain, and its miss there may yet have the right sign.
      const moderate = Math.abs(v) * length <= MODERATE * huge;
      const stranded = moderate && !defined;
      // If f has no edge, it is only too large to follow, and shows where the probe is flung.
      const slope = moderate && defined ? v + length * fs[0] : v;
      const sign = missOf(right, { u: u + (stranded ? b - x : length) * slope, v: slope });
      if (slope * v < 0) turns++;
      const edge = stranded ? Math.round(u / (EDGE_WIDTH * size)) : undefined;
      return { s, miss: sign * Infinity, edge, turns, path };
    }
    h *= error >= 0 ? stepFactor(error) : 0.2;
  }
  return { s, miss: NaN, turns, path };
}

/** The cubic interpolant of a path, level beyond its ends. */
export function pathCurve(path: number[]): (x: number) => number {
  const xs = path.filter((_, n) => n % 3 === 0);
  return (x) => {
    const n = 3 * intervalOf(xs, x);
    const [x0, u0, v0, x1, u1, v1] = path.slice(n, n + 6);
    const t = Math.max(0, Math.min(1, (x - x0) / (x1 - x0)));
    return u0 + t * (u1 - u0) + t * (1 - t) * ((x1 - x0) * ((1 - t) * v0 - t * v1) - (1 - 2 * t) * (u1 - u0));
  };
}
