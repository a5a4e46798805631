import { catalog } from '../../methods/catalog';
import { last } from '../../numerics/vectors';
import type { Solution } from '../../reference/types';
import { sliceOf, type Slice } from '../../solve/slice';
import type { Result } from '../../solve/result';
import type { Frame } from '../plot/marks';
import { extent, padded } from '../plot/scale';
import { tellingOf } from '../presenters/table';

type Extent = [number, number];

/** How far outside the solution's range, in units of that range, a curve may go and still be framed. */
const ITERATE_REACH = 5;
const SOLUTION_REACH = 60;
const FRAMED_SOLUTIONS = 7;
/** A curve that varies by less than this share of its size gives no scale. */
const FLAT = 1e-6;
/** As a share of the interval, which is enough on a phone. */
const MISS_ROOM = 0.2;

/** Enough values to tell the bulk of a curve. */
const SAMPLED = 500;

const extents = new WeakMap<Float64Array, Extent>();

function rangeOf(u: Float64Array): Extent {
  if (!extents.has(u)) extents.set(u, extent(u));
  return extents.get(u) as Extent;
}

/** The range of a curve without the few values at which it runs away. */
export function bulkOf(u: Float64Array): Extent {
  const sample: number[] = [];
  for (let i = 0; i < u.length; i += Math.ceil(u.length / SAMPLED)) if (Number.isFinite(u[i])) sample.push(u[i]);
  const values = new Float64Array(sample).sort();
  const bulk = extent(values.subarray(values.length * 0.15, Math.ceil(values.length * 0.85)));
  return within(rangeOf(u), bulk, 2) ? rangeOf(u) : bulk;
}

function within([low, high]: Extent, [from, to]: Extent, reach: number): boolean {
  return low >= from - reach * (to - from) && high <= to + reach * (to - from);
}

/** A range that holds the `targets`, or else the first curve, and those of the `curves` that stay near. */
export function tameRange(targets: Float64Array[], curves: Float64Array[]): Extent {
  let core = extent(...targets.map(bulkOf));
  for (const u of curves.slice(0, 3))
    if (!(core[1] - core[0] > FLAT * Math.abs(core[0]))) core = extent(core, bulkOf(u));
  const near = curves.flatMap(rangeOf).filter((value) => within([value, value], core, ITERATE_REACH));
  return padded(extent(core, near), 0.1);
}

/** What is drawn beside the first iterate, which misses most. Later companions lie nearer to the solution. */
function companionsOf(result: Result, slice: Slice): Float64Array[] {
  const [iterate, next] = result.history.iterates;
  const phases = iterate ? Object.values(tellingOf(result).phases) : [];
  return phases
    .flatMap(({ companions }) => companions?.({ result, slice, k: 0, iterate, next }) ?? [])
    .map(({ u }) => u);
}

/** One unknown's part in a run. */
export interface Contents {
  /** The values that conditions give it. */
  anchors: number[];
  /** Where the run is bound, as far as that is known. */
  targets: Float64Array[];
  curves: Float64Array[];
  companions: Float64Array[];
  /** Further solutions. */
  others: Float64Array[];
}

/** One range for the whole run. It holds the solutions and the tame iterates; a wild one leaves it. */
export function runRange({ anchors, targets, curves, companions, others }: Contents): Extent {
  const first = curves.at(0);
  let core = extent(anchors, ...targets.map(rangeOf));
  const [low, high] = first ? bulkOf(first) : core;
  const flat = !(core[1] - core[0] > FLAT * Math.max(Math.abs(core[0]), Math.min(high - low, 1e3)));
  if (flat || (targets.length === 0 && within([low, high], core, SOLUTION_REACH))) core = extent(core, [low, high]);
  // Where even the first iterate is flat, the next ones give the only scale there is.
  for (const u of curves.slice(1, 3)) if (core[0] === core[1]) core = extent(core, bulkOf(u));

  const span = core[1] - core[0];
  const reached = (value: number, side: 0 | 1): number =>
    within([value, value], core, ITERATE_REACH)
      ? value
      : core[side] + (side - 0.5) * span * Number(side ? value > core[1] : value < core[0]);
  const framed = [...curves, ...companions].map(rangeOf).flatMap(([low, high]) => [reached(low, 0), reached(high, 1)]);
  const run = extent(core, framed);
  // Of very many solutions, only the smallest may widen the frame much.
  const solutions = others
    .map(rangeOf)
    .sort((one, other) => Math.max(...one.map(Math.abs)) - Math.max(...other.map(Math.abs)))
    .filter((range, i) => (i < FRAMED_SOLUTIONS ? flat || within(range, run, SOLUTION_REACH) : within(range, run, 1)));
  return padded(extent(run, ...solutions), 0.1);
}

export function frameOf(result: Result, nearest: Solution | undefined, others: Solution[]): Frame {
  const slice = sliceOf(result);
  const { left, right, near, far } = slice;
  // A guess that is not drawn counts only if there is nothing else.
  const curves = tellingOf(result).hidesIterates ? slice.curves.slice(-1) : slice.curves;
  const first = curves.at(0);
  const rested = ['converged', 'stalled'].includes(result.history.ending.outcome);
  const targets = [nearest?.u, rested ? last(curves) : undefined].filter((u) => u !== undefined);
  const anchors = [near.value ?? (first ? near.of(first) : NaN), far.value ?? NaN];
  const companions = companionsOf(result, slice);
  const range = runRange({ anchors, targets, curves, companions, others: others.map(({ u }) => u) });
  // The miss is written beside the far end: in the margin on the right, but inside the axes on the left.
  const missSide = { shots: far.side, curves: undefined, segments: 'right' }[catalog[result.job.settings.method].makes];
  const [from, to] = padded([left.x, right.x], 0.025);
  return {
    x: { range: [missSide === 'left' ? from - MISS_ROOM * (right.x - left.x) : from, to], title: slice.variable },
    y: { range, title: slice.unknown },
    spare: missSide === 'right' ? 58 : 20,
  };
}

/** With room for what these runs draw beside their curves. */
export function withRoom(frame: Frame, results: Result[]): Frame {
  const wideners = new Set(results.map((result) => tellingOf(result).widened));
  const range = [...wideners].reduce((sofar, widened) => widened?.(sofar) ?? sofar, frame.y.range);
  return { ...frame, y: { ...frame.y, range } };
}

export const heightOf = ({ y: { range } }: Frame): number => range[1] - range[0];
