import { last } from '../../numerics/vectors';
import type { Failure } from '../general/adapt';
import { sampled, type Shape } from '../general/grid';
import type { SystemSolution } from '../general/types';
import { defectBeyond, HORIZON, outposts } from './beyond';
import { gapsBetween, largestShare, sizesIn } from './change';
import { reachOf } from './cuts';
import { extended, powered, stretched } from './forecasts';
import { fartherCut, meshOf, shapeOfSolution, solvedOn, type Stage } from './stage';

// Follows a solution of the cut problem as the cut moves out.

/** A solution of the problem as posed, with the last two stages on the way to it. */
export interface Limit {
  kind: 'limit';
  solution: SystemSolution;
  stages: [Stage, Stage];
  /** By which each entry of z is measured. */
  scales: number[];
}

/** An `artefact` kept changing by much of its size, or ceased to exist while it did. */
export type Ending = Limit | { kind: 'artefact' | 'unsettled' };

export interface Manner {
  /** Up to this reach, a solution may keep changing and still be no artefact. */
  patience: number;
  /** Or up to this share of the budget. */
  share?: number;
  /** Whether each stage must be the successor of the last, and not just some solution that it leads to. */
  faithful?: boolean;
}

/** What is left of the tail is to be below the first share of each size. If the cut gets no farther, the second will do. */
const TARGET = 2e-10;
const WORST = 1e-6;
const FARTHEST = 1e24;
const MOST_STAGES = 150;
/** A change of this share for each doubling of the reach is no sign of settling. */
const RESTLESS = 0.1;
/** The cut moves by 2 at first, by less after a failure, and by more while the tail is a power. */
const FACTORS = { usual: 2, least: 1.1, leastFaithful: 1.002, most: 16 };
/** A stage may have this many more pieces than twice its start. */
const MORE_PIECES = 200;
/** A successor is within this share of its forecast. */
const NEAR = 0.2;
/** A tail counts as a power while its exponent is below the first number, and rises by less than the second. */
const POWER = { highest: 6, drift: 1.4 };
/** An entry that grows by more than this from one stage to the next keeps the scale that it had. */
const GROWING = 1.3;
/** One that shrinks, as a speed that tends to 0 does, is measured by at least this share of its peak. */
const LEAST_OF_PEAK = 1e-3;
/** An estimate holds as it is up to this many times an entry's scale, and in proportion beyond. */
const HEADROOM = 1e3;
/** Equations that hold beyond the cut do so to this many times the stage's own error. */
const SLACK = 10;

const capsOf = (scales: number[]): number[] => scales.map((scale) => HEADROOM * scale);

interface Step {
  factor: number;
  /** Over the whole of the earlier interval, as a share of the scales. */
  change: number;
  /** The change falls as the reach to the minus this. */
  power: number;
}

class Journey {
  readonly steps: Step[] = [];
  scales: number[];
  private peaks: number[];
  private readonly outposts: number[];
  private readonly horizon: number;

  constructor(public stage: Stage) {
    this.scales = this.peaks = sizesIn(stage.solution);
    this.outposts = outposts(stage.system);
    this.horizon = HORIZON * reachOf(stage.system);
  }

  isNear(next: Stage, forecast: Shape): boolean {
    const scales = this.scalesWith(next);
    // The curves decide, since a constant that passes through 0 is near nothing.
    const gaps = gapsBetween(next.solution, forecast, scales).fill(0, next.solution.curves.length);
    return largestShare(next.system, gaps, scales, this.noiseWith(next)) <= NEAR;
  }

  /** Moves on, and gives the limit as well as it is known, with the share of its size that the tail may still add. */
  advance(next: Stage, factor: number): { limit: Limit; left: number } {
    const { stage, steps } = this;
    const scales = this.scalesWith(next);
    const shape = shapeOfSolution(next.solution);
    const change = largestShare(next.system, gapsBetween(stage.solution, shape, scales), scales, this.noiseWith(next));
    const power = this.powerWith(factor, change);
    steps.push({ factor, change, power });
    // The changes to come are a geometric series, which is taken twice for safety.
    const rest = power > 0 ? Math.max(1, 2 / (factor ** power - 1)) : Infinity;
    const defect = defectBeyond(stage, this.outposts, scales);
    const drift = largestShare(next.system, this.driftTo(next, scales), scales, this.noiseWith(next));
    const left = Math.max(
      rest === Infinity ? rest : rest * Math.max(change, drift),
      defect > SLACK * stage.result.error ? defect : 0,
    );

    const sizes = sizesIn(next.solution);
    const caps = capsOf(scales);
    const drifts = this.driftTo(next, caps);
    const errorEstimates = gapsBetween(stage.solution, shape, caps).map(
      (gap, e) =>
        rest * Math.max(gap, drifts[e]) + next.result.errors[e] * (sizes[e] > caps[e] ? caps[e] / sizes[e] : 1),
    );
    this.peaks = this.peaks.map((peak, e) => Math.max(peak, scales[e]));
    this.scales = scales;
    this.stage = next;
    const solution = { ...next.solution, errorEstimates };
    return { limit: { kind: 'limit', solution, stages: [stage, next], scales }, left };
  }

