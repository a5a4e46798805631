import type { Condition, Ends } from '../numerics/problem';
import { factorBlock, solveBlock, solveBlockTwice } from './dense';
import type { Matrices } from './matrices';
import { K, nodes, rowTimes, S, whole } from './tables';

// The banded system of a Newton step. Each piece's own unknowns are eliminated first, which leaves a 2 × 2 transfer
// from (u, v) at its start to (u, v) at its end. Then the left condition is carried to the right and the right one to
// the left, each in the direction in which that is stable, and at every break the two give u and v.

const { once, twice } = nodes;

export function factor({ q, p, lu, swaps, byValue, bySlope, transfers }: Matrices, breaks: Float64Array): void {
  const pieces = breaks.length - 1;
  for (let i = 0; i < pieces; i++) {
    const h = breaks[i + 1] - breaks[i];
    const n = i * S + 2;
    const block = i * K * K;
    for (let j = 0; j < K; j++) {
      const hhq = h * h * q[n + j];
      const hp = h * p[n + j];
      for (let m = j * K; m < j * K + K; m++) lu[block + m] = -hhq * twice[m] - hp * once[m];
      lu[block + j * K + j] += 1;
      byValue[n + j] = q[n + j];
      bySlope[n + j] = h * nodes.at[j] * q[n + j] + p[n + j];
    }
    factorBlock(lu, block, swaps, i * K);
    solveBlockTwice(lu, block, swaps, i * K, byValue, bySlope, n);
    transfers[4 * i] = 1 + h * h * rowTimes(whole.twice, 0, byValue, n);
    transfers[4 * i + 1] = h + h * h * rowTimes(whole.twice, 0, bySlope, n);
    transfers[4 * i + 2] = h * rowTimes(whole.once, 0, byValue, n);
    transfers[4 * i + 3] = 1 + h * rowTimes(whole.once, 0, bySlope, n);
  }
}

/** Solves each piece's own system, and fills `carried`. What a piece adds to u and v waits in their places in `change`. */
function sweepRight(
  { lu, swaps, transfers, carried }: Matrices,
  left: Condition,
  breaks: Float64Array,
  residual: Float64Array,
  change: Float64Array,
): void {
  const pieces = breaks.length - 1;
  const length = breaks[pieces] - breaks[0];
  let { alpha, beta } = left;
  let gamma = residual[pieces * S];
  for (let i = 0, n = 0; ; i++, n += S) {
    carried[3 * i] = alpha;
    carried[3 * i + 1] = beta;
    carried[3 * i + 2] = gamma;
    if (i === pieces) break;
    const h = breaks[i + 1] - breaks[i];
    for (let j = 2; j < S; j++) change[n + j] = residual[n + j];
    solveBlock(lu, i * K * K, swaps, i * K, change, n + 2);
    change[n] = residual[n] + h * h * rowTimes(whole.twice, 0, change, n + 2);
    change[n + 1] = residual[n + 1] + h * rowTimes(whole.once, 0, change, n + 2);
    const t = 4 * i;
    const nextAlpha = alpha * transfers[t + 3] - beta * transfers[t + 2];
    const nextBeta = beta * transfers[t] - alpha * transfers[t + 1];
    const determinant = transfers[t] * transfers[t + 3] - transfers[t + 1] * transfers[t + 2];
    const scale = 1 / (Math.abs(nextAlpha) * length + Math.abs(nextBeta));
    gamma = scale * (determinant * gamma + nextAlpha * change[n] + nextBeta * change[n + 1]);
    alpha = scale * nextAlpha;
    beta = scale * nextBeta;
  }
}

/** Carries the right condition back, and completes `change` where it meets the left one. Returns their determinant at a. */
function sweepLeft(
  { byValue, bySlope, transfers, carried }: Matrices,
  right: Condition,
  breaks: Float64Array,
  residual: Float64Array,
  change: Float64Array,
): number {
  const pieces = breaks.length - 1;
  const length = breaks[pieces] - breaks[0];
  let { alpha, beta } = right;
  let gamma = residual[pieces * S + 1];
  for (let i = pieces, n = pieces * S; i >= 0; i--, n -= S) {
    if (i < pieces) {
      const t = 4 * i;
      const nextAlpha = alpha * transfers[t] + beta * transfers[t + 2];
      const nextBeta = alpha * transfers[t + 1] + beta * transfers[t + 3];
      const scale = 1 / (Math.abs(nextAlpha) * length + Math.abs(nextBeta));
      gamma = scale * (gamma - alpha * change[n] - beta * change[n + 1]);
      alpha = scale * nextAlpha;
      beta = scale * nextBeta;
    }
    const determinant = carried[3 * i] * beta - carried[3 * i + 1] * alpha;
    const u = (change[n] = (carried[3 * i + 2] * beta - carried[3 * i + 1] * gamma) / determinant);
    const v = (change[n + 1] = (carried[3 * i] * gamma - carried[3 * i + 2] * alpha) / determinant);
    for (let j = 2; i < pieces && j < S; j++) change[n + j] += u * byValue[n + j] + v * bySlope[n + j];
  }
  return carried[0] * beta - carried[1] * alpha;
}

export function solve(
  matrices: Matrices,
  { left, right }: Ends,
  breaks: Float64Array,
  residual: Float64Array,
  change: Float64Array,
): number {
  sweepRight(matrices, left, breaks, residual, change);
  return sweepLeft(matrices, right, breaks, residual, change);
}
