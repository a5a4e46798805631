import type { Hatted } from '../../methods/galerkin';
import { intervalOf } from '../../numerics/mesh';
import { short } from '../common/format';
import { dots, label, line, type Mark } from '../plot/marks';
import { counting } from './digits';
import type { Stage } from './types';

/** In pixels. Closer hats would merge into a hatching. */
const LEAST_WIDTH = 12;
/** The axis takes in 0, from which the hats rise, if that is within this many heights of it. */
const NEAR_ZERO = 2;

export function withZero([low, high]: [number, number]): [number, number] {
  const height = high - low;
  if (low > 0 && low < NEAR_ZERO * height) return [-0.06 * high, high];
  return high < 0 && high > -NEAR_ZERO * height ? [low, -0.06 * low] : [low, high];
}

/** The hats of the mesh points `indices`, each as high as the curve u is there. Without 0 in sight, they rise from the frame. */
function hats({ slice: { x }, scale }: Stage, u: Float64Array, indices: number[]): { x: number[]; y: number[] } {
  const foot = scale.y.clamp(0);
  const corners = indices.flatMap((i) => [
    ...[i - 1, i, i + 1].filter((j) => j in x).map((j) => [x[j], j === i ? u[i] : foot]),
    [NaN, NaN],
  ]);
  return { x: corners.map(([at]) => at), y: corners.map(([, value]) => value) };
}

/** All the weighted hats of a curve, if they can be told apart. */
export function allHats(stage: Stage, u: Float64Array): Mark[] {
  const { slice, scale, tone } = stage;
  const { x } = slice;
  if (scale.x.toPixel(x[1]) - scale.x.toPixel(x[0]) < LEAST_WIDTH) return [];
  const [first, final] = scale.frame.x.range.map((end) => intervalOf(x, end));
  const shown = hats(stage, u, counting(first, final + 1));
  const foot = scale.y.clamp(0);
  const text = `hats drawn from ${slice.unknown} = ${short(foot, 4)}, not from 0`;
  const corner = scale.y.shift(foot, foot > 0 ? -12 : 12);
  return [
    line(shown.x, shown.y, { name: 'hat', tone, width: 1, opacity: 0.4, aid: true }),
    ...(foot === 0
      ? []
      : [label(scale.x.shift(scale.frame.x.range[0], 8), corner, { text, tone: 'muted', anchor: 'start', size: 13 })]),
  ];
}

/** The middle element with its Gauss points, and its two hats, which have risen the share t of the way. */
export function elementMarks(stage: Stage<Hatted>, t: number): Mark[] {
  const { slice, scale, iterate } = stage;
  const { element, u } = iterate;
  const foot = scale.y.clamp(0);
  const risen = t === 1 ? u : u.map((value) => foot + t * (value - foot));
  if (!element) return allHats(stage, risen);
  const { i, points } = element;
  const own = hats(stage, risen, [i, i + 1]);
  return [
    ...allHats(stage, risen),
    line(own.x, own.y, { name: 'the element’s hats', tone: 'ink', width: 1.75, aid: true }),
    line([slice.x[i], slice.x[i + 1]], [foot, foot], {
      name: 'element',
      tone: 'ink',
      width: 8,
      opacity: 0.25,
      aid: true,
    }),
    dots(
      points.map(({ x }) => x),
      points.map(() => foot),
      { name: 'Gauss points', tone: 'ink', size: 5 },
    ),
  ];
}
