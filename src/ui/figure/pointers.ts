import type { State } from '../../numerics/problem';
import type { End } from '../../scene/ends';
import type { Tone } from '../common/theme';
import { line, type Line } from '../plot/marks';
import type { Scale } from '../plot/scale';

/** A pixel position and a direction on the screen, in radians clockwise from the right. */
export interface Aim {
  x: number;
  y: number;
  angle: number;
}

/** Pixels that one unit of slope climbs per pixel to the right. */
function slopeFactor({ x, y, frame }: Scale): number {
  const perUnit = (toPixel: (value: number) => number, [low, high]: number[]): number =>
    (toPixel(high) - toPixel(low)) / (high - low);
  return perUnit(y.toPixel, frame.y.range) / perUnit(x.toPixel, frame.x.range);
}

export const aimOf = (at: number, { u, v }: State, scale: Scale): Aim => ({
  x: scale.x.toPixel(at),
  y: scale.y.toPixel(u),
  angle: Math.atan(v * slopeFactor(scale)),
});

/** The way in which a trajectory sets out from an end. */
export function aimFrom({ x, inward }: End, state: State, scale: Scale): Aim {
  const aim = aimOf(x, state, scale);
  return inward > 0 ? aim : { ...aim, angle: aim.angle + Math.PI };
}

/** The slope of the line from an end to a pixel. A pixel behind that end counts as just ahead of it. */
export const slopeToward = (
  { inward }: Pick<End, 'inward'>,
  origin: Aim,
  { x, y }: { x: number; y: number },
  scale: Scale,
): number => (y - origin.y) / (inward * Math.max(inward * (x - origin.x), 6)) / slopeFactor(scale);

export const along = ({ x, y, angle }: Aim, length: number): Aim => ({
  x: x + length * Math.cos(angle),
  y: y + length * Math.sin(angle),
  angle,
});

/** The length of the pointer that shows the starting slope. */
export const pointerLength = ({ inner, zoom }: Scale): number => Math.min(84 * zoom, inner / 4);

const GAP = { x: NaN, y: NaN };

/** Strokes through pixel positions. */
export function strokes(
  paths: { x: number; y: number }[][],
  scale: Scale,
  style: Omit<Line, 'kind' | 'x' | 'y'>,
): Line {
  const points = paths.flatMap((path) => [...path, GAP]);
  return line(
    points.map(({ x }) => scale.x.fromPixel(x)),
    points.map(({ y }) => scale.y.fromPixel(y)),
    { ...style, aid: true },
  );
}

export function arrow(from: Aim, length: number, { zoom }: Scale): Aim[][] {
  const tip = along(from, length);
  const barb = (turn: number): Aim => along({ ...tip, angle: tip.angle + turn }, -Math.min(7 * zoom, length / 2));
  return [
    [from, tip],
    [barb(0.45), tip, barb(-0.45)],
  ];
}

/** A short line through a point with a given slope. It reaches inward from an end. */
export function tangent(aim: Aim, inward: 1 | -1, scale: Scale, tone: Tone, name: string): Line {
  const ends = [along(aim, -12 * inward * scale.zoom), along(aim, 38 * inward * scale.zoom)];
  return strokes([ends], scale, { name, tone, width: 3 });
}
