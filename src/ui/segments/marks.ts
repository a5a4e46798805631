import type { Amplification } from '../../findings/amplification';
import { sizeOf, type Segments } from '../../numerics/segments';
import { factorText } from '../common/format';
import type { Tone } from '../common/theme';
import { aimOf, arrow, pointerLength, strokes, type Aim } from '../figure/pointers';
import { dots, label, type Mark } from '../plot/marks';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';

/** An entry on the mesh as the earlier segments have it: at each joint, where one arrives. */
export function arriving(column: Float64Array, segments: Segments, entry: number): Float64Array {
  const copy = column.slice();
  segments.joints.slice(1).forEach((i, j) => (copy[i] = segments.arrivals[j * sizeOf(segments) + entry] ?? NaN));
  return copy;
}

/** The points of a curve on N mesh points, with a break at each joint. Up to there it is the curve that has `arrived`. */
export function broken(own: Points, arrived: Points, joints: number[], N: number): Points {
  // A long curve in the phase plane keeps only some of its points.
  const count = own.x.length;
  const breaks = joints.slice(1).map((i) => Math.ceil((i * (count - 1)) / (N - 1)));
  function spliced(axis: 'x' | 'y'): Float64Array {
    const values = new Float64Array(count + 2 * breaks.length);
    for (let i = 0, j = 0; i < count; i++) {
      for (; breaks[j] === i; j++) values.set([arrived[axis][i], axis === 'x' ? own.x[i] : NaN], i + 2 * j);
      values[i + 2 * j] = own[axis][i];
    }
    return values;
  }
  return { x: own.x instanceof Float64Array ? spliced('x') : [...spliced('x')], y: spliced('y') };
}

/** The plot of one entry of z. */
export interface Sheet {
  x: ArrayLike<number>;
  entry: number;
  /** Whether the next entry is its slope. */
  sloped: boolean;
  tone: Tone;
  scale: Scale;
}

/** In pixels: the least width of a segment that has a pointer, and of one that has its amplification written. */
const POINTED = 30;
const LABELLED = 58;

const widthsOf = ({ x, scale }: Sheet, joints: number[]): number[] =>
  joints.map((i, j) => scale.x.toPixel(x[joints[j + 1] ?? x.length - 1]) - scale.x.toPixel(x[i]));

export function startDots({ x, entry, tone }: Sheet, segments: Segments): Mark {
  const { joints, starts } = segments;
  const heights = joints.map((_, j) => starts[j * sizeOf(segments) + entry]);
  return dots(
    joints.map((i) => x[i]),
    heights,
    { name: 'starts', tone, size: joints.length > 30 ? 4 : 8 },
  );
}

/** From each arrival, the share t of the way to the next start. */
export function gapMarks({ x, entry, scale }: Sheet, segments: Segments, t: number): Mark {
  const { joints, starts, arrivals } = segments;
  const size = sizeOf(segments);
  const paths = joints.slice(1).flatMap((i, j) => {
    const [from, to] = [arrivals[j * size + entry], starts[(j + 1) * size + entry]].map((value) =>
      scale.y.toPixel(scale.y.clamp(value)),
    );
    const at = scale.x.toPixel(x[i]);
    const cap = [-4, 4].map((side) => ({ x: at + side * scale.zoom, y: from }));
    return Math.abs(to - from) > 2
      ? [
          [
            { x: at, y: from },
            { x: at, y: from + t * (to - from) },
          ],
          cap,
        ]
      : [];
  });
  return strokes(paths, scale, { name: 'gap', tone: 'miss', width: 2 });
}

/** Each start moves and turns, the share t of the way to the next iterate's. */
export function turningMarks(sheet: Sheet, from: Segments, to: Segments, t: number): Mark[] {
  const { x, entry, sloped, scale } = sheet;
  const aimAt = ({ starts }: Segments, j: number): Aim => {
    const [u, v] = starts.subarray(j * sizeOf(from) + entry);
    return aimOf(x[from.joints[j]], { u: scale.y.clamp(u), v: sloped ? v : 0 }, scale);
  };
  const aims = from.joints.map((_, j) => {
    const [one, other] = [aimAt(from, j), aimAt(to, j)];
    return { x: one.x, y: one.y + t * (other.y - one.y), angle: one.angle + t * (other.angle - one.angle) };
  });
  const width = Math.min(...widthsOf(sheet, from.joints));
  const length = Math.min(0.6 * pointerLength(scale), 0.6 * width);
  const pointers = sloped && width >= POINTED ? aims.flatMap((aim) => arrow(aim, length, scale)) : [];
  return [
    strokes(pointers, scale, { name: 'slope', tone: 'ink', width: 2 }),
    dots(
      from.joints.map((i) => x[i]),
      aims.map(({ y }) => scale.y.fromPixel(y)),
      { name: 'next starts', tone: 'ink', size: 6 },
    ),
  ];
}

/** Along the foot of the plot, where each segment has room for it. */
export function amplificationLabels(sheet: Sheet, { joints }: Segments, found: Amplification | undefined): Mark[] {
  const { x, scale } = sheet;
  if (!found || Math.min(...widthsOf(sheet, joints)) < LABELLED * scale.zoom) return [];
  const height = scale.y.shift(scale.frame.y.range[0], -11);
  return joints.map((i, j) => {
    const middle = (x[i] + x[joints[j + 1] ?? x.length - 1]) / 2;
    return label(middle, height, { text: `×${factorText(found.segments[j], 2)}`, tone: 'muted', size: 13 });
  });
}
