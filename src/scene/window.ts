import { InputError } from '../expression/inputError';
import { constantList } from './fields';
import { written } from './keys';

/** The part of a plot that is in sight. */
export interface Viewport {
  x: [number, number];
  y: [number, number];
}

/** A narrower range, as a share of its size, would have pixels that round-off cannot tell apart. */
const NARROWEST = 1e-12;

/** With some `slack`, a range is still drawable after its ends are rounded for the link. */
export const isDrawable = ([low, high]: [number, number], slack = 1): boolean =>
  high - low > slack * Math.max(1e-290, NARROWEST * Math.abs(low)) && high - low < 1e290 / slack;

export function readWindow(text: string): Viewport {
  const values = constantList(text, 4);
  if (values.length < 4) throw new InputError('This takes four numbers: x0;x1;y0;y1.');
  const viewport: Viewport = { x: [values[0], values[1]], y: [values[2], values[3]] };
  if (!isDrawable(viewport.x) || !isDrawable(viewport.y))
    throw new InputError('Each range must rise, and be neither too narrow nor too wide to draw.');
  return viewport;
}

/** Digits enough for a tenth of a pixel. */
function rangeText([low, high]: [number, number]): string {
  const digits = 5 + Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low)));
  return [low, high].map((end) => written(end, Math.min(17, digits)).replace('e+', 'e')).join(';');
}

export const windowText = ({ x, y }: Viewport): string => `${rangeText(x)};${rangeText(y)}`;
