import { intervalAt, type System, type SystemGuess } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { valueAtShare, type Range } from '../../numerics/range';
import { maxAbs, maxDistance } from '../../numerics/vectors';
import { Budget } from '../budget';
import { withinCut } from '../infinite/withinCut';
import { curvesOf } from './curves';
import { firstGrid } from './firstMesh';
import { equationsOf } from './inquiry';
import { firstStation, stationsFrom, stepFrom, type Path, type Station } from './path';
import { searchSystem } from './search';
import { degreesOf } from './shares';
import { leadersOf, sizesOf } from './sizes';
import { shapeOf } from './solution';
import type { SystemSolution } from './types';

export interface SystemPoint {
  /** The parameter's share of its range. */
  t: number;
  /** z at a, with the problem's own constants. */
  start: number[];
  /** Each unknown at evenly spaced points. */
  samples: Float64Array[];
}

/** A fold, or a fork where another branch crosses. Its t is known to within `width`. */
export type SystemJunction = SystemPoint & { kind: 'fold' | 'fork'; width: number };

export interface SystemBranches {
  /** Where there is no branch, `cannot-tell` if a search for one was cut short. */
  kind: 'looking' | 'found' | 'none-found' | 'cannot-tell';
  curves: SystemPoint[][];
  junctions: SystemJunction[];
  /** At how many values of the parameter solutions were looked for. */
  searched: number;
}

/** A problem for each value of a parameter, and the same with the parameter as its last constant. */
export interface SystemFamily {
  at(value: number): System | undefined;
  swept: System;
  range: Range;
  guess?: SystemGuess;
}

/** Shares of the range that are nothing special: its middle, and near each end. */
const SEARCHED = [0.471, 0.973, 0.037];
/** Of a whole search's work, at each of them. */
const EFFORT = 0.15;
/** In operations, for following all branches. */
const WORK = 2e9;
const SAMPLES = 21;
const PIECES = 16;
const TOLERANCE = 1e-7;
const LONGEST_STEP = 0.03;
const MOST_STEPS = 600;
/** Branches are followed to this many times the size of the solutions that they start from. */
const HEADROOM = 3;
/** A junction is located by halving the step across it so many times. */
const HALVINGS = 14;
/** Solutions nearer than this share of their reach are one. */
const SAME = 2e-3;

const shareOf = ({ low, high, log }: Range, value: number): number =>
  log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);

function pointOf({ swept, range }: SystemFamily, { grid, parameter }: Station): SystemPoint {
  const [from, to] = intervalAt(swept, grid.y);
  const stretch = (to - from) / (swept.b - swept.a);
  const curves = curvesOf(grid);
  const at = Float64Array.from({ length: SAMPLES }, (_, i) => swept.a + ((swept.b - swept.a) * i) / (SAMPLES - 1));
  return {
    t: shareOf(range, parameter),
    start: degreesOf(swept)
      .slice(0, -1)
      .map((degree, e) => grid.y[e] / stretch ** degree),
    samples: leadersOf(grid)
      .slice(0, swept.orders.length)
      .map((e) => at.map((t) => valueAt(curves[e], t))),
  };
}

const markOf = { fold: ({ heading }: Station) => Math.sign(heading), fork: ({ orientation }: Station) => orientation };

/** The two closest stations that could be found on either side of a junction. */
function narrowed(path: Path, pair: [Station, Station], length: number, mark: (station: Station) => number): Station[] {
  let [before, after] = pair;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = stepFrom(path, before, (length /= 2));
    if (!middle) break;
    if (mark(middle) === mark(before)) before = middle;
    else after = middle;
  }
  return [before, after];
}

class Tracer {
  readonly curves: SystemPoint[][] = [];
  readonly junctions: SystemJunction[] = [];
  private readonly path: Path & { floors: Float64Array };

  constructor(private readonly family: SystemFamily) {
    const { low, high, log } = family.range;
    const budget = new Budget(WORK);
    this.path = {
      equations: equationsOf(family.swept, budget).equations,
      unitAt: (value) => (log ? value * Math.log(high / low) : high - low),
      floors: new Float64Array(family.swept.size),
      tolerance: TOLERANCE,
      keptPieces: 2 * PIECES,
    };
  }

  /** The station of a solution at a value of the parameter. Its sizes widen the region in which branches are followed. */
  seed(solution: SystemSolution, value: number, heading: 1 | -1): Station | undefined {
    const { path, family } = this;
    const { a, b, infinite } = family.swept;
    const { curves, constants, x } = infinite ? withinCut(solution, a, b) : solution;
    const grid = firstGrid(
      path.equations,
      shapeOf(family.swept, { curves, constants: [...constants, value], x }),
      PIECES,
    );
    sizesOf(grid).forEach((size, e) => (path.floors[e] = Math.max(path.floors[e], HEADROOM * size)));
    return firstStation(path, grid, heading);
  }

