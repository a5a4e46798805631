import { interpolate } from '../../numerics/mesh';
import type { Tone } from '../common/theme';
import { label, type Label } from '../plot/marks';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';

export interface Named extends Points {
  text: string;
  tone: Tone;
  strong?: boolean;
}

const SPOTS = 33;

/**
 * Writes each curve's name beside it, where it is furthest from the other curves. Earlier entries choose first; a
 * curve that finds no clear spot goes unnamed, unless it is strong. One that leaves the frame gets an arrow there.
 */
export function nameCurves(curves: Named[], obstacles: Points[], scale: Scale): Label[] {
  const [left, right] = scale.frame.x.range;
  const xs = Array.from({ length: SPOTS }, (_, i) => left + (right - left) * (0.12 + (0.8 * i) / (SPOTS - 1)));
  const heights = new Map(
    [...curves, ...obstacles].map(({ x, y }) => [y, xs.map((at) => scale.y.toPixel(interpolate(x, y, at)))]),
  );
  const [top, bottom] = [scale.margin.t + 8 * scale.zoom, scale.height - scale.margin.b - 8 * scale.zoom];
  const placed: { x: number; y: number; half: number }[] = [];

  return curves.flatMap((curve) => {
    const own = heights.get(curve.y) as number[];
    const half = (4.5 * curve.text.length + 3) * scale.zoom;
    const others = [...heights.values()].filter((other) => other !== own);
    const spots = xs.flatMap((at, i) =>
      [-1, 1].map((side) => {
        const rise = (own[Math.min(i + 1, SPOTS - 1)] - own[Math.max(i - 1, 0)]) / ((1.6 * scale.inner) / (SPOTS - 1));
        const [x, y] = [
          scale.x.toPixel(at),
          own[i] + side * (12 * scale.zoom + Math.min(Math.abs(rise), 3) * half * 0.8),
        ];
        const clear = Math.min(
          60 * scale.zoom,
          ...others.map((other) => Math.abs(other[i] - y) - Math.abs(own[i] - y) || 0),
        );
        const taken = placed.some(
          (other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 18 * scale.zoom,
        );
        const fits = y > top && y < bottom && x + half < scale.width - scale.margin.r && !taken;
        return { x, y, half, clear, score: fits ? clear + i / SPOTS - side / 4 - Math.abs(rise) : -Infinity };
      }),
    );
    const best = spots.reduce((a, b) => (b.score > a.score ? b : a));
    const exit = exitOf(curve, scale);
    const style = { tone: curve.tone, bold: curve.strong, size: curve.text.length > 3 ? 15 : curve.strong ? 20 : 17 };
    if (exit && (curve.strong || !placed.some(({ x, y }) => Math.abs(x - exit.x) < 36 * scale.zoom && y === exit.y))) {
      placed.push({ ...exit, half });
      return [
        label(scale.x.fromPixel(exit.x), scale.y.fromPixel(exit.y), { ...style, text: `${exit.arrow} ${curve.text}` }),
      ];
    }
    if (exit || !(best.score > -Infinity) || (best.clear < (curve.text.length > 3 ? -6 : 2) && !curve.strong))
      return [];
    placed.push(best);
    return [label(scale.x.fromPixel(best.x), scale.y.fromPixel(best.y), { ...style, text: curve.text })];
  });
}

/** The pixel at which a curve first leaves the frame. */
function exitOf({ x, y }: Points, scale: Scale): { x: number; y: number; arrow: string } | undefined {
  const [low, high] = scale.frame.y.range;
  for (let i = 0; i < y.length; i++) {
    if (!(y[i] < low || y[i] > high)) continue;
    const above = y[i] > high;
    const share = ((above ? high : low) - y[i - 1]) / (y[i] - y[i - 1]);
    const at = share >= 0 ? x[i - 1] + share * (x[i] - x[i - 1]) : x[i];
    const edge = above ? scale.margin.t - 9 * scale.zoom : scale.height - scale.margin.b - 12 * scale.zoom;
    return { x: Math.max(scale.x.toPixel(at), scale.margin.l + 34 * scale.zoom), y: edge, arrow: above ? '▲' : '▼' };
  }
  return undefined;
}
