import { copyOf, zeros } from '../../numerics/pool';
import { merged } from '../landmarks';
import type { Equations } from './equations';
import { sampled, type Grid, type Shape } from './grid';
import { rateAt } from './rates';

/** Rates are taken at this share from each end, clear of a singular one. */
const INSIDE = 0.1;
/** A piece holds about this many widths of a layer. */
const WIDTHS = 6;
/** Each piece of a layer's mesh is this many times as long as the one before. */
const GROWTH = 3;
/** No layer is expected to be thinner than this share of the interval. */
const THINNEST = 1e-10;

/** A shape on about so many equal pieces, graded toward each end that may have a layer. */
export function firstGrid(equations: Equations, shape: Shape, pieces: number): Grid {
  const { anchors, size } = equations;
  const a = anchors[0];
  const b = anchors[anchors.length - 1];
  const length = b - a;
  const breaks = [];
  for (let i = 1; i < pieces; i++) breaks.push(a + (length * i) / pieces);
  const z = zeros(size);
  for (const [end, inward] of [
    [a, length],
    [b, -length],
  ]) {
    shape(end + INSIDE * inward, z);
    const first = Math.max(THINNEST, WIDTHS / (rateAt(equations, end + INSIDE * inward, z) * length));
    for (let share = first; share < 0.5 / pieces; share *= GROWTH) breaks.push(end + share * inward);
  }
  return sampled(equations, copyOf(merged({ a, b }, anchors, breaks)), shape);
}
