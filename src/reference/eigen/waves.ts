import { EigenvalueDecomposition } from 'ml-matrix';
import type { Layout } from '../../numerics/general/system';
import type { Terms } from './polynomial';

/** A μ that outweighs all else in the equations, in any units. */
const OUTWEIGHING = 1e80;
/** Sweeps that even out a matrix whose entries span a hundred decades. */
const SWEEPS = 40;
/** A rate counts if it is at least this share of the fastest, and is a wave's if it grows by less than this share of itself. */
const FAST = 1e-3;
const LEVEL = 1e-4;

/** A in z' = A z. */
function matrixOf({ orders, size: n }: Layout, terms: Terms, mu: number): number[][] {
  const rows: number[][] = [];
  orders.forEach((order, u) => {
    for (let l = 1; l < order; l++) rows.push(Array.from({ length: n }, (_, j) => Number(j === rows.length + 1)));
    rows.push(Array.from({ length: n }, (_, j) => terms.reduce((sum, term, k) => sum + term[u * n + j] * mu ** k, 0)));
  });
  return rows;
}

/** Rescales the entries of z so that each row is as large as its column (Osborne, 1960), which keeps the eigenvalues. */
function balance(rows: number[][]): void {
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    rows.forEach((row, i) => {
      const sizeOf = (entries: number[]): number => Math.hypot(...entries.filter((_, j) => j !== i));
      const factor = Math.sqrt(sizeOf(row) / sizeOf(rows.map((other) => other[i])));
      if (!(factor > 0 && factor < Infinity)) return;
      row.forEach((_, j) => (row[j] /= factor));
      rows.forEach((other) => (other[i] *= factor));
    });
  }
}

/** The rates of the solutions near a place, at this μ: how fast each grows, and how fast it turns. */
function ratesOf(layout: Layout, terms: Terms, mu: number): { growths: number[]; turns: number[]; fastest: number } {
  const rows = matrixOf(layout, terms, mu);
  balance(rows);
  if (!rows.flat().every(Number.isFinite)) return { growths: [], turns: [], fastest: NaN };
  const { realEigenvalues: growths, imaginaryEigenvalues: turns } = new EigenvalueDecomposition(rows);
  return { growths, turns, fastest: Math.max(...growths.map((growth, i) => Math.hypot(growth, turns[i]))) };
}

/** Whether a μ that outweighs all else, on this side of 0, makes waves near a place. */
export function hasWaves(layout: Layout, terms: Terms, side: number): boolean {
  const { growths, turns, fastest } = ratesOf(layout, terms, side * OUTWEIGHING);
  return turns.some((turn, i) => turn > FAST * fastest && Math.abs(growths[i]) < LEVEL * turn);
}

/** The |μ| that makes solutions near a place change at this rate, by itself. NaN if none does. */
export function muForRate(layout: Layout, terms: Terms, rate: number): number {
  const [slower, faster] = [1, 2].map((times) => ratesOf(layout, terms, times * OUTWEIGHING).fastest);
  const order = 1 / Math.log2(faster / slower);
  return order > 0 && order < 2 * layout.size ? OUTWEIGHING * (rate / slower) ** order : NaN;
}
