import type { Tone } from '../common/theme';
import type { Dots, Line, Mark } from './marks';
import { distance } from './pixels';
import type { Pixel, Scale } from './scale';

export interface Value {
  name: string;
  tone: Tone;
  y: number;
  /** Whether it is read off a straight stroke between two of the mark's points. */
  between: boolean;
}

/** The values of a plot's marks at one x. */
export interface Values {
  x: number;
  values: Value[];
}

const MOST_VALUES = 5;
/** In pixels: how near the pointer must come to a dot. */
const DOT_REACH = 14;

const nearest = <T>(items: T[], gap: (item: T) => number): T | undefined =>
  items.reduce<T | undefined>((best, item) => (best === undefined || gap(item) < gap(best) ? item : best), undefined);

/** Of the places where a line passes x, the one nearest to a height in pixels. `i` is its nearer point. */
function crossing(mark: Line, at: number, height: number, scale: Scale): (Value & { i: number }) | undefined {
  const { x, y, name = '', tone } = mark;
  const crossings = [];
  for (let i = 1; i < x.length; i++) {
    if (!((x[i - 1] <= at && at <= x[i]) || (x[i] <= at && at <= x[i - 1])) || x[i] === x[i - 1]) continue;
    const t = (scale.x.toPixel(at) - scale.x.toPixel(x[i - 1])) / (scale.x.toPixel(x[i]) - scale.x.toPixel(x[i - 1]));
    const j = t < 0.5 ? i - 1 : i;
    const stroke = scale.y.fromPixel((1 - t) * scale.y.toPixel(y[i - 1]) + t * scale.y.toPixel(y[i]));
    const value = mark.at?.(at) ?? (x[j] === at ? y[j] : stroke);
    if (Number.isFinite(value)) crossings.push({ name, tone, y: value, between: !mark.at && x[j] !== at, i: j });
  }
  return nearest(crossings, ({ y }) => Math.abs(scale.y.toPixel(y) - height));
}

/** A round number within a pixel of the pointer. */
function roundAt(pixel: number, { x: ruler }: Scale): number {
  const unit = 10 ** Math.floor(Math.log10(ruler.fromPixel(pixel + 2) - ruler.fromPixel(pixel)));
  return Number((Math.round(ruler.fromPixel(pixel) / unit) * unit).toPrecision(15));
}

function nearDots(marks: Dots[], pointer: Pixel, scale: Scale): (Value & { x: number; gap: number })[] {
  return marks
    .flatMap(({ x, y, name = '', tone }) =>
      Array.from(x, (at, i) => {
        const gap = distance(pointer, { x: scale.x.toPixel(at), y: scale.y.toPixel(y[i]) });
        return { name, tone, x: at, y: y[i], between: false, gap };
      }),
    )
    .filter(({ gap }) => gap <= DOT_REACH * scale.zoom);
}

/** Reads at a dot under the pointer, else at the nearest point of the nearest line, so that values are computed ones. */
export function valuesAt(marks: Mark[], pointer: Pixel, scale: Scale): Values {
  const lines = marks.filter((mark): mark is Line => mark.kind === 'line' && Boolean(mark.name) && !mark.aid);
  const dots = nearDots(
    marks.filter((mark): mark is Dots => mark.kind === 'dots' && Boolean(mark.name)),
    pointer,
    scale,
  );
  const gap = ({ y }: Value): number => Math.abs(scale.y.toPixel(y) - pointer.y);
  const free = scale.x.clamp(roundAt(pointer.x, scale));
  const points = lines
    .filter(({ x, at }) => x.length > 2 && !at)
    .flatMap((mark) => {
      const passing = crossing(mark, free, pointer.y, scale);
      return passing && scale.x.holds(mark.x[passing.i]) ? [{ ...passing, x: mark.x[passing.i] }] : [];
    });
  const x = (nearest(dots, (dot) => dot.gap) ?? nearest(points, gap))?.x ?? free;
  const onLines = lines.flatMap((mark) => crossing(mark, x, pointer.y, scale) ?? []);
  const onDots = dots.filter((dot) => dot.x === x && !onLines.some(({ y, tone }) => y === dot.y && tone === dot.tone));
  const values = [...onLines, ...onDots]
    .filter(({ y }) => scale.y.holds(y))
    .reverse()
    .sort((one, other) => gap(one) - gap(other))
    .slice(0, MOST_VALUES);
  return { x, values: values.sort((one, other) => other.y - one.y) };
}