  /** Whether the last `count` steps were no sign of settling. */
  isRestless(count: number): boolean {
    const latest = this.steps.slice(-count);
    return latest.length === count && latest.every(({ change, factor }) => change > RESTLESS * Math.log2(factor));
  }

  isOnAPower(): boolean {
    const [before, latest] = this.steps.slice(-2);
    const highest = Math.min(POWER.highest, POWER.drift * before?.power);
    return latest?.change < RESTLESS && latest.power > 0 && latest.power < highest;
  }

  /** A factor is used twice before it rises, which measures the power anew. */
  nextFactor(): number {
    const { factor } = last(this.steps);
    if (!this.isOnAPower()) return Math.min(factor ** 2, FACTORS.usual);
    return this.steps.at(-2)?.factor === factor ? Math.min(factor ** 2, FACTORS.most) : factor;
  }

  /** How far the curves, as they went on beyond their cut, were off on the added stretch. One that no condition holds may creep on. */
  private driftTo({ system, solution }: Stage, scales: number[]): number[] {
    if (reachOf(system) > this.horizon) return scales.map(() => 0);
    return gapsBetween(solution, shapeOfSolution(this.stage.solution), scales);
  }

  /** Only changes over equal factors can be compared. Otherwise the power is taken to be what it was. */
  private powerWith(factor: number, change: number): number {
    const before = this.steps.at(-1);
    if (!before) return 0;
    if (change === 0) return before.power > 0 ? before.power : Infinity;
    if (factor === before.factor) return Math.log(before.change / change) / Math.log(factor);
    return change < before.change * factor ? before.power : 0;
  }

  private scalesWith({ solution }: Stage): number[] {
    const before = sizesIn(this.stage.solution);
    return sizesIn(solution).map((size, e) =>
      size > GROWING * before[e] && before[e] > this.stage.result.errors[e]
        ? this.scales[e]
        : Math.max(size, LEAST_OF_PEAK * this.peaks[e]),
    );
  }

  /** Gaps within this may be the meshes' own. */
  private noiseWith({ result, solution }: Stage): number[] {
    const sizes = sizesIn(solution);
    const { errors } = this.stage.result;
    return result.errors.map((error, e) => (error + errors[e]) * Math.min(1, this.scales[e] / sizes[e] || 1));
  }
}

function* stageAfter(journey: Journey, factor: number, faithful = false): Generator<undefined, Stage | Failure> {
  const to = fartherCut(journey.stage, factor);
  let failure: Failure = 'diverged';
  for (const forecast of journey.isOnAPower() ? [powered, extended, stretched] : [extended, stretched]) {
    const { shape, places } = forecast(journey.stage, to, factor);
    const start = sampled(to.equations, meshOf(to.equations, places), shape);
    const next = solvedOn(to, start, 2 * places.length + MORE_PIECES);
    yield;
    if (typeof next === 'string') failure = next;
    else if (!faithful || journey.isNear(next, shape)) return next;
  }
  return failure;
}

/** A limit that later stages did not better is no surer than they agree with it. */
function widened(limit: Limit, latest: Stage): Limit {
  const { solution, scales } = limit;
  const gaps = gapsBetween(solution, shapeOfSolution(latest.solution), capsOf(scales));
  return {
    ...limit,
    solution: { ...solution, errorEstimates: solution.errorEstimates.map((own, e) => own + gaps[e]) },
  };
}

/** Yields where it may be interrupted. */
export function* followOut(
  first: Stage,
  { patience, share = Infinity, faithful }: Manner,
): Generator<undefined, Ending> {
  const journey = new Journey(first);
  const { budget } = first.equations;
  let best: { limit: Limit; left: number } | undefined;
  let factor = FACTORS.usual;
  for (let count = 0; count < MOST_STAGES && budget.share <= 1; count++) {
    const next = yield* stageAfter(journey, factor, faithful);
    if (typeof next === 'string') {
      factor = Math.sqrt(factor);
      if (next === 'diverged' && factor >= (faithful ? FACTORS.leastFaithful : FACTORS.least)) continue;
      if (next === 'diverged' && journey.isRestless(1)) return { kind: 'artefact' };
      break;
    }
    const known = journey.advance(next, factor);
    if (known.left <= TARGET) return known.limit;
    if (known.left <= (best?.left ?? WORST)) best = known;
    else if (last(journey.steps).change > WORST) best = undefined;
    const reach = reachOf(next.system);
    if ((reach >= patience || budget.share > share) && journey.isRestless(2)) return { kind: 'artefact' };
    if (reach > FARTHEST * reachOf(first.system)) break;
    factor = journey.nextFactor();
  }
  return best ? widened(best.limit, journey.stage) : { kind: 'unsettled' };
}
