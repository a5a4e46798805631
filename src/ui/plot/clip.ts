import { intervalOf } from '../../numerics/mesh';
import type { Ruler, Scale } from './scale';
import { thin, type Points } from './thin';

/** Plot sizes beyond which a stroke is cut off. SVG cannot draw to 1e300, and dashes cost by their number. */
const REACH = 20;
/** So far out, a stroke is upright to the eye, and its pixels are still whole numbers. */
const FARTHEST = 1e14;

/** Of a curve over increasing x, the points in sight and one more on each side. */
function inSight(x: Float64Array, y: ArrayLike<number>, [low, high]: [number, number]): Points {
  if (!(y instanceof Float64Array) || (low <= x[0] && x[x.length - 1] <= high)) return { x, y };
  const from = intervalOf(x, low);
  const to = intervalOf(x, high) + 2;
  return { x: x.subarray(from, to), y: y.subarray(from, to) };
}

/** The shares of the way from one pixel to another between which a stroke is within reach. */
function sharesWithin(from: number, to: number, reach: number): [number, number] {
  if (from === to) return Math.abs(from) <= reach ? [0, 1] : [1, 0];
  const ends = [(-reach - from) / (to - from), (reach - from) / (to - from)];
  return [Math.min(...ends), Math.max(...ends)];
}

function isWithin(values: ArrayLike<number>, ruler: Ruler, reach: number): boolean {
  for (let i = 0; i < values.length; i++) if (Math.abs(ruler.toPixel(values[i])) > reach) return false;
  return true;
}

/** Cuts the strokes that go out of reach, and keeps their directions. */
function clipped({ x, y }: Points, scale: Scale): Points {
  const reach = REACH * Math.max(scale.width, scale.height);
  if (isWithin(x, scale.x, reach) && isWithin(y, scale.y, reach)) return { x, y };
  const bounded = (pixel: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, pixel));
  const across: number[] = [];
  const down: number[] = [];
  for (let i = 0; i < y.length; i++) {
    across.push(bounded(scale.x.toPixel(x[i])));
    down.push(bounded(scale.y.toPixel(y[i])));
  }
  const isFar = (i: number): boolean => Math.abs(across[i]) > reach || Math.abs(down[i]) > reach;
  const kept = { x: [] as number[], y: [] as number[] };
  function keep(atX: number, atY: number): void {
    kept.x.push(atX);
    kept.y.push(atY);
  }
  for (let i = 0; i < down.length; i++) {
    if (i > 0 && (isFar(i - 1) || isFar(i))) {
      const sideways = sharesWithin(across[i - 1], across[i], reach);
      const upright = sharesWithin(down[i - 1], down[i], reach);
      const enters = Math.max(0, sideways[0], upright[0]);
      const leaves = Math.min(1, sideways[1], upright[1]);
      const cuts = enters <= leaves ? [...(isFar(i - 1) ? [enters] : []), ...(isFar(i) ? [leaves] : [])] : [];
      for (const t of cuts) {
        const between = (pixels: number[]): number => pixels[i - 1] + t * (pixels[i] - pixels[i - 1]);
        keep(scale.x.fromPixel(between(across)), scale.y.fromPixel(between(down)));
      }
    }
    if (isFar(i)) keep(NaN, NaN);
    else keep(x[i], y[i]);
  }
  return kept;
}

/** The points that make a difference on the screen. An x in a typed array is taken to be increasing. */
export const thinned = ({ x, y }: Points, scale: Scale, budget = Math.floor(scale.inner)): Points =>
  x instanceof Float64Array ? thin(inSight(x, y, scale.frame.x.range), budget) : { x, y };

export const drawable = (points: Points, scale: Scale, budget?: number): Points =>
  clipped(thinned(points, scale, budget), scale);

/** Dots, with a gap for each that is out of reach. */
export function drawableDots({ x, y }: Points, scale: Scale): Points {
  const reach = REACH * Math.max(scale.width, scale.height);
  const isNear = (i: number): boolean => Math.hypot(scale.x.toPixel(x[i]), scale.y.toPixel(y[i])) <= reach;
  return { x, y: Array.from(y, (value, i) => (isNear(i) ? value : NaN)) };
}

/** Whether a label's place is on the axes, or just beside them. */
export function isInSight({ x, y }: { x: number; y: number }, scale: Scale): boolean {
  const { margin, width, height, zoom } = scale;
  const across = scale.x.toPixel(x);
  const down = scale.y.toPixel(y);
  const slack = 14 * zoom;
  return (
    across >= margin.l - slack &&
    across <= width - margin.r + slack &&
    down >= margin.t - slack &&
    down <= height - margin.b + slack
  );
}
