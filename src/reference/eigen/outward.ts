import type { System } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import type { Budget } from '../budget';
import type { Spectrum } from '../general/types';
import { range } from '../legendre';
import type { Bearing } from './bearing';
import type { Level } from './climb';
import { FIRST_TOLERANCE } from './confirm';
import { stretchOf } from './interval';
import { resolveModes, type Resolved } from './resolve';
import { gaussPoints, samplesOf } from './samples';

/** The first cut lies this far from the conditions' finite points, if the equations have values there. */
export const FIRST_REACH = 10;
/** Each cut lies this many times as far as the one before, with so many new pieces. */
const GROWTH = 4;
const NEW_PIECES = 4;
/** A mode is bound if it stays below this share of its size on the outer half of the way to the cut. */
const BOUND = 1e-9;
/** Cuts to try after the last mode became bound, or before any has. 4⁶ is about 4000. */
const PATIENCE = { some: 6, none: 14 };
/** An eigenvalue of the cut nears the continuous spectrum like 1/cut², or at the slowest like 1/cut. */
const LEAST_GAIN = 3;
/** Eigenvalues on two cuts are the same within this share of the levels' span. */
const SAME = 1e-6;

/** The interval that reaches this far toward a and toward b, where they are infinite. */
export function endsAt({ points, infinite }: System, [left, right]: number[]): number[] {
  const finite = points.slice(infinite?.a ? 1 : 0, infinite?.b ? -1 : undefined);
  const [first, last] = finite.length > 0 ? [finite[0], finite[finite.length - 1]] : [0, 0];
  return [infinite?.a ? first - left : first, infinite?.b ? last + right : last];
}

/** Toward a and toward b, the share of its size that a mode keeps on the outer half of the way to the cut. */
export function tailsOf(system: System, { mode }: Level): number[] {
  const { breaks } = mode;
  const [first, last] = endsAt(system, [0, 0]);
  const from = (breaks[0] + first) / 2;
  const to = (breaks[breaks.length - 1] + last) / 2;
  const places = gaussPoints(breaks);
  const samples = samplesOf(mode);
  const sizeWhere = (holds: (t: number) => boolean): number =>
    maxAbs(samples.map((values) => maxAbs(values.filter((_, i) => holds(places[i])))));
  return [sizeWhere((t) => t < from), sizeWhere((t) => t > to)].map((size) => size / sizeWhere(() => true));
}

export interface Outcome {
  /** On the nearest cut that binds all that any did. */
  resolved?: Resolved;
  /** How many of its wanted levels belong to the problem as posed. */
  bound: number;
  /** Whether that is all that were asked for; or else, where the others go as the cut moves out. */
  ending: 'enough' | 'unsettled' | Extract<Spectrum['end'], { kind: 'continuous' }>;
}

/** The limit of the first level that is not bound, if its changes shrink and the levels above close in on it. */
function thresholdOf(stages: Resolved[], index: number): Outcome['ending'] {
  const recent = stages.slice(-4);
  if (recent.length < 4 || recent.some(({ wanted }) => !wanted[index])) return 'unsettled';
  const latest = recent.map(({ wanted, levels }) => levels.slice(levels.indexOf(wanted[index])));
  const values = latest.map(([{ mu }]) => mu);
  const changes = values.slice(1).map((value, i) => Math.abs(value - values[i]));
  const gaps = latest.map((above) => (above.at(1)?.mu ?? NaN) - above[0].mu);
  const noise = 10 * latest[3][0].noise;
  const shrink = (all: number[]): boolean => all.slice(1).every((one, i) => one <= all[i] / LEAST_GAIN + noise);
  return shrink(changes) && shrink(gaps)
    ? { kind: 'continuous', from: values[3], errorEstimate: changes[2] + noise }
    : 'unsettled';
}

function agree(one: Resolved, other: Resolved, count: number): boolean {
  const all = one.levels.map(({ mu }) => mu);
  const span = Math.max(...all) - Math.min(...all) + maxAbs(all);
  return one.wanted.slice(0, count).every(({ mu }, i) => Math.abs(mu - other.wanted[i]?.mu) <= SAME * span);
}

/** Moves the cut out until the modes have died away well before it, and one more cut shows no lower ones. */
export function* outward(
  system: System,
  budget: Budget,
  bearing: Bearing,
  first: Resolved,
  reach: number[],
): Generator<undefined, Outcome> {
  const stages: Resolved[] = [];
  let best: Outcome = { bound: 0, ending: 'unsettled' };
  let waited = 0;
  let wasClear = [false, false];
  for (let stage: Resolved | undefined = first; stage && stage.ending !== 'failed';) {
    stages.push(stage);
    const tails = stage.wanted.map((level) => tailsOf(system, level));
    const loose = tails.findIndex((own) => !(maxAbs(own) <= BOUND));
    const bound = loose < 0 ? stage.wanted.length : loose;
    if (bound !== best.bound || (best.resolved && !agree(best.resolved, stage, bound))) {
      best = { resolved: bound > 0 ? stage : undefined, bound, ending: loose < 0 ? 'enough' : 'unsettled' };
      waited = 0;
    } else if (best.ending === 'enough') break;
    else if (++waited >= PATIENCE[bound > 0 ? 'some' : 'none']) return { ...best, ending: thresholdOf(stages, bound) };

    // An end that stays clear of the modes is left where it is, as the equations may overflow further out.
    const isClear = reach.map((_, end) => tails.every((own) => own[end] <= BOUND));
    const growths = isClear.map((clear, end) => (clear && wasClear[end] && loose >= 0 ? 1 : GROWTH));
    const grown = (share: number): number[] => reach.map((own, end) => own * growths[end] ** share);
    const added = range(NEW_PIECES).flatMap((i) => endsAt(system, grown(i / NEW_PIECES)));
    reach = grown(1);
    wasClear = isClear;
    const { equations, breaks, complete } = stretchOf(system, budget, endsAt(system, reach), [
      ...stage.pencil.breaks,
      ...added,
    ]);
    stage = complete ? yield* resolveModes(equations, bearing, breaks, FIRST_TOLERANCE, stage.wanted) : undefined;
  }
  return best;
}
