import { newPoint, type Problem } from '../numerics/problem';
import { spend } from './effort';
import { piecesOf, type Grid } from './grid';
import { checks, K, S } from './tables';

/** Radians of a free oscillation that one piece may span. */
const PHASE_PER_PIECE = 7;
/** By how much h²q may change within a piece where it is negative. */
const MOST_Q_CHANGE = 5;

/** Halving a piece shrinks its ripple by up to 2^12. This much of that is counted on. */
export const RIPPLE_GAIN = 100;

const at = newPoint();
const { plain, once, twice } = checks;

/**
 * For each piece, the error in u that it leaves once it is halved, judged by the defect u'' − f between the Gauss points. A smooth
 * defect makes a local ripple. A jump or a singularity leaves a net kick in u', which is felt far away.
 */
export function pieceErrors({ equation, a, b, left, right }: Problem, grid: Grid): Float64Array {
  const { breaks, y } = grid;
  const pieces = piecesOf(grid);
  const errors = new Float64Array(pieces);
  spend(pieces * K);
  for (let i = 0, n = 0; i < pieces; i++, n += S) {
    const h = breaks[i + 1] - breaks[i];
    let ripple = 0;
    let kick = 0;
    let leastRate = Infinity;
    let firstQ = 0;
    let unresolved = false;
    for (let j = 0; j <= K; j++) {
      let w = 0;
      let first = 0;
      let second = 0;
      for (let m = 0; m < K; m++) {
        w += plain[j * K + m] * y[n + 2 + m];
        first += once[j * K + m] * y[n + 2 + m];
        second += twice[j * K + m] * y[n + 2 + m];
      }
      // f may jump exactly at a break or be singular at an end, so stay just inside.
      const atEnd = (i === 0 && j === 0) || (i === pieces - 1 && j === K);
      const x = breaks[i] + h * checks.at[j];
      const inward = j % K ? 0 : (j ? -1 : 1) * Math.max(h * (atEnd ? 1e-6 : 1e-12), 4 * Number.EPSILON * Math.abs(x));
      at.x = x + inward;
      at.v = y[n + 1] + h * first + inward * w;
      at.u = y[n] + h * (checks.at[j] * y[n + 1] + h * second) + inward * (at.v - (inward * w) / 2);
      equation.fqp(at);
      if (!Number.isFinite(at.f)) {
        unresolved ||= j % K !== 0 && j !== K / 2;
        continue;
      }
      if (!Number.isFinite(at.q + at.p)) at.q = at.p = 0;
      const q = Math.abs(at.q);
      const p = Math.abs(at.p);
      ripple = Math.max(ripple, Math.abs(w - at.f) / ((16 * K * K) / (h * h) + (4 * K * p) / h + q));
      kick += checks.weights[j] * (w - at.f);
      leastRate = Math.min(leastRate, p + Math.sqrt(q));
      // Even a solution that does not oscillate needs these, or a resonance would go unseen.
      if (j === K / 2) unresolved ||= h * h * (-at.q - (p * p) / 4) > PHASE_PER_PIECE ** 2;
      if (j === 1) firstQ = at.q;
      if (j === K - 1 && equation.linear)
        unresolved ||= h * h * Math.abs(Math.min(0, at.q) - Math.min(0, firstQ)) > MOST_Q_CHANGE;
    }
    // Beside a fixed value a kick has little effect on u; the floor keeps u' there accurate too.
    const lever = Math.min(left.beta ? b - a : breaks[i + 1] - a, right.beta ? b - a : b - breaks[i]);
    const reach = Math.min(Math.max(lever, Math.min(1e-3 * (b - a), 1e10 * h)), 1 / leastRate);
    errors[i] = unresolved ? Infinity : Math.max(ripple / RIPPLE_GAIN, Math.abs(kick) * h * reach);
  }
  return errors;
}
