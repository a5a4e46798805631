import type { Ends } from '../numerics/problem';
import { equations } from './collocation';
import { factorBlock, solveBlock } from './dense';
import { K, rowTimes, S, stages, whole } from './tables';

// The banded system of a Newton step. Each piece's own unknowns are eliminated first, which leaves a 2 × 2 transfer
// from (u, v) at its start to (u, v) at its end. Then the left condition is carried to the right and the right one to
// the left, each in the direction in which that is stable, and at every break the two give u and v.

let lu = new Float64Array(0);
let swaps = new Uint8Array(0);
/** How u'' at the Gauss points responds to u, and to v, at the piece's start. Laid out like a grid's y. */
let byValue = new Float64Array(0);
let bySlope = new Float64Array(0);
/** Four numbers for each piece. */
let transfers = new Float64Array(0);
/** For each break, α, β and γ of the left condition as it holds there. */
let carried = new Float64Array(0);

function reserve(pieces: number): void {
  if (carried.length >= 3 * (pieces + 1)) return;
  const room = 2 * pieces + 32;
  [lu, byValue, bySlope, transfers, carried] = [K * K, S, S, 4, 3].map((each) => new Float64Array(room * each));
  swaps = new Uint8Array(room * K);
}

/** Factors the Jacobian for the q and p that were last evaluated. */
export function factor(breaks: Float64Array): void {
  const pieces = breaks.length - 1;
  reserve(pieces);
  const { q, p } = equations;
  const { once, twice } = stages;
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
      bySlope[n + j] = h * stages.at[j] * q[n + j] + p[n + j];
    }
    factorBlock(lu, block, swaps, i * K);
    solveBlock(lu, block, swaps, i * K, byValue, n);
    solveBlock(lu, block, swaps, i * K, bySlope, n);
    transfers[4 * i] = 1 + h * h * rowTimes(whole.twice, 0, byValue, n);
    transfers[4 * i + 1] = h + h * h * rowTimes(whole.twice, 0, bySlope, n);
    transfers[4 * i + 2] = h * rowTimes(whole.once, 0, byValue, n);
    transfers[4 * i + 3] = 1 + h * rowTimes(whole.once, 0, bySlope, n);
  }
}

/** Writes to `change` the correction that removes `residual`, to first order. It is not finite if the Jacobian is singular.
 * Returns a number with the sign of the Jacobian's determinant. */
export function solve(
  { left, right }: Ends,
  breaks: Float64Array,
  residual: Float64Array,
  change: Float64Array,
): number {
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
    // What the piece adds to u and v waits in their places for the way back.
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
  ({ alpha, beta } = right);
  gamma = residual[pieces * S + 1];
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
  return left.alpha * beta - left.beta * alpha;
}
