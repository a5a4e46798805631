import type { Axis, Frame } from './marks';
import { signedLog } from './signedLog';

export interface Size {
  width: number;
  height: number;
  /** By how much lines and type are thickened, as for a projector. */
  zoom: number;
}

export interface Pixel {
  x: number;
  y: number;
}

export interface Ruler {
  toPixel(value: number): number;
  fromPixel(pixel: number): number;
  /** The value that lies `pixels` to the right of, or below, another. */
  shift(value: number, pixels: number): number;
  holds(value: number): boolean;
  clamp(value: number): number;
}

export interface Scale extends Size {
  frame: Frame;
  margin: { l: number; r: number; t: number; b: number };
  /** The width of the area inside the axes. */
  inner: number;
  x: Ruler;
  y: Ruler;
}

function rulerOf({ range: [low, high], log, signedLog: core }: Axis, from: number, to: number, zoom: number): Ruler {
  const [warp, unwarp] = core ? signedLog(core) : log ? [Math.log, Math.exp] : [Number, Number];
  const [origin, factor] = [warp(low), (to - from) / (warp(high) - warp(low))];
  const toPixel = (value: number): number => from + ((log || core ? warp(value) : value) - origin) * factor;
  const fromPixel = (pixel: number): number => unwarp(origin + (pixel - from) / factor);
  return {
    toPixel,
    fromPixel,
    shift: (value, pixels) => fromPixel(toPixel(value) + pixels * zoom),
    holds: (value) => value >= low && value <= high,
    clamp: (value) => Math.max(low, Math.min(high, value)),
  };
}

/** The significant digits that the ends of a range share. */
export const sharedDigits = ([low, high]: [number, number]): number =>
  Math.max(0, Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low))));

/** In pixels, with some air. Ticks are long where numbers are tiny or huge, or a range is narrow for its size. */
export function tickWidth({ range, log }: Axis): number {
  const size = Math.max(...range.map(Math.abs));
  const exponent = !log && (size < 0.01 || size >= 1e5) ? 12 : 0;
  return 52 + exponent + (sharedDigits(range) > 1 ? 7.5 * sharedDigits(range) : 0);
}

/** The margins are fixed here, not by plotly, so that a layer above it can place things to the pixel. */
export function scaleOf(frame: Frame, size: Size, margins?: Scale['margin']): Scale {
  const { width, height, zoom } = size;
  // Powers of ten stand taller than plain ticks.
  const below = frame.stacked?.bare ? 8 : frame.x.log ? 48 : 40;
  const margin = margins ?? {
    l: (frame.stacked?.gutter ?? tickWidth(frame.y)) * zoom,
    r: (frame.spare ?? 14) * zoom,
    t: (frame.stacked && frame.y.symbol ? 22 : 26) * zoom,
    b: below * zoom,
  };
  return {
    ...size,
    frame,
    margin,
    inner: width - margin.l - margin.r,
    x: rulerOf(frame.x, margin.l, width - margin.r, zoom),
    y: rulerOf(frame.y, height - margin.b, margin.t, zoom),
  };
}

/** The least and the greatest finite value; [∞, −∞] if there is none. */
export function extent(...columns: ArrayLike<number>[]): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (const values of columns) {
    for (let i = 0, count = values.length; i < count; i++) {
      const value = values[i];
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  return [low, high];
}

/** A range with some air around it, which is never empty. */
export function padded([low, high]: [number, number], share = 0.08): [number, number] {
  if (!(low <= high)) return [-1, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const air = high - low > 1e-9 * size ? share * (high - low) : size / 2 || 1;
  return [Math.max(low - air, -1e300), Math.min(high + air, 1e300)];
}

/** Whole decades around the positive values. */
export function decades(values: number[]): [number, number] {
  const [low, high] = extent(values.filter((value) => value > 0));
  if (!(low <= high)) return [1e-16, 1];
  return [10 ** Math.floor(Math.log10(low) - 0.2), 10 ** Math.min(300, Math.ceil(Math.log10(high) + 0.2))];
}

/** For a logarithmic axis, with gaps where there is nothing to show. */
export const positive = (values: number[]): number[] =>
  values.map((value) => (value > 0 && value < Infinity ? value : NaN));
