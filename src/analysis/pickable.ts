import { digitsInRange } from '../findings/located';
import { valueAtShare, type Range } from '../numerics/range';
import { maxAbs, maxDistance } from '../numerics/vectors';
import type { BranchPoint } from './following';

/** A point of a branch as the numbers of a scene, rounded no further than keeps them on that branch. */
export interface Pickable extends BranchPoint {
  value: number;
  /** Two close starts for shooting, on either side of s. */
  slope: number;
  slope2: number;
  through: number[];
}

/** Digits of the distance to the nearest junction or neighbour. */
const DIGITS = 4;
/** The two starts are this share of that distance from s. */
const SPREAD = 0.02;

const rounded = (value: number, room: number): number =>
  Number(value.toPrecision(digitsInRange(value, room, DIGITS) || DIGITS));

function asNumbers(point: BranchPoint, landmarks: BranchPoint[], range: Range): Pickable {
  const { t, s, samples } = point;
  const [nearest = point] = landmarks.toSorted((one, other) => Math.abs(one.t - t) - Math.abs(other.t - t));
  const value = valueAtShare(range, t);
  const sRoom = Math.abs(nearest.s - s) || Math.abs(s);
  const uRoom = maxDistance(nearest.samples, samples) || maxAbs(samples);
  return {
    ...point,
    value: rounded(value, Math.abs(valueAtShare(range, nearest.t) - value)),
    slope: rounded(s - SPREAD * sRoom, sRoom),
    slope2: rounded(s + SPREAD * sRoom, sRoom),
    through: Array.from(samples, (u) => rounded(u, uRoom)),
  };
}

/** The points of a curve that lie in the range. */
export const pickable = (curve: BranchPoint[], junctions: BranchPoint[], range: Range): Pickable[] =>
  curve
    .map((point, i) => asNumbers(point, [curve[i - 1], curve[i + 1], ...junctions].filter(Boolean), range))
    .filter(({ t }) => t >= 0 && t <= 1);
