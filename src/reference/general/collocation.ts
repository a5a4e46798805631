import { Staircase } from '../../numerics/general/staircase';
import { zeros } from '../../numerics/pool';
import { Blocks } from './blocks';
import type { Equations } from './equations';
import { advance, topsAt, type Grid } from './grid';
import { DEPTH, integrals, K, nodes } from './tables';

/** The operations that the budget counts as one evaluation. */
const EVALUATION = 150;
/** Setting up a mesh takes about as long as this many operations. */
const SETTING_UP = 2e4;

/** The numbers that one piece keeps in memory, and the operations that factoring it takes. */
export function needsOfPiece({ orders, size: n }: Equations): { numbers: number; operations: number } {
  const rows = K * orders.length;
  return { numbers: rows * (rows + n + 8) + 8 * n * n, operations: rows * rows * (rows / 3 + n + 8) + 12 * n ** 3 };
}

function isZero(values: Float64Array, from: number, count: number): boolean {
  for (let i = from; i < from + count; i++) if (values[i] !== 0) return false;
  return true;
}

/**
 * Gauss collocation for equations of mixed order on one mesh, as in COLNEW (Bader and Ascher, 1987). Each piece's w is
 * eliminated, which leaves a staircase in z at the breaks. Residuals are laid out as a grid's y is: the gap at the end
 * of each piece, the conditions, and f − w.
 */
export class Collocation {
  /** For each residual, the size of the terms that it is made of, when it was last linearized. */
  readonly terms: Float64Array;
  /** The least pivot of the staircase, on the scale of its rows. */
  pivot = NaN;
  readonly staircase: Staircase;
  private readonly blocks: Blocks;
  /** For each piece and each entry of z at its start, what that entry does to w. */
  private readonly responses: Float64Array;
  private readonly z: Float64Array;
  private readonly values: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly atNodes: Float64Array;
  private readonly byNodes: Float64Array;

  constructor(
    readonly equations: Equations,
    { breaks, y }: Grid,
  ) {
    const { orders, size: n, points, budget } = equations;
    const pieces = breaks.length - 1;
    budget.spend(SETTING_UP / EVALUATION);
    this.terms = zeros(y.length);
    this.staircase = new Staircase(
      n,
      points.map((t) => breaks.indexOf(t)),
    );
    this.blocks = new Blocks(pieces, K * orders.length);
    this.responses = zeros(pieces * n * K * orders.length);
    this.z = zeros(n);
    this.values = zeros(n);
    this.jacobian = zeros(orders.length * n);
    this.atNodes = zeros(points.length * n);
    this.byNodes = zeros(n * points.length * n);
  }

  /** Writes the residuals, and given the entries' `units`, linearizes too. False if something has no finite value. */
  evaluate(grid: Grid, residual: Float64Array, units?: Float64Array): boolean {
    const { equations, z, values, jacobian, terms } = this;
    const { orders, size: n, cost, budget } = equations;
    const { breaks, y } = grid;
    const pieces = breaks.length - 1;
    const f = units ? equations.fz : equations.f;
    const work = K * (cost + 6 * K * n) + (units ? needsOfPiece(equations).operations : 0);
    budget.spend((pieces * work) / EVALUATION);
    if (units) this.blocks.entries.fill(0);
    if (units) this.responses.fill(0);
    for (let i = 0; i < pieces; i++) {
      const h = breaks[i + 1] - breaks[i];
      const tops = topsAt(grid, i);
      for (let j = 0; j < K; j++) {
        advance(grid, h, j, y, i * n, y, tops, z);
        f(breaks[i] + h * nodes[j], z, values, jacobian);
        for (let u = 0, at = tops + j; u < orders.length; u++, at += K) {
          residual[at] = values[u] - y[at];
          if (!Number.isFinite(residual[at])) return false;
          if (units) terms[at] = Math.abs(y[at]) + this.fillRow(i, h, u, j);
        }
      }
      advance(grid, h, K, y, i * n, y, tops, z);
      for (let e = 0; e < n; e++) residual[i * n + e] = z[e] - y[i * n + n + e];
      if (units) this.eliminate(grid, i, units);
    }
    if (!this.evaluateConditions(y, residual, pieces * n)) return false;
    if (!units) return true;
    for (let at = 0; at < pieces * n; at++) terms[at] = Math.abs(y[at]);
    this.staircase.conditions.set(this.byNodes);
    this.pivot = this.staircase.factor(units);
    return true;
  }

