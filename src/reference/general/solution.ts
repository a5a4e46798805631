import { intervalAt, type System } from '../../numerics/general/system';
import { valueAt, valueInPiece, type Piecewise } from '../../numerics/piecewise';
import { constantsOf, type Grid, type Shape } from './grid';
import { degreesOf } from './shares';
import type { SystemSolution } from './types';
import type { Verified } from './verify';

/** Points to draw in all, and the least in each piece. */
export const DRAWN = 240;
export const LEAST_DRAWN = 4;

/** A curve of derivatives by t, over x and by x. */
function overX({ breaks, terms, coefficients }: Piecewise, [start, end]: number[], degree: number): Piecewise {
  const scale = (end - start) ** -degree;
  return {
    breaks: breaks.map((t) => (t === 1 ? end : start + t * (end - start))),
    terms,
    coefficients: coefficients.map((entry) => entry * scale),
  };
}

/** A solution is posted, so it shares no buffer with the solver's arrays. */
const detached = ({ breaks, terms, coefficients }: Piecewise): Piecewise => ({
  breaks: breaks.slice(),
  terms,
  coefficients: coefficients.slice(),
});

/** Each piece with the places in it, from −1 to 1, at which curves are drawn. */
function placesIn(breaks: Float64Array): { piece: number; place: number }[] {
  const last = breaks.length - 1;
  const places = [{ piece: 0, place: -1 }];
  for (let piece = 0; piece < last; piece++) {
    const share = Math.max((breaks[piece + 1] - breaks[piece]) / (breaks[last] - breaks[0]), 0.5 / last);
    const count = Math.max(LEAST_DRAWN, Math.ceil(DRAWN * share));
    for (let k = 1; k <= count; k++) places.push({ piece, place: (2 * k) / count - 1 });
  }
  return places;
}

export function solutionOf(
  system: System,
  { fine: { grid }, curves: own, errors }: Pick<Verified, 'curves' | 'errors'> & { fine: { grid: Grid } },
  milliseconds: number,
): SystemSolution {
  const degrees = degreesOf(system);
  const interval = intervalAt(system, grid.y);
  const stretch = system.ends ? interval[1] - interval[0] : 1;
  const curves = own.map((curve, e) => (system.ends ? overX(curve, interval, degrees[e]) : detached(curve)));
  const { breaks } = curves[0];
  const places = placesIn(breaks);
  const x = Float64Array.from(places, ({ piece, place }) =>
    place === 1 ? breaks[piece + 1] : breaks[piece] + ((place + 1) / 2) * (breaks[piece + 1] - breaks[piece]),
  );
  return {
    curves,
    constants: constantsOf(grid),
    x,
    values: curves.map((curve) => x.map((_, i) => valueInPiece(curve, places[i].piece, places[i].place))),
    errorEstimates: errors.map((error, e) => error / stretch ** degrees[e]),
    milliseconds,
  };
}

/** Over t, from what writes z at x over `base`. The interval in x is the one that the constants give. */
export function shapeOver(system: System, base: Shape, write: Shape): Shape {
  const degrees = degreesOf(system);
  return (t, z) => {
    base(t, z);
    if (!system.ends) return write(t, z);
    const [start, end] = intervalAt(system, z);
    for (let e = 0; e < z.length; e++) z[e] /= (end - start) ** degrees[e];
    write(start + t * (end - start), z);
    for (let e = 0; e < z.length; e++) z[e] *= (end - start) ** degrees[e];
  };
}

/** A solution of this or a neighbouring problem, stretched onto this one's interval. */
export function shapeOf(
  system: System,
  { curves, constants, x }: Pick<SystemSolution, 'curves' | 'constants' | 'x'>,
): Shape {
  const degrees = degreesOf(system);
  const stretch = (x[x.length - 1] - x[0]) / (system.b - system.a);
  return (t, z) => {
    const at = x[0] + (t - system.a) * stretch;
    curves.forEach((curve, e) => (z[e] = valueAt(curve, at) * stretch ** degrees[e]));
    z.set(constants, curves.length);
  };
}
