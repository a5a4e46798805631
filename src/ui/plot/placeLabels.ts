import { interpolate } from '../../numerics/mesh';
import type { Tone } from '../common/theme';
import { label, type Label, type Line } from './marks';
import type { Scale } from './scale';
import type { Points } from './thin';

/** A text for a curve with rising x, or for a single point. */
export interface Tag extends Points {
  text: string;
  tone: Tone;
  bold?: boolean;
  /** Whether it is left out rather than written where it might be another curve's. */
  optional?: boolean;
}

/** A line's own name, in its colour. */
export const tagOf = ({ x, y, name = '', tone }: Line, style?: Partial<Tag>): Tag => ({
  x,
  y,
  text: name,
  tone,
  ...style,
});

interface Pixel {
  x: number;
  y: number;
}

interface Box extends Pixel {
  halfWidth: number;
  halfHeight: number;
}

const SIZE = 14;
const COLUMNS = 100;
/** In pixels: more room than this around a label makes it no clearer. */
const AMPLE = 14;
const TURNS = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => (eighth * Math.PI) / 4);

function pixelsOf({ x, y }: Points, scale: Scale): Pixel[] {
  const from = Math.max(x[0], scale.frame.x.range[0]);
  const to = Math.min(x[x.length - 1], scale.frame.x.range[1]);
  const columns = Array.from({ length: COLUMNS + 1 }, (_, j) => from + ((to - from) * j) / COLUMNS);
  const points = x.length === 1 ? [[x[0], y[0]]] : columns.map((at) => [at, interpolate(x, y, at)]);
  return points
    .filter(([at, value]) => from <= to && scale.x.holds(at) && scale.y.holds(value))
    .map(([at, value]) => ({ x: scale.x.toPixel(at), y: scale.y.toPixel(value) }));
}

/** Negative if the box covers one of the pixels. */
function clearance(box: Box, pixels: Pixel[]): number {
  let least = Infinity;
  for (const { x, y } of pixels)
    least = Math.min(least, Math.max(Math.abs(x - box.x) - box.halfWidth, Math.abs(y - box.y) - box.halfHeight));
  return least;
}

const overlap = (one: Box, other: Box): boolean =>
  Math.abs(one.x - other.x) < one.halfWidth + other.halfWidth + 4 &&
  Math.abs(one.y - other.y) < one.halfHeight + other.halfHeight + 2;

/**
 * Writes each text beside its curve or point, where it is clearest of all the others, however steep they are. Earlier
 * tags choose first, and no two labels overlap.
 */
export function placeLabels(tags: Tag[], obstacles: Points[], scale: Scale): Label[] {
  const { margin, width, height, zoom } = scale;
  const curves = [...tags, ...obstacles].map((points) => pixelsOf(points, scale));
  const placed: Box[] = [];
  const isFree = (box: Box): boolean =>
    box.x - box.halfWidth > margin.l + 2 &&
    box.x + box.halfWidth < width - 6 &&
    box.y - box.halfHeight > margin.t &&
    box.y + box.halfHeight < height - margin.b - 1 &&
    !placed.some((other) => overlap(box, other));

  return tags.flatMap(({ text, tone, bold, optional }, index) => {
    const own = curves[index];
    const others = curves.filter((curve) => curve !== own).flat();
    const halfWidth = ((bold ? 3.6 : 3.2) * text.length + 1) * zoom;
    const halfHeight = 6 * zoom;
    const air = (own.length === 1 ? 8 : 5) * zoom;
    const boxes = own
      .filter((_, j) => j % 4 === 0)
      .flatMap(({ x, y }) =>
        TURNS.map((turn) => ({
          x: x + Math.round(Math.cos(turn)) * halfWidth + air * Math.cos(turn),
          y: y + Math.round(Math.sin(turn)) * halfHeight + air * Math.sin(turn),
          halfWidth,
          halfHeight,
        })),
      );
    const scored = boxes.filter(isFree).map((box) => {
      const fromOwn = clearance(box, own);
      const fromOthers = Math.min(clearance(box, others), AMPLE * zoom);
      const crossing = Math.min(fromOwn, fromOthers, 2 * zoom) - 2 * zoom;
      return {
        box,
        ambiguous: crossing < 0 || fromOthers < fromOwn + 4 * zoom,
        score: fromOthers + 8 * crossing + box.x / width,
      };
    });
    const fitting = scored.filter(({ ambiguous }) => !(optional && ambiguous));
    const best = fitting.sort((one, other) => other.score - one.score).at(0);
    if (!best) return [];
    placed.push(best.box);
    return label(scale.x.fromPixel(best.box.x), scale.y.fromPixel(best.box.y), { text, tone, bold, size: SIZE });
  });
}
