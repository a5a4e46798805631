import { valueInPiece, type Piecewise } from '../numerics/piecewise';
import type { State } from '../numerics/problem';
import { expansions, fitting, K, nodes, rowTimes, S } from './tables';

/** A function on a mesh of pieces. `y` has S numbers for each piece, and then u and v at b. */
export interface Grid {
  breaks: Float64Array;
  y: Float64Array;
}

export const piecesOf = ({ breaks }: Grid): number => breaks.length - 1;

export const stateAtB = ({ y }: Grid): State => ({ u: y[y.length - 2], v: y[y.length - 1] });

/** The Gauss points of a quarter of a piece of this share of |x| are still a few roundings from its ends. */
const LEAST_WIDTH = 2e-13;
/** Near x = 0 that sets no limit. This share of the interval resolves x^(1/4) to 1e-10. */
const LEAST_SHARE = 1e-40;

/** The narrowest piece at x that may be split, on an interval of this length. */
export const leastWidth = (x: number, length: number): number =>
  Math.max(LEAST_WIDTH * Math.abs(x), LEAST_SHARE * length);

export const canSplit = (breaks: Float64Array, i: number): boolean =>
  breaks[i + 1] - breaks[i] >= leastWidth(breaks[i], breaks[breaks.length - 1] - breaks[0]);

export const zeroGrid = (breaks: Float64Array): Grid => ({ breaks, y: new Float64Array((breaks.length - 1) * S + 2) });

export function evenBreaks(a: number, b: number, pieces: number): Float64Array {
  const breaks = new Float64Array(pieces + 1);
  for (let i = 0; i < pieces; i++) breaks[i] = a + ((b - a) * i) / pieces;
  breaks[pieces] = b;
  return breaks;
}

/** u + v (x − a) + w (x − a)²/2, exactly. */
export function parabolaGrid(breaks: Float64Array, u: number, v: number, w = 0): Grid {
  const grid = zeroGrid(breaks);
  grid.y.fill(w);
  for (let i = 0; i < breaks.length; i++) {
    const x = breaks[i] - breaks[0];
    grid.y[i * S] = u + x * (v + (w * x) / 2);
    grid.y[i * S + 1] = v + w * x;
  }
  return grid;
}

/** Interpolates any function, piece by piece. Newton's method closes the small gaps at the breaks. */
export function fittedGrid(breaks: Float64Array, curve: (x: number) => number): Grid {
  const grid = zeroGrid(breaks);
  const { y } = grid;
  const values = new Float64Array(S);
  const pieces = piecesOf(grid);
  for (let i = 0; i < pieces; i++) {
    const h = breaks[i + 1] - breaks[i];
    for (let j = 0; j < S; j++) values[j] = curve(breaks[i] + h * fitting.at[j]);
    for (let row = 0; row < S; row++) {
      let total = 0;
      for (let j = 0; j < S; j++) total += fitting.rows[row * S + j] * (values[j] - values[0]);
      y[i * S + row] = row === 0 ? values[0] + total : total * (2 / h) ** Math.min(row, 2);
    }
    y[i * S + S] = values[S - 1];
    y[i * S + S + 1] = y[i * S + 1] + h * y[i * S + 2 + K / 2];
  }
  return grid;
}

/** Writes the Legendre coefficients of u on piece i. */
function expand({ breaks, y }: Grid, i: number, into: Float64Array, at: number): void {
  const h = breaks[i + 1] - breaks[i];
  for (let n = 0; n < S; n++) into[at + n] = h * h * rowTimes(expansions.twice, n, y, i * S + 2);
  into[at] += y[i * S] + (h / 2) * y[i * S + 1];
  into[at + 1] += (h / 2) * y[i * S + 1];
}

export function curveOf(grid: Grid): Piecewise {
  const coefficients = new Float64Array(piecesOf(grid) * S);
  for (let i = 0; i < piecesOf(grid); i++) expand(grid, i, coefficients, i * S);
  return { breaks: grid.breaks, terms: S, coefficients };
}

/** Writes the series of u, v and u'' on piece i, one after the other. */
function loadPiece(grid: Grid, i: number, coefficients: Float64Array): void {
  const { breaks, y } = grid;
  expand(grid, i, coefficients, 0);
  for (let n = 0; n < S; n++) {
    coefficients[S + n] = (breaks[i + 1] - breaks[i]) * rowTimes(expansions.once, n, y, i * S + 2);
    coefficients[2 * S + n] = rowTimes(expansions.plain, n, y, i * S + 2);
  }
  coefficients[S] += y[i * S + 1];
}

/** The same function on other breaks: exactly the same, where pieces are only split. */
export function regrid(old: Grid, breaks: Float64Array): Grid {
  const grid = zeroGrid(breaks);
  const { y } = grid;
  // Its three pieces are the series of u, v and u'' on the old piece that is loaded.
  const local: Piecewise = { breaks, terms: S, coefficients: new Float64Array(3 * S) };
  let piece = 0;
  let loaded = -1;
  for (let i = 0; i < breaks.length - 1; i++) {
    const h = breaks[i + 1] - breaks[i];
    while (old.breaks[piece + 1] <= breaks[i]) piece++;
    if (old.breaks[piece] === breaks[i] && old.breaks[piece + 1] === breaks[i + 1]) {
      for (let n = 0; n < S; n++) y[i * S + n] = old.y[piece * S + n];
      continue;
    }
    for (let j = -1; j < K; j++) {
      const offset = j < 0 ? 0 : h * nodes.at[j];
      while (old.breaks[piece + 1] - breaks[i] < offset) piece++;
      if (loaded !== piece) loadPiece(old, piece, local.coefficients);
      loaded = piece;
      const t = (2 * (breaks[i] - old.breaks[piece] + offset)) / (old.breaks[piece + 1] - old.breaks[piece]) - 1;
      if (j < 0) y[i * S] = valueInPiece(local, 0, t);
      y[i * S + 2 + j] = valueInPiece(local, j < 0 ? 1 : 2, t);
    }
  }
  y[y.length - 2] = old.y[old.y.length - 2];
  y[y.length - 1] = old.y[old.y.length - 1];
  return grid;
}

/** The same shape on another interval. */
export function stretched({ breaks, y }: Grid, a: number, b: number): Grid {
  const from = breaks[0];
  const to = breaks[breaks.length - 1];
  if (from === a && to === b) return { breaks, y };
  const factor = (b - a) / (to - from);
  return {
    breaks: breaks.map((x) => (x === to ? b : a + factor * (x - from))),
    y: y.map((value, n) => value / factor ** Math.min(n % S, 2)),
  };
}

/** The largest |u| at the breaks and at three points of each piece. It also measures corrections. */
export function sizeOf(breaks: Float64Array, y: Float64Array): number {
  let largest = Math.abs(y[(breaks.length - 1) * S]);
  for (let i = 0; i < breaks.length - 1; i++) {
    const h = breaks[i + 1] - breaks[i];
    largest = Math.max(largest, Math.abs(y[i * S]));
    for (let j = 2; j < K - 1; j += 3) {
      const u = y[i * S] + h * (nodes.at[j] * y[i * S + 1] + h * rowTimes(nodes.twice, j, y, i * S + 2));
      largest = Math.max(largest, Math.abs(u));
    }
  }
  return largest;
}

/** y + factor · change, on the same breaks. */
export function moved({ breaks, y }: Grid, factor: number, change: Float64Array): Grid {
  const next = new Float64Array(y.length);
  for (let n = 0; n < y.length; n++) next[n] = y[n] + factor * change[n];
  return { breaks, y: next };
}
