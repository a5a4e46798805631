import type { RuleName } from '../methods/rules';
import { maxAbs, maxDistance, rangeOf } from '../numerics/vectors';
import { ROUND_OFF } from './graph';

/** The derivative z of a shot by its free value, with the derivative l of its miss, or of each of its misses. */
export interface Z<L = number> {
  z: Float64Array;
  l: L;
}

/** The shot from s + Δs. */
export interface Nearby<L = number> {
  u: Float64Array;
  /** The gap over Δs, and the change of the miss over Δs. */
  quotient: Z<L>;
}

/** What the quotient does as Δs runs down its notches. */
export type Approach = 'equals' | 'tends' | 'jumps' | 'cannot-tell';

/** How many notches Δs lies below its largest value, of `notches`. */
export interface Notch {
  notch: number;
  notches: number;
}

/** The curves are at `x`, which is the mesh or a part of it. */
export interface Gap<L = number> {
  kind: 'shots';
  x: Float64Array;
  u: Float64Array;
  ds: number;
  /** Each is absent if it cannot be integrated to the far end. */
  nearby?: Nearby<L>;
  truth?: Z<L>;
  /** The z that the method's rule takes in place of the true one. */
  instead?: Z<L> & { rule: RuleName };
  /** The second shot and its quotient at the largest Δs, which the axes must hold. */
  widest?: Nearby<L>;
  approach: Approach;
}

interface Shot<L> extends Pick<Gap<L>, 'u' | 'truth'> {
  /** The first Δs to try as the largest. */
  largest: number;
  linear: boolean;
  jumps: boolean;
  /** The shot from s + Δs, with the change of the miss over Δs. */
  beside(ds: number): Generator<undefined, { u: Float64Array; l: L } | undefined>;
}

const MOST_DRAWN = 401;

/** The largest Δs is lowered, at most so often, until its quotient is within this share of z's height from z. */
const WIDEST = { tries: 6, share: 0.6 };

/** The quotient tends to z if the notches bring it this much nearer. They lower Δs far more. */
const NEARER = 0.1;

/** 1, 2, 5, 10, 20, … for the rungs 0, 1, 2, 3, 4, …, and so on downward. */
const rungValue = (rung: number): number => Number(`${[1, 2, 5][((rung % 3) + 3) % 3]}e${Math.floor(rung / 3)}`);

export function drawn(values: Float64Array): Float64Array {
  const count = Math.min(values.length, MOST_DRAWN);
  return Float64Array.from({ length: count }, (_, j) => values[Math.round((j * (values.length - 1)) / (count - 1))]);
}

/** The Δs at which the gap is about twice as tall as the shot u, or as the `step` that it needs. */
export function openingOf(u: Float64Array, z: Float64Array, step: number): number {
  const size = Math.max(rangeOf(u), step);
  const tall = size > ROUND_OFF * maxAbs(u) && size < Infinity ? size : maxAbs(u) || 1;
  return (2 * tall) / maxAbs(z);
}

/** The shot beside another at a notch, and whether their gap over Δs tends to z. */
export function* gapAt<L>(
  { u, truth, largest, linear, jumps, beside }: Shot<L>,
  { notch, notches }: Notch,
): Generator<undefined, Pick<Gap<L>, 'ds' | 'nearby' | 'widest' | 'approach'>> {
  function* nearbyAt(rung: number): Generator<undefined, Nearby<L> | undefined> {
    const ds = rungValue(rung);
    const other = yield* beside(ds);
    return other && { u: other.u, quotient: { z: other.u.map((value, i) => (value - u[i]) / ds), l: other.l } };
  }
  const height = truth ? maxAbs(truth.z) : NaN;
  const offBy = (nearby: Nearby<L> | undefined): number =>
    nearby && truth ? maxDistance(nearby.quotient.z, truth.z) : Infinity;

  let top = Math.round(3 * Math.log10(largest));
  let widest = yield* nearbyAt(top);
  for (let tries = 0; tries < WIDEST.tries && (truth ? offBy(widest) > WIDEST.share * height : !widest); tries++)
    widest = yield* nearbyAt((top -= tries + 1));
  const nearby = notch === 0 ? widest : yield* nearbyAt(top - notch);
  const narrowest = notch === notches ? nearby : yield* nearbyAt(top - notches);

  function approachOf(): Approach {
    if (!truth || !widest || !narrowest) return 'cannot-tell';
    if (linear && offBy(narrowest) < 1e-4 * height) return 'equals';
    if (offBy(narrowest) <= NEARER * offBy(widest)) return 'tends';
    return jumps ? 'jumps' : 'cannot-tell';
  }
  return { ds: rungValue(top - notch), nearby, widest, approach: approachOf() };
}
