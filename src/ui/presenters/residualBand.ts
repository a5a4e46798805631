import type { Collocated } from '../../methods/collocation';
import { short } from '../common/format';
import { dots, label, line, type Mark } from '../plot/marks';
import { extent } from '../plot/scale';
import { areaOf } from '../plot/viewport';
import type { Stage, Step } from './types';

// The residual of a polynomial, in a band below the curves and on a scale of its own.

/** The band's share of the plot's height. */
const BAND = 0.26;
/** In pixels, for its words. */
const HEAD = 20;
/** More points would run together. */
export const MOST_DOTS = 41;

export const withBand = ([low, high]: [number, number]): [number, number] => [
  low - ((high - low) * BAND) / (1 - BAND),
  high,
];

/** Of the residual's size, at the places where it was sampled. */
export function largestResidual({ result, k }: Step): number | undefined {
  const residual = result.finding.collocation?.residuals[k];
  const largest = residual && Math.max(...extent(residual).map(Math.abs));
  return Number.isFinite(largest) ? largest : undefined;
}

/** It has grown the share t of the way out of its line of 0. */
export function residualMarks(stage: Stage<Collocated>, t: number): Mark[] {
  const { result, slice, k, scale } = stage;
  const found = result.finding.collocation;
  const residual = found?.residuals[k];
  const largest = largestResidual(stage);
  if (!found || !residual || largest === undefined) return [];
  const { top, bottom } = areaOf(scale);
  const half = Math.max(4, (BAND * (bottom - top) - (HEAD + 6) * scale.zoom) / 2);
  const middle = bottom - 6 * scale.zoom - half;
  const heights = residual.map((value) => scale.y.fromPixel(middle - t * half * (value / (largest || 1))));
  const isInnerPoint = (_: number, i: number): boolean => i % found.stride === 0 && i > 0 && i < residual.length - 1;
  const zero = scale.y.fromPixel(middle);
  const text = `residual ${slice.unknown}″ − f, on its own scale: up to ${short(largest, 2)}`;
  const points = found.x.filter(isInnerPoint);
  return [
    line([slice.left.x, slice.right.x], [zero, zero], { tone: 'muted', width: 1, aid: true }),
    line(found.x, heights, { name: 'residual', tone: 'miss', width: 1.5, aid: true }),
    ...(points.length <= MOST_DOTS ? [dots(points, heights.filter(isInnerPoint), { tone: 'miss', size: 6 })] : []),
    label(scale.x.shift(scale.frame.x.range[0], 8), scale.y.shift(zero, -(half / scale.zoom + HEAD / 2)), {
      text,
      tone: 'miss',
      anchor: 'start',
      size: 13,
    }),
  ];
}