  isKnown(station: Station): boolean {
    const point = pointOf(this.family, station);
    return this.curves.some((curve) => curve.slice(1).some((next, i) => this.liesBetween(point, curve[i], next)));
  }

  /** The points one way from a station, and whether they came back to it. */
  *follow(start: Station): Generator<undefined, { points: SystemPoint[]; closed: boolean }> {
    const first = pointOf(this.family, start);
    const points = [first];
    let before = start;
    for (const [station, length] of stationsFrom(this.path, start, LONGEST_STEP)) {
      const point = pointOf(this.family, station);
      this.noteJunction([before, station], length);
      if (points.length > 4 && this.liesBetween(first, points[points.length - 1], point))
        return { points: [...points, first], closed: true };
      points.push(point);
      const isFar = this.reaches().some((reach, u) => reach > 0 && maxAbs(point.samples[u]) > reach);
      if (!(point.t >= 0 && point.t <= 1) || isFar || points.length > MOST_STEPS) break;
      before = station;
      yield;
    }
    return { points, closed: false };
  }

  private reaches(): number[] {
    const { orders } = this.family.swept;
    return leadersOf(this.family.swept)
      .slice(0, orders.length)
      .map((e) => this.path.floors[e]);
  }

  private liesBetween({ t, samples }: SystemPoint, one: SystemPoint, other: SystemPoint): boolean {
    const share = (t - one.t) / (other.t - one.t);
    const isOnChord = (reach: number, u: number): boolean => {
      const chord = one.samples[u].map((value, i) => value + share * (other.samples[u][i] - value));
      return maxDistance(samples[u], chord) <= SAME * reach + maxDistance(one.samples[u], other.samples[u]) / 2;
    };
    return share >= 0 && share <= 1 && this.reaches().every(isOnChord);
  }

  private noteJunction(pair: [Station, Station], length: number): void {
    // A branch that turns where it crosses another has a fork there.
    const kind = (['fork', 'fold'] as const).find((name) => markOf[name](pair[0]) !== markOf[name](pair[1]));
    if (!kind) return;
    const [before, after] = narrowed(this.path, pair, length, markOf[kind]);
    const point = pointOf(this.family, before);
    const gap = Math.abs(pointOf(this.family, after).t - point.t);
    // A branch that turns between the two goes beyond both, by less than its tangent would.
    const turns = markOf.fold(before) !== markOf.fold(after);
    const beyond = turns ? Math.abs((length * before.heading) / this.path.unitAt(before.parameter)) : 0;
    const width = Math.max(gap, beyond, 10 * TOLERANCE);
    const isSame = ({ t, width: own, samples }: SystemJunction): boolean =>
      Math.abs(t - point.t) <= width + own &&
      this.reaches().every((reach, u) => maxDistance(samples[u], point.samples[u]) <= 10 * SAME * reach);
    if (point.t >= 0 && point.t <= 1 && !this.junctions.some(isSame)) this.junctions.push({ ...point, kind, width });
  }
}

/** The branches through the solutions at the share `here` and at a few other places in the range. Yields them as they grow. */
export function* systemBranches(family: SystemFamily, here: number): Generator<SystemBranches | undefined> {
  const values = [...(here > 0 && here < 1 ? [here] : []), ...SEARCHED].map((t) => valueAtShare(family.range, t));
  const tracer = new Tracer(family);
  const seeds: [SystemSolution, number][] = [];
  let searched = 0;
  let thorough = true;
  for (const value of values) {
    const system = family.at(value);
    if (!system) continue;
    const steps = searchSystem(system, { effort: EFFORT, guess: family.guess });
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield;
    searched++;
    thorough &&= step.value.search !== 'cut-short' && step.value.outcome === 'none-found';
    for (const solution of step.value.solutions) if (tracer.seed(solution, value, 1)) seeds.push([solution, value]);
  }
  const soFar = (kind: SystemBranches['kind']): SystemBranches => ({
    kind,
    curves: tracer.curves,
    junctions: tracer.junctions.toSorted((one, other) => one.t - other.t),
    searched,
  });
  for (const [solution, value] of seeds) {
    const [up, down] = [tracer.seed(solution, value, 1), tracer.seed(solution, value, -1)];
    if (!up || !down || tracer.isKnown(up)) continue;
    const onward = yield* tracer.follow(up);
    const backward = onward.closed ? [] : (yield* tracer.follow(down)).points.slice(1);
    tracer.curves.push([...backward.reverse(), ...onward.points]);
    yield soFar('looking');
  }
  yield soFar(tracer.curves.length > 0 ? 'found' : thorough && searched > 0 ? 'none-found' : 'cannot-tell');
}
