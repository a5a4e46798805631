import { InputError } from '../expression/inputError';
import { constantList } from './fields';
import { written } from './keys';

/** The part of a plot that is in sight. */
export interface Viewport {
  x: [number, number];
  y: [number, number];
  /** Of a figure with several plots over one x axis: the y of each but the first. */
  further?: [number, number][];
}

/** More than any problem has entries to draw. */
const MOST_PLOTS = 64;

/** A narrower range, as a share of its size, would have pixels that round-off cannot tell apart. */
const NARROWEST = 1e-12;

/** With some `slack`, a range is still drawable after its ends are rounded for the link. */
export const isDrawable = ([low, high]: [number, number], slack = 1): boolean =>
  high - low > slack * Math.max(1e-290, NARROWEST * Math.abs(low)) && high - low < 1e290 / slack;

export function readWindow(text: string): Viewport {
  const values = constantList(text, 2 + 2 * MOST_PLOTS);
  if (values.length < 4 || values.length % 2 === 1)
    throw new InputError('This takes four numbers: x0;x1;y0;y1. Each further plot adds its own y0;y1.');
  const ranges = Array.from({ length: values.length / 2 }, (_, i): [number, number] => [
    values[2 * i],
    values[2 * i + 1],
  ]);
  if (!ranges.every((range) => isDrawable(range)))
    throw new InputError('Each range must rise, and be neither too narrow nor too wide to draw.');
  const [x, y, ...further] = ranges;
  return further.length > 0 ? { x, y, further } : { x, y };
}

/** Digits enough for a tenth of a pixel. */
function rangeText([low, high]: [number, number]): string {
  const digits = 5 + Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low)));
  return [low, high].map((end) => written(end, Math.min(17, digits)).replace('e+', 'e')).join(';');
}

export const windowText = ({ x, y, further = [] }: Viewport): string => [x, y, ...further].map(rangeText).join(';');
