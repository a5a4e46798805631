import { zeros } from '../pool';
import { Reflections } from './householder';

/**
 * S_i y_i + R_i y_(i+1) = r_i for each step i, and Σ B_p y_(nodes[p]) = d, with n numbers in each y. It is solved by
 * structured QR (Wright, 1992), which unlike row pivoting stays stable when conditions link both ends.
 */
export class Staircase {
  /** For each step, the n rows of [S_i R_i]. */
  readonly blocks: Float64Array;
  /** The n rows of [B_0 B_1 …]. */
  readonly conditions: Float64Array;
  private readonly weights: Float64Array;
  /** At each point between two nodes: 2n rows over that point, the node before it and the next point. */
  private readonly inner: Reflections;
  /** What is left, over the nodes alone. */
  private readonly outer: Reflections;
  private readonly pair: Float64Array;
  private readonly atNodes: Float64Array;

  /** `nodes` rise from 0 to the number of steps. */
  constructor(
    readonly n: number,
    readonly nodes: number[],
  ) {
    const steps = nodes[nodes.length - 1];
    const size = nodes.length * n;
    this.blocks = zeros(steps * 2 * n * n);
    this.conditions = zeros(n * size);
    this.weights = zeros((steps + 1) * n);
    this.inner = new Reflections(steps, 2 * n, 3 * n, n);
    this.outer = new Reflections(1, size, size, size);
    this.pair = zeros(2 * n);
    this.atNodes = zeros(size);
  }

  /**
   * `sizes` are typical of y's entries, so that no unit favours a row. Gives the least pivot on that scale: near
   * round-off, or NaN, if the matrix is singular.
   */
  factor(sizes: Float64Array): number {
    const { n, nodes, blocks, conditions, inner, outer } = this;
    const steps = nodes[nodes.length - 1];
    const size = nodes.length * n;
    this.weigh(blocks, 2 * n, 0, sizes);
    this.weigh(conditions, size, steps * n, sizes);
    inner.entries.fill(0);
    outer.entries.fill(0);
    let least = Infinity;
    for (let p = 0; p + 1 < nodes.length; p++) {
      for (let i = nodes[p]; i < nodes[p + 1]; i++) {
        this.place(i, i === nodes[p]);
        if (i === nodes[p]) continue;
        inner.triangulate(i);
        for (let j = 0; j < n; j++) least = Math.min(least, Math.abs(inner.diagonal(i, j)) * sizes[j]);
      }
      const link = this.linkOf(nodes[p + 1] - 1);
      for (let j = 0; j < 2 * n; j++)
        for (let row = 0; row < n; row++)
          outer.entries[(p * n + j) * size + p * n + row] = inner.entries[link + j * 2 * n + row];
    }
    for (let row = 0; row < n; row++)
      for (let j = 0; j < size; j++)
        outer.entries[j * size + size - n + row] = conditions[row * size + j] * this.weights[steps * n + row];
    outer.triangulate(0);
    for (let j = 0; j < size; j++) least = Math.min(least, Math.abs(outer.diagonal(0, j)) * sizes[j % n]);
    return least;
  }

  /** Turns each r_i followed by d into each y_i, in place. */
  solve(y: Float64Array): void {
    const { n, nodes, weights, inner, outer, pair, atNodes } = this;
    const steps = nodes[nodes.length - 1];
    for (let i = 0; i < weights.length; i++) y[i] *= weights[i];
    for (let p = 0; p + 1 < nodes.length; p++) {
      for (let j = 0; j < n; j++) pair[n + j] = y[nodes[p] * n + j];
      for (let i = nodes[p] + 1; i < nodes[p + 1]; i++) {
        for (let j = 0; j < n; j++) {
          pair[j] = pair[n + j];
          pair[n + j] = y[i * n + j];
        }
        inner.apply(i, pair, 0);
        for (let j = 0; j < n; j++) y[i * n + j] = pair[j];
      }
      for (let j = 0; j < n; j++) atNodes[p * n + j] = pair[n + j];
    }
    for (let j = 0; j < n; j++) atNodes[atNodes.length - n + j] = y[steps * n + j];
    outer.apply(0, atNodes, 0);
    outer.substitute(0, atNodes, 0);
    for (let j = 0; j < atNodes.length; j++) y[nodes[Math.floor(j / n)] * n + (j % n)] = atNodes[j];
    for (let p = 0; p + 1 < nodes.length; p++)
      for (let i = nodes[p + 1] - 1; i > nodes[p]; i--) this.fillIn(y, i, nodes[p]);
  }

  /** The sign of the determinant, up to a factor that does not depend on the number of steps if each R is I. */
  orientation(): number {
    const { nodes, inner, outer } = this;
    let sign = outer.sign(0);
    for (let i = 1; i < inner.count; i++) if (!nodes.includes(i)) sign *= inner.sign(i);
    return sign;
  }

  /** Gives each row the weight that makes its largest term 1. */
  private weigh(rows: Float64Array, length: number, first: number, sizes: Float64Array): void {
    const { n, weights } = this;
    for (let at = 0, row = first; at < rows.length; row++) {
      let largest = 0;
      for (const end = at + length; at < end; at += n)
        for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(rows[at + j]) * sizes[j]);
      weights[row] = largest > 0 ? 1 / largest : 1;
    }
  }

  /** Where the n rows start that link the node before step i with the point after it. */
  private linkOf(i: number): number {
    return i * 6 * this.n * this.n + 2 * this.n * this.n + this.n;
  }

  /** Sets step i under the link so far. The first step after a node is the link itself. */
  private place(i: number, isFirst: boolean): void {
    const { n, blocks, weights } = this;
    const { entries } = this.inner;
    const own = i * 6 * n * n;
    const part = 2 * n * n;
    const before = this.linkOf(i - 1);
    for (let row = 0; row < n; row++) {
      const from = (i * n + row) * 2 * n;
      const weight = weights[i * n + row];
      for (let j = 0, at = row; j < n; j++, at += 2 * n) {
        entries[own + (isFirst ? part : 0) + n + at] = blocks[from + j] * weight;
        entries[own + 2 * part + n + at] = blocks[from + n + j] * weight;
        if (isFirst) continue;
        entries[own + at] = entries[before + part + at];
        entries[own + part + at] = entries[before + at];
      }
    }
  }

  /** y_i from the node before it and the point after it. */
  private fillIn(y: Float64Array, i: number, node: number): void {
    const { n, inner } = this;
    const { entries } = inner;
    for (let j = 0, column = i * 6 * n * n + 2 * n * n; j < 2 * n; j++, column += 2 * n) {
      const known = y[j < n ? node * n + j : i * n + j];
      for (let row = 0; row < n; row++) y[i * n + row] -= entries[column + row] * known;
    }
    inner.substitute(i, y, i * n);
  }
}
