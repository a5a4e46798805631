import { meantPoint } from '../../numerics/mesh';
import { numberTex } from '../../scene/equation';
import type { Slice } from '../../solve/slice';
import { USUAL_DIGITS } from './arithmetic';
import { digitsApart } from './digits';

/** h as the methods take it. The difference of two neighbours has lost digits on an interval far from 0. */
export const spacingOf = ({ left, right, x }: Slice): number => (right.x - left.x) / (x.length - 1);

/** Digits that tell a mesh point from its neighbours. */
export const pointDigits = (x: Float64Array, i: number): number =>
  digitsApart(x[i], x[i > 0 ? i - 1 : 1], USUAL_DIGITS);

export const pointAt = ({ x }: Slice, i: number): number => meantPoint(x, i);

export const pointTex = (slice: Slice, i: number): string => numberTex(pointAt(slice, i), pointDigits(slice.x, i));
