import { valueAt, valueInPiece, type Piecewise } from '../../numerics/piecewise';
import type { Shape } from '../general/grid';
import { rateAt } from '../general/rates';
import { degreesOf } from '../general/shares';
import { cutOn, distanceOf, placeOn, waysOf, type Way } from './cuts';
import { shapeOfSolution, type Cut, type Stage } from './stage';

/** What a solution may look like on a cut `factor` times as far out, with places for the breaks of its mesh. */
export type Forecast = (from: Stage, to: Cut, factor: number) => { shape: Shape; places: number[] };

/** Each added piece ends at most this many times as far out as it starts. */
const GROWTH = 1.6;
/** The pieces of a layer at the cut end at these numbers of its width. They also damp what the cut stirs up. */
const LAYER = [6, 18, 54, 162];
/** A thinner layer than this share of x has no room for its Gauss points. */
const THINNEST = 1e-11;
/** Breaks in this last share of the way served the layer at the old cut, which is gone. */
const OUTER = 0.2;
/** At this share of the way, a tail is no longer the core's, and not yet the cut's. */
const MIDWAY = 1 / 8;

const reachOn = ({ system }: Cut, way: Way): number => distanceOf([way], cutOn(system, way));

const geometric = (way: Way, from: number, factor: number): number[] => {
  const count = Math.ceil(Math.log(factor) / Math.log(GROWTH));
  return Array.from({ length: count }, (_, k) => placeOn(way, from * factor ** (k / count)));
};

function layerAt(cut: Cut, way: Way, shape: Shape): number[] {
  const end = cutOn(cut.system, way);
  const z = new Float64Array(cut.system.size);
  shape(end, z);
  const width = 1 / rateAt(cut.equations, end, z);
  return LAYER.map((count) => count * width)
    .filter((depth) => depth > THINNEST * Math.abs(end) && depth < OUTER * reachOn(cut, way))
    .map((depth) => end - way.outward * depth);
}

/** The breaks so far but those of the old cut's layer, then pieces that grow, then the new cut's layer. */
function lengthened(from: Stage, to: Cut, factor: number, shape: Shape): number[] {
  const ways = waysOf(from.system);
  const isKept = (x: number): boolean => ways.every((way) => distanceOf([way], x) <= (1 - OUTER) * reachOn(from, way));
  return [
    ...from.result.coarse.grid.breaks.filter(isKept),
    ...ways.flatMap((way) => [...geometric(way, reachOn(from, way), factor), ...layerAt(to, way, shape)]),
  ];
}

/** The curves stay where they are, and go on as they ended. Right for a solution that has settled. */
export const extended: Forecast = (from, to, factor) => {
  const shape = shapeOfSolution(from.solution);
  return { shape, places: lengthened(from, to, factor, shape) };
};

/** The curves stretch with the interval. Right for one that the cut still shapes. */
export const stretched: Forecast = (from, _, factor) => {
  const ways = waysOf(from.system);
  const own = shapeOfSolution(from.solution);
  const degrees = degreesOf(from.system);
  const scaled = (x: number, by: number): number => {
    const way = ways.find((one) => distanceOf([one], x) >= 0);
    return way ? way.origin + by * (x - way.origin) : x;
  };
  const shape: Shape = (x, z) => {
    own(within(from, scaled(x, 1 / factor)), z);
    if (distanceOf(ways, x) >= 0) for (let e = 0; e < z.length; e++) z[e] /= factor ** degrees[e];
  };
  return { shape, places: [...from.result.coarse.grid.breaks].map((x) => scaled(x, factor)) };
};

/** Just inside the cuts, where the curves have not yet been levelled. */
const within = ({ system: { a, b } }: Cut, x: number): number =>
  Math.max(a, Math.min(b - Number.EPSILON * Math.abs(b), x));

/** The polynomial with which a curve goes on along a way, at any x. */
function asymptoteOf(curve: Piecewise, { outward }: Way): (x: number) => number {
  const piece = outward > 0 ? curve.breaks.length - 2 : 0;
  const [start, end] = curve.breaks.subarray(piece);
  return (x) => valueInPiece(curve, piece, (2 * x - start - end) / (end - start));
}

/** Each curve nears its asymptote as the power that it follows midway, and then meets the cut as it did before. */
export const powered: Forecast = (from, to, factor) => {
  const own = shapeOfSolution(from.solution);
  const tails = waysOf(from.system).map((way) => {
    const start = MIDWAY * reachOn(from, way);
    const entries = from.solution.curves.map((curve) => {
      const asymptote = asymptoteOf(curve, way);
      const rest = (distance: number): number => {
        const x = within(from, placeOn(way, distance));
        return valueAt(curve, x) - asymptote(x);
      };
      const power = Math.max(0, Math.log2(Math.abs(rest(start / 2) / rest(start))) || 0);
      return (distance: number): number => {
        const stretch = Math.min(factor, distance / start);
        return asymptote(placeOn(way, distance)) + rest(distance / stretch) / stretch ** power;
      };
    });
    return { way, start, entries };
  });
  const shape: Shape = (x, z) => {
    own(x, z);
    for (const { way, start, entries } of tails) {
      const distance = distanceOf([way], x);
      if (distance > start) entries.forEach((entry, e) => (z[e] = entry(distance)));
    }
  };
  return { shape, places: lengthened(from, to, factor, shape) };
};
