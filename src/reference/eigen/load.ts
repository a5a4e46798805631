import { advance, topsAt, type Grid } from '../general/grid';
import { K } from '../general/tables';
import type { Pencil } from './pencil';
import type { Terms } from './polynomial';

/**
 * What a weighted sum of the terms makes of a mode: a right-hand side with a number for each condition, and then one
 * for each equation at each Gauss point, in the order of a grid's y.
 */
export class Load {
  private readonly rows: Float64Array;
  private readonly conditions: Float64Array;
  private readonly nodes: number[];

  constructor({ terms, polynomial, equations, breaks }: Pencil, weights: number[]) {
    const sumOf = (own: Terms, at: number): number => weights[1] * own[1][at] + weights[2] * (own[2]?.[at] ?? 0);
    const width = terms[0][0].length;
    this.rows = new Float64Array(terms.length * width);
    for (let p = 0; p < terms.length; p++)
      for (let j = 0; j < width; j++) this.rows[p * width + j] = sumOf(terms[p], j);
    this.conditions = polynomial.conditions[0].map((_, j) => -sumOf(polynomial.conditions, j));
    this.nodes = equations.points.map((t) => breaks.indexOf(t));
  }

  of(mode: Grid): Float64Array {
    const { rows, conditions, nodes } = this;
    const { orders, size: n, breaks, y } = mode;
    const side = new Float64Array(n + rows.length / n);
    for (let row = 0, at = 0; row < n; row++)
      for (const node of nodes) for (let e = 0; e < n; e++) side[row] += conditions[at++] * y[node * n + e];
    const z = new Float64Array(n);
    for (let i = 0, at = 0; i + 1 < breaks.length; i++) {
      const tops = topsAt(mode, i);
      for (let j = 0; j < K; j++) {
        advance(mode, breaks[i + 1] - breaks[i], j, y, i * n, y, tops, z);
        for (let u = 0, row = n + i * orders.length * K + j; u < orders.length; u++, row += K)
          for (let e = 0; e < n; e++) side[row] += rows[at++] * z[e];
      }
    }
    return side;
  }

  /** The size that each number has for entries of these sizes, over its weight in an integral. */
  scales({ orders, size: n, breaks }: Grid, units: Float64Array, envelope: Float64Array): Float64Array {
    const { rows, conditions, nodes } = this;
    const scales = new Float64Array(n + rows.length / n);
    conditions.forEach((entry, at) => (scales[Math.floor(at / (nodes.length * n))] += Math.abs(entry) * units[at % n]));
    for (let i = 0, at = 0; i + 1 < breaks.length; i++) {
      const weight = Math.sqrt((breaks[i + 1] - breaks[i]) / (breaks[breaks.length - 1] - breaks[0]) / K);
      for (let j = 0; j < K; j++)
        for (let u = 0, row = n + i * orders.length * K + j; u < orders.length; u++, row += K)
          for (let e = 0; e < n; e++) scales[row] += (Math.abs(rows[at++]) * units[e] * envelope[i * K + j]) / weight;
    }
    return scales;
  }
}
