import { isDrawable, type Viewport } from '../../scene/window';
import type { Axis, Frame } from './marks';
import type { Pixel, Ruler, Scale } from './scale';

/** The pixel `from` goes to `to`, and all around it is magnified. */
export interface Motion {
  from: Pixel;
  to: Pixel;
  factor: Pixel;
}

export const panning = (from: Pixel, to: Pixel): Motion => ({ from, to, factor: { x: 1, y: 1 } });

export const zooming = (at: Pixel, x: number, y = x): Motion => ({ from: at, to: at, factor: { x, y } });

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The area inside the axes, in pixels. */
export const areaOf = ({ margin, width, height }: Scale): Box => ({
  left: margin.l,
  right: width - margin.r,
  top: margin.t,
  bottom: height - margin.b,
});

export const centreOf = ({ left, right, top, bottom }: Box): Pixel => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const nearestIn = ({ left, right, top, bottom }: Box, { x, y }: Pixel): Pixel => ({
  x: Math.max(left, Math.min(right, x)),
  y: Math.max(top, Math.min(bottom, y)),
});

/** Makes the box between two corners fill the axes. */
export function filling(one: Pixel, other: Pixel, scale: Scale): Motion {
  const area = areaOf(scale);
  return {
    from: { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 },
    to: centreOf(area),
    factor: {
      x: (area.right - area.left) / Math.abs(one.x - other.x),
      y: (area.bottom - area.top) / Math.abs(one.y - other.y),
    },
  };
}

/** What is in sight after a motion. An axis that could not be drawn then stays as it is. */
export function moved(scale: Scale, { from, to, factor }: Motion): Viewport {
  function along(side: keyof Pixel, { range, log }: Axis, ruler: Ruler): [number, number] {
    const [low, high] = range.map((end) =>
      ruler.fromPixel(from[side] + (ruler.toPixel(end) - to[side]) / factor[side]),
    );
    const still = factor[side] === 1 && from[side] === to[side];
    return !still && isDrawable([low, high], 2) && !(log && low < 1e-300) ? [low, high] : range;
  }
  return { x: along('x', scale.frame.x, scale.x), y: along('y', scale.frame.y, scale.y) };
}

export const framed = (frame: Frame, viewport: Viewport | undefined): Frame =>
  viewport ? { ...frame, x: { ...frame.x, range: viewport.x }, y: { ...frame.y, range: viewport.y } } : frame;
