import { interpolate } from '../../numerics/mesh';
import type { Tone } from '../common/theme';
import { label, LABEL_SIZE, type Label, type Mark } from '../plot/marks';
import type { Scale } from '../plot/scale';
import type { Points } from '../plot/thin';

export interface Named extends Points {
  text: string;
  tone: Tone;
  strong?: boolean;
}

const COLUMNS = 60;

/** The middle of a label, and half its width. */
interface Place {
  x: number;
  y: number;
  half: number;
}

const halfOf = (text: string, size: number, { zoom }: Scale): number => (0.24 * size * text.length + 3) * zoom;

function placeOf({ x, y, text, size = LABEL_SIZE, anchor = 'middle' }: Label, scale: Scale): Place {
  const half = halfOf(text, size, scale);
  return { x: scale.x.toPixel(x) + { start: half, middle: 0, end: -half }[anchor], y: scale.y.toPixel(y), half };
}

interface Spot extends Place {
  /** How much nearer it is to its own curve than to any other. */
  clear: number;
  score: number;
}

/** The least and the greatest of a curve's heights within `reach` columns of column i. */
function band(heights: number[], i: number, reach: number): { top: number; bottom: number } {
  let [top, bottom] = [heights[i], heights[i]];
  for (let j = i - reach; j <= i + reach; j++) {
    top = Math.min(top, heights[j]);
    bottom = Math.max(bottom, heights[j]);
  }
  return { top, bottom };
}

/** The best spot just above or below a curve, given every curve's pixel heights at the columns. */
function bestSpot(
  own: number[],
  others: number[][],
  half: number,
  placed: Place[],
  scale: Scale,
  insistent: boolean,
  way: 1 | -1,
): Spot | undefined {
  const { margin, inner, zoom } = scale;
  const reach = Math.ceil((half * COLUMNS) / inner);
  let best: Spot | undefined;
  // The ends are left to the dots and the handles.
  const [first, final] = way > 0 ? [14, COLUMNS - 3] : [14, COLUMNS - 12];
  for (let i = first + reach; i < final - reach; i += 2) {
    // A label that must be shown cannot avoid a curve that lies on its own, so only the others count.
    const apart = others.filter((other) => !insistent || Math.abs(other[i] - own[i]) > 8 * zoom);
    const [mine, bands] = [band(own, i, reach), apart.map((other) => band(other, i, reach))];
    const x = margin.l + (inner * i) / COLUMNS;
    for (const y of [mine.top - 9 * zoom, mine.bottom + 9 * zoom]) {
      let clear = 50 * zoom;
      for (const { top, bottom } of bands)
        if (top <= bottom) clear = Math.min(clear, Math.max(0, top - y, y - bottom) - 9 * zoom);
      const score = clear - Math.abs(y - own[i]) / 2 + (4 * i) / COLUMNS + Number(y < own[i]);
      const inside = y > margin.t + 8 * zoom && y < scale.height - margin.b - 8 * zoom;
      if (!inside || (best && best.score >= score)) continue;
      const taken = placed.some(
        (other) => Math.abs(other.x - x) < other.half + half + 6 * zoom && Math.abs(other.y - y) < 20 * zoom,
      );
      if (!taken) best = { x, y, half, clear, score };
    }
  }
  return best;
}

/**
 * Writes each curve's name beside it, where it is furthest from the other curves. Earlier entries choose first; a
 * faded iterate that finds no clear spot goes unnumbered. A curve that leaves the frame gets an arrow there. No name
 * covers a label among the marks that are `drawn` already.
 */
export function nameCurves(
  curves: Named[],
  obstacles: Points[],
  scale: Scale,
  way: 1 | -1 = 1,
  drawn: Mark[] = [],
): Label[] {
  const [left, right] = scale.frame.x.range;
  const columns = Array.from({ length: COLUMNS + 1 }, (_, i) => left + ((right - left) * i) / COLUMNS);
  const heights = new Map(
    [...curves, ...obstacles].map(({ x, y }) => [
      y,
      columns.map((at) => (x[0] <= at && at <= x[x.length - 1] ? scale.y.toPixel(interpolate(x, y, at)) : NaN)),
    ]),
  );
  const placed = drawn.flatMap((mark) => (mark.kind === 'label' ? placeOf(mark, scale) : []));

  return curves.flatMap((curve) => {
    const worded = curve.text.length > 3 && !curve.strong;
    const size = worded ? LABEL_SIZE : curve.strong ? 20 : 17;
    const half = halfOf(curve.text, size, scale);
    const write = ({ x, y }: { x: number; y: number }, text: string): Label => {
      placed.push({ x, y, half });
      return label(scale.x.fromPixel(x), scale.y.fromPixel(y), {
        text,
        tone: curve.tone,
        bold: curve.strong,
        size,
      });
    };
    const exit = worded ? undefined : exitOf(curve, way, scale);
    if (exit) {
      const taken = placed.some(({ x, y }) => Math.abs(x - exit.x) < 40 * scale.zoom && y === exit.y);
      return taken && !curve.strong ? [] : write(exit, `${exit.arrow} ${curve.text}`);
    }
    const own = heights.get(curve.y) as number[];
    const spot = bestSpot(
      own,
      [...heights.values()].filter((other) => other !== own),
      half,
      placed,
      scale,
      worded || Boolean(curve.strong),
      way,
    );
    return spot && (spot.clear > 3 || curve.strong || worded) ? write(spot, curve.text) : [];
  });
}

/** The pixel at which a curve first leaves the frame, on its way to the right (1) or to the left (−1). */
function exitOf({ x, y }: Points, way: 1 | -1, scale: Scale): { x: number; y: number; arrow: string } | undefined {
  const [low, high] = scale.frame.y.range;
  for (let i = way > 0 ? 0 : y.length - 1; i >= 0 && i < y.length; i += way) {
    if (!(y[i] < low || y[i] > high) || !scale.x.holds(x[i]) || !scale.y.holds(y[i - way] ?? low)) continue;
    const above = y[i] > high;
    const share = ((above ? high : low) - y[i - way]) / (y[i] - y[i - way]);
    const at = share >= 0 ? x[i - way] + share * (x[i] - x[i - way]) : x[i];
    const edge = above ? scale.margin.t + 12 * scale.zoom : scale.height - scale.margin.b - 12 * scale.zoom;
    return { x: Math.max(scale.x.toPixel(at), scale.margin.l + 34 * scale.zoom), y: edge, arrow: above ? '▲' : '▼' };
  }
  return undefined;
}