  /** Turns residuals into Newton's correction, in place. */
  solve(grid: Grid, y: Float64Array): Float64Array {
    const { blocks, responses, z, values } = this;
    const { size: n, breaks } = grid;
    const rows = blocks.size;
    values.fill(0);
    for (let i = 0; i + 1 < breaks.length; i++) {
      blocks.solve(i, y, topsAt(grid, i));
      advance(grid, breaks[i + 1] - breaks[i], K, values, 0, y, topsAt(grid, i), z);
      for (let e = 0; e < n; e++) y[i * n + e] += z[e];
    }
    this.staircase.solve(y);
    for (let i = 0, at = 0; i + 1 < breaks.length; i++) {
      const tops = topsAt(grid, i);
      for (let e = 0; e < n; e++) for (let m = 0; m < rows; m++) y[tops + m] += responses[at++] * y[i * n + e];
    }
    return y;
  }

  private evaluateConditions(y: Float64Array, residual: Float64Array, at: number): boolean {
    const { staircase, atNodes, byNodes, values, terms } = this;
    const { n, nodes } = staircase;
    for (let p = 0; p < nodes.length; p++) for (let e = 0; e < n; e++) atNodes[p * n + e] = y[nodes[p] * n + e];
    this.equations.g(NaN, atNodes, values, byNodes);
    for (let i = 0; i < n; i++) {
      if (!Number.isFinite(values[i])) return false;
      residual[at + i] = -values[i];
      terms[at + i] = 0;
      for (let j = 0; j < atNodes.length; j++) terms[at + i] += Math.abs(byNodes[i * atNodes.length + j] * atNodes[j]);
    }
    return true;
  }

  /** Linearizes unknown u's equation at Gauss point j, by the Jacobian in hand. Gives the size of f's terms. */
  private fillRow(piece: number, h: number, u: number, j: number): number {
    const { equations, jacobian, responses, z } = this;
    const { orders, size: n } = equations;
    const { entries, size: rows } = this.blocks;
    const row = (piece * rows + u * K + j) * rows;
    const response = piece * n * rows + u * K + j;
    let terms = 0;
    entries[row + u * K + j] = 1;
    for (let other = 0, first = 0; first < n; other++) {
      const order = other < orders.length ? orders[other] : 0;
      const end = first + Math.max(1, order);
      for (let e = end - 1, power = h; e >= first; e--, power *= h) {
        const slope = jacobian[u * n + e];
        // At a cusp of f, a Newton step without the derivative is better than none.
        if (slope === 0 || !Number.isFinite(slope)) continue;
        terms += Math.abs(slope * z[e]);
        for (let higher = e, term = slope; higher < end; higher++, term *= (h * nodes[j]) / (higher - e))
          responses[response + higher * rows] += term;
        const table = (end - e) * DEPTH + j * K;
        for (let m = 0; order > 0 && m < K; m++) entries[row + other * K + m] -= slope * power * integrals[table + m];
      }
      first = end;
    }
    return terms;
  }

  /** Expresses a piece's w by z at its start, and so gives the staircase its step. */
  private eliminate(grid: Grid, piece: number, units: Float64Array): void {
    const { blocks, responses, z, values: unit } = this;
    const { orders, size: n, breaks } = grid;
    const h = breaks[piece + 1] - breaks[piece];
    const step = this.staircase.blocks;
    for (let u = 0, first = 0; u < orders.length; first += orders[u++]) {
      let weight = 1 / units[first];
      for (let l = 0; l < orders[u]; l++) weight *= h / K;
      for (let j = 0; j < K; j++) blocks.weights[u * K + j] = weight;
    }
    blocks.factor(piece);
    for (let e = 0; e < n; e++) unit[e] = 0;
    for (let e = 0, at = piece * n * blocks.size; e < n; e++, at += blocks.size) {
      if (!isZero(responses, at, blocks.size)) blocks.solve(piece, responses, at);
      unit[e] = 1;
      advance(grid, h, K, unit, 0, responses, at, z);
      unit[e] = 0;
      for (let row = 0; row < n; row++) step[(piece * n + row) * 2 * n + e] = -z[row];
      step[(piece * n + e) * 2 * n + n + e] = 1;
    }
  }
}
