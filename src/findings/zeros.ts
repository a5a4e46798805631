import { last } from '../numerics/vectors';

/** A function without a derivative. Its value is NaN where it has none. */
export interface Sampled {
  at(s: number): number;
  noiseAt(s: number): number;
  /** How far it may jump for no reason of the problem's. That excuses a change of sign, and makes no zero by itself. */
  jitterAt?(s: number): number;
}

/** Where a function is 0 to within its noise. It is clearly not 0 at `width` from there, on either side. */
export interface Zero {
  s: number;
  width: number;
}

export interface Zeros {
  zeros: Zero[];
  /** Where it changes sign and does not come down to its noise: at a pole or a jump. */
  leaps: number[];
  /** Whether it is lost in its noise somewhere, over too long a stretch to call that a zero. */
  drowned: boolean;
}

/** Down to neighbouring doubles: 11 for the exponent, 53 for the digits, and a few to spare. */
const MOST_HALVINGS = 70;
/** Each leaves 0.618 of a dip, and these leave 1e-12. */
const GOLDEN_STEPS = 58;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** Bounds the work on a curve that is all wiggles. */
const MOST_CANDIDATES = 60;
/** A zero is isolated if the function clears its noise within this share of the range. */
const WIDEST = 0.05;
/** The noise is taken this share of s away, which is beyond the disturbance that measures it, and so off a jump. */
const ASIDE = 1e-11;
/** Each width that is tried is this many times the next. */
const WIDER = 8;
/** The narrowest width that is tried, as a share of the range. Only a zero at 0 is ever as sharp. */
const NARROWEST = 1e-30;

/** Halves the powers of ten first, since a steep function can have its zero hundreds of them under the bracket's length. */
function middleOf(low: number, high: number): number {
  if (low < 0 && high > 0) return 0;
  const [small, large] = [low, high].map(Math.abs).sort((x, y) => x - y);
  if (large < 2 * small) return (low + high) / 2;
  return Math.sign(low + high) * Math.sqrt(small || Number.MIN_VALUE) * Math.sqrt(large);
}

/** The better end of the last bracket. NaN if there is a gap in the way. */
function crossing({ at }: Sampled, from: number, to: number): number {
  let low = from;
  let high = to;
  for (let i = 0; i < MOST_HALVINGS && at(low) !== 0 && at(high) !== 0; i++) {
    const middle = middleOf(low, high);
    if (middle === low || middle === high) break;
    if (Number.isNaN(at(middle))) return NaN;
    if (Math.sign(at(middle)) === Math.sign(at(from))) low = middle;
    else high = middle;
  }
  return Math.abs(at(low)) <= Math.abs(at(high)) ? low : high;
}

/** The place nearest to the axis in a dip around `start`, or the first one found across the axis. */
function bottom({ at }: Sampled, from: number, start: number, to: number): number {
  const height = (s: number): number => Math.sign(at(start)) * at(s);
  let low = from;
  let best = start;
  let high = to;
  for (let i = 0; i < GOLDEN_STEPS && height(best) > 0; i++) {
    const trial = best + GOLDEN * (high - best > best - low ? high - best : low - best);
    const better = height(trial) < height(best);
    const wall = better ? best : trial;
    if (better) best = trial;
    if (wall < best) low = wall;
    else high = wall;
  }
  return best;
}

interface Candidate {
  s: number;
  changesSign: boolean;
}

function candidatesAt(curve: Sampled, samples: number[], i: number): Candidate[] {
  const { at } = curve;
  const s = samples[i];
  if (at(s) === 0) return [{ s, changesSign: false }];
  const before = samples[Math.max(0, i - 1)];
  const after = samples[Math.min(samples.length - 1, i + 1)];
  const between = (from: number, to: number): Candidate => ({ s: crossing(curve, from, to), changesSign: true });
  if (at(after) / at(s) < 0) return [between(s, after)];
  if (!(at(before) / at(s) > 1 && at(after) / at(s) >= 1)) return [];
  const lowest = bottom(curve, before, s, after);
  return at(lowest) / at(s) < 0
    ? [between(before, lowest), between(lowest, after)]
    : [{ s: lowest, changesSign: false }];
}

/** Infinite if the function does not clear its noise soon enough. A gap counts as clear. */
function widthAt({ at }: Sampled, s: number, noise: number, length: number): number {
  const isLost = (place: number): boolean => Math.abs(at(place)) <= noise;
  const narrowest = Math.max(Number.EPSILON * Math.abs(s), NARROWEST * length);
  let width = Infinity;
  for (let trial = WIDEST * length; trial >= narrowest && !isLost(s - trial) && !isLost(s + trial); trial /= WIDER)
    width = trial;
  return width;
}

/** The zeros that increasing samples lead to: where the function crosses the axis, and where it only touches it. */
export function* zerosOf(curve: Sampled, samples: number[]): Generator<undefined, Zeros> {
  const length = last(samples) - samples[0];
  const found: Zeros = { zeros: [], leaps: [], drowned: false };
  for (let i = 0, tried = 0; i < samples.length && tried < MOST_CANDIDATES; i++) {
    for (const { s, changesSign } of candidatesAt(curve, samples, i)) {
      tried++;
      yield;
      if (Number.isNaN(s) || found.zeros.some((zero) => Math.abs(zero.s - s) <= zero.width)) continue;
      const jitter = curve.jitterAt?.(s) ?? 0;
      const noise = Math.min(curve.noiseAt(s * (1 - ASIDE)), curve.noiseAt(s * (1 + ASIDE)));
      if (Math.abs(curve.at(s)) > noise + (changesSign ? jitter : 0)) {
        if (changesSign) found.leaps.push(s);
        continue;
      }
      const width = widthAt(curve, s, noise + jitter, length);
      // A jump stands for a zero only if the change of sign lasts beyond it.
      const lasts = Math.abs(curve.at(s)) <= noise || !(curve.at(s - WIDER * width) / curve.at(s + WIDER * width) > 0);
      if (width < Infinity && lasts) found.zeros.push({ s, width });
      else found.drowned = true;
    }
  }
  return found;
}
